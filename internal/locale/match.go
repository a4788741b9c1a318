package locale

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// Match picks the one of offered, which must not be empty, that an Accept-Language
// header prefers, or else the first. An offer without a region takes the user's.
func Match(header string, offered []language.Tag) language.Tag {
	wanted := parseAcceptLanguage(header)

	// The matcher would put an exact match for a later choice before a regional
	// form of the first, so it chooses only within the first language on offer.
	for _, w := range wanted {
		isOther := func(t language.Tag) bool { return !sameLanguage(t, w) }
		if candidates := slices.DeleteFunc(slices.Clone(offered), isOther); len(candidates) > 0 {
			wanted = slices.DeleteFunc(wanted, isOther)
			_, i, _ := language.NewMatcher(candidates).Match(wanted...)
			return withRegion(candidates[i], wanted)
		}
	}
	_, i, confidence := language.NewMatcher(offered).Match(wanted...) // It knows which languages are near.
	if confidence == language.No {
		return offered[0]
	}
	return withRegion(offered[i], wanted)
}

// parseAcceptLanguage returns the header's languages, the most wanted first.
func parseAcceptLanguage(header string) []language.Tag {
	const longestHeader = 512 // Parsing a long one takes more than linear time.
	entries := strings.Split(header[:min(len(header), longestHeader)], ",")
	entries = slices.DeleteFunc(entries, func(entry string) bool {
		_, _, err := language.ParseAcceptLanguage(entry)
		return err != nil // One bad entry would spoil all.
	})
	wanted, _, _ := language.ParseAcceptLanguage(strings.Join(entries, ","))
	return wanted
}

// sameLanguage reports whether a and b differ at most in region: en-GB and en, nb and no, but not zh-TW and zh-CN.
func sameLanguage(a, b language.Tag) bool {
	a, _ = language.All.Canonicalize(a)
	b, _ = language.All.Canonicalize(b)
	baseA, confidence := a.Base()
	baseB, _ := b.Base()
	scriptA, _ := a.Script()
	scriptB, _ := b.Script()
	return confidence == language.Exact && baseA == baseB && scriptA == scriptB
}

// withRegion gives an offer that has no region the first that is wanted for its language.
func withRegion(offer language.Tag, wanted []language.Tag) language.Tag {
	base, script, region := offer.Raw()
	if region != (language.Region{}) {
		return offer
	}
	for _, w := range wanted {
		if wantedBase, _, wantedRegion := w.Raw(); wantedBase == base && wantedRegion != region {
			if tag, err := language.Compose(base, script, wantedRegion); err == nil {
				return tag
			}
		}
	}
	return offer
}
