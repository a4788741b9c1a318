//go:build browser

package paritytest

import (
	"math/rand/v2"
	"strings"
	"unicode"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

const (
	label = "Field"
	// neverRefused is the family of controls that browsers keep valid by themselves.
	neverRefused = "range and the like"
)

type generator struct{ *rand.Rand }

// generate returns count subjects, taking the families in turn.
func generate(seed uint64, count int) []subject {
	g := generator{rand.New(rand.NewPCG(seed, 0))}
	families := []func() subject{
		g.length, g.password, g.email, g.url, g.oneOf, g.pattern, g.pattern, g.patterns,
		g.number, g.integer, g.calendar, g.clock, g.overnight, g.perRequest, g.within,
		g.rejectedOffStep, g.storedOffStep, g.stored, g.stored, g.stored, g.choice, g.selfCorrecting,
	}
	subjects := make([]subject, count)
	for i := range subjects {
		subjects[i] = families[i%len(families)]()
	}
	return subjects
}

func pick[E any](g generator, from ...E) E { return from[g.IntN(len(from))] }

func (g generator) oneIn(n int) bool { return g.IntN(n) == 0 }

// maybe returns r half of the time, and otherwise no rule.
func (g generator) maybe(r rules.Rule) rules.Rule { return pick(g, r, rules.Rule{}) }

// join returns n picks, run together.
func (g generator) join(n int, from ...string) string {
	var b strings.Builder
	for range n {
		b.WriteString(pick(g, from...))
	}
	return b.String()
}

func several(n int, value func() string) []string {
	values := make([]string, n)
	for i := range values {
		values[i] = value()
	}
	return values
}

func notBlankLooking(sent string) bool {
	return sent == "" || strings.ContainsFunc(sent, func(r rune) bool { return !unicode.IsSpace(r) })
}

func (g generator) choice() subject {
	options := []controls.Option{{Value: "a", Label: "A"}, {Value: "é&", Label: "B"}, {Value: "0", Label: "C"}}
	required := g.maybe(rules.Required())
	s := subject{family: "choice", values: []string{"a", "", "é&", "0"}}
	switch g.IntN(6) {
	case 0:
		s.control = controls.Select(key, label, options...).Rule(required)
	case 1:
		s.control = controls.Radios(key, label, options...).Rule(required)
	case 2:
		s.control, s.values = controls.MultiSelect(key, label, options...).Rule(required), append(s.values, "a 0")
	case 3: // HTML cannot require one of several checkboxes.
		s.control, s.values = controls.CheckList(key, label, options...).Required(), append(s.values, "a 0")
		s.alsoAllows = func(sent string) bool { return sent != "" }
	case 4:
		s.control, s.values = controls.Checkbox(key, label).Rule(required), []string{"on", ""}
	default:
		s.control, s.values = controls.File(key, label).Rule(required), []string{"notes.txt", ""}
	}
	return s
}
