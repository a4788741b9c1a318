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

var (
	seed         = flag.Uint64("seed", 1, "where the generated controls and values come from")
	controlCount = flag.Int("controls", 900, "how many controls to generate")
)

func TestMain(m *testing.M) { browser.Main(m) }

// A tally counts one family's cases.
type tally struct{ accepted, refused, serverOnly int }

// A report is the result of comparing the two sides.
type report struct {
	families                map[string]tally
	cases, typed, untouched int
	faults                  []string
}

// compare shows the subjects in Chromium, with their markup passed through edit.
func compare(t *testing.T, subjects []subject, edit func(markup string) string) report {
	t.Helper()
	const formsOnAPage = 50
	r, page := report{families: map[string]tally{}}, openSheet(t)
	for batch := range slices.Chunk(subjects, formsOnAPage) {
		forms := make([]string, len(batch))
		for i := range batch {
			forms[i] = edit(batch[i].show(t, i))
		}
		page.load(forms)
		for i, seen := range page.enter(batch) {
			s := &batch[i]
			note := func(entered string, o observation, fault string) {
				if fault != "" {
					r.faults = append(r.faults, fmt.Sprintf("%s: %s, sent as %+q: %s\n\t%s",
						s.family, entered, o.sent(), fault, controlTag.FindString(forms[i])))
				}
			}
			note("untouched", seen[0], r.checkUntouched(t, s, seen[0]))
			for n, value := range s.values {
				note(fmt.Sprintf("%+q", value), seen[n+1], r.checkEntered(t, s, value, seen[n+1]))
			}
		}
	}
	return r
}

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
		return fmt.Sprintf("the browser flags %v and the server says %v", o.Flags, a.errors)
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

func TestChromiumAndTheServerAgree(t *testing.T) {
	r := compare(t, generate(*seed, *controlCount), func(markup string) string { return markup })
	for _, fault := range r.faults {
		t.Error(fault)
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
		{"a pattern that the browser ignores", "pattern", `\\-`, "-"},
		{"a lost second pattern", "several patterns", `pattern="\(\?=`, `pattern="(?=|`},
		{"a step grid that follows the shown value", "rejected off step", ` min="[^"]*"`, ""},
		{"a lost minimum length", "length", ` minlength="\d+"`, ""},
		{"a maximum length that is too low", "length", ` maxlength="\d+"`, ` maxlength="1"`},
		{"a lost limit for the request", "per request", ` min="[^"]*"`, ""},
		{"a stored value that is shown wrongly", "stored", `(name="field"[^>]* value=")`, "${1}1"},
	} {
		t.Run(c.name+" is reported", func(t *testing.T) {
			subjects := slices.DeleteFunc(generate(1, 900), func(s subject) bool { return s.family != c.family })
			find := regexp.MustCompile(c.find)
			r := compare(t, subjects[:min(len(subjects), 25)], func(markup string) string { return find.ReplaceAllString(markup, c.put) })
			if len(r.faults) == 0 {
				t.Errorf("no fault in %d cases", r.cases)
			}
		})
	}
}
