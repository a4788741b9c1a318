//go:build browser

package paritytest

import (
	"flag"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

const usualSeed, usualCount = 1, 900

var (
	seed         = flag.Uint64("seed", usualSeed, "where the generated controls and values come from")
	controlCount = flag.Int("controls", usualCount, "how many controls to generate")
)

func TestMain(m *testing.M) { browser.Main(m) }

// A tally counts one family's cases.
type tally struct{ accepted, refused, serverOnly int }

// A report is the result of comparing the two sides.
type report struct {
	families                map[string]tally
	cases, typed, untouched int
	faults                  []fault
	// known counts the cases of each known difference, which are not faults.
	known map[string]int
}

// compare shows the subjects in the browser, with their markup passed through edit.
func compare(t *testing.T, subjects []subject, edit func(markup string) string) report {
	t.Helper()
	const formsOnAPage = 50
	r, page := report{families: map[string]tally{}, known: map[string]int{}}, openSheet(t)
	for batch := range slices.Chunk(subjects, formsOnAPage) {
		forms := make([]string, len(batch))
		for i := range batch {
			forms[i] = edit(batch[i].show(t, i))
		}
		page.load(forms)
		for i, seen := range page.enter(batch) {
			s := &batch[i]
			note := func(entered string, o observation, problem string) {
				if problem == "" {
					return
				}
				text := fmt.Sprintf("%s: %+q, sent as %+q: %s\n\t%s", s.family, entered, o.sent(), problem, controlTag.FindString(forms[i]))
				r.add(fault{entered: entered, seen: o, text: text, verdicts: strings.HasPrefix(problem, otherVerdict)})
			}
			note("untouched", seen[0], r.checkUntouched(t, s, seen[0]))
			for n, value := range s.values {
				note(value, seen[n+1], r.checkEntered(t, s, value, seen[n+1]))
			}
		}
	}
	return r
}

func (r *report) add(f fault) {
	if what := f.knownDifference(); what != "" {
		r.known[what]++
	} else {
		r.faults = append(r.faults, f)
	}
}

const otherVerdict = "the verdicts differ"

var controlTag = regexp.MustCompile(`<[^<]* name="field"[^>]*>`)

func (r *report) checkVerdict(s *subject, o observation, a answer) string {
	r.cases++
	count, want := r.families[s.family], o.Valid
	switch {
	case !o.Valid:
		count.refused++
	case s.alsoAllows != nil && !s.alsoAllows(o.sent()):
		count.serverOnly++
		want = false
	default:
		count.accepted++
	}
	r.families[s.family] = count
	if a.valid != want {
		return fmt.Sprintf("%s: the browser flags %v and the server says %v", otherVerdict, o.Flags, a.errors)
	}
	return ""
}

func (r *report) checkUntouched(t *testing.T, s *subject, o observation) string {
	t.Helper()
	a := s.post(t, o)
	if s.stored != nil {
		r.untouched++
		if a.changed {
			return "the stored value is changed"
		}
	}
	if o.Valid && !a.valid && strings.HasSuffix(a.errors[0].Code, "length") {
		return "" // Browsers check the length of typed text only.
	}
	return r.checkVerdict(s, o, a)
}

func (r *report) checkEntered(t *testing.T, s *subject, value string, o observation) string {
	t.Helper()
	if s.typed {
		r.typed++
		// At maxlength the browser cuts typing short, which is its verdict on the whole text.
		sent := strings.ReplaceAll(o.sent(), "\r\n", "\n")
		cut := len(sent) < len(strings.TrimSpace(value)) && strings.HasPrefix(value, sent)
		if cut && s.post(t, observation{Entries: []entry{{Name: key, Value: value}}}).valid {
			return "the server accepts what the browser cuts short"
		}
	}
	return r.checkVerdict(s, o, s.post(t, o))
}

func TestTheBrowserAndTheServerAgree(t *testing.T) {
	r := compare(t, generate(*seed, *controlCount), func(markup string) string { return markup })
	for _, f := range r.faults {
		t.Error(f.text)
	}
	isUsualRun := *seed == usualSeed && *controlCount == usualCount
	for _, d := range differences {
		if !d.appliesNow() {
			continue
		}
		t.Logf("%d cases differ because %s", r.known[d.what], d.what)
		if r.known[d.what] == 0 && isUsualRun {
			t.Errorf("no longer true of %s: %s", browser.Current(), d.what)
		}
	}
	t.Logf("seed %d: %d faults in %d cases, of which %d typed; %d untouched Edit forms", *seed, len(r.faults), r.cases, r.typed, r.untouched)
	if r.cases < 2000 {
		t.Errorf("only %d cases, want 2,000", r.cases)
	}
	for _, family := range slices.Sorted(maps.Keys(r.families)) {
		count := r.families[family]
		t.Logf("%-18s %+v", family, count)
		if count.accepted == 0 || count.refused == 0 && family != neverRefused {
			t.Errorf("%s does not meet both verdicts", family)
		}
	}
}

func TestBrokenMarkupIsCaught(t *testing.T) {
	for _, c := range []struct{ name, family, find, put string }{
		{"a pattern that the browser ignores", "pattern", `\\-`, `\p{None}`},
		{"a lost second pattern", "several patterns", `pattern="\(\?=`, `pattern="(?=|`},
		{"a step grid that follows the shown value", "rejected off step", ` min="[^"]*"`, ""},
		{"a lost minimum length", "length", ` minlength="\d+"`, ""},
		{"a maximum length that is too low", "length", ` maxlength="\d+"`, ` maxlength="1"`},
		{"a lost limit for the request", "per request", ` min="[^"]*"`, ""},
		{"a stored value that is shown wrongly", "stored", `(name="field"[^>]* value=")`, "${1}1"},
	} {
		t.Run(c.name+" is reported", func(t *testing.T) {
			subjects := slices.DeleteFunc(generate(usualSeed, usualCount), func(s subject) bool { return s.family != c.family })
			find := regexp.MustCompile(c.find)
			r := compare(t, subjects[:min(len(subjects), 25)], func(markup string) string { return find.ReplaceAllString(markup, c.put) })
			if len(r.faults) == 0 {
				t.Errorf("no fault in %d cases", r.cases)
			}
		})
	}
}
