package derive

import (
	"math"
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// A term is a part of a validate tag that may become a rule.
type term struct {
	tags.Term
	// skipsZero reports that a 0 passes whatever the term says.
	skipsZero bool
}

// termsOf returns the parts of level that have one term, with its usual meaning.
// It has none for a type that the validator sees differently.
func (d *deriver) termsOf(level *tags.Level, t reflect.Type, at site) (terms []term) {
	if level == nil || d.engine.Converts(d.engine.Checked(t)) {
		return nil
	}
	for _, p := range level.Parts {
		if only := p.Only(); len(p.Terms) == 1 && d.engine.IsBuiltIn(only.Name) {
			terms = append(terms, term{only, at.omitted && !canBeNull(t) || skipsZero(p.Omit, t)})
		}
	}
	return terms
}

func (v *derivation) terms() []term { return v.termsOf(v.level, v.Type, v.site) }

func (v *derivation) has(name string) bool {
	return slices.ContainsFunc(v.terms(), func(t term) bool { return t.Name == name })
}

// take reports whether the tag has the part text, and notes that it has become a rule.
func (v *derivation) take(text string) bool {
	demandsValue := text == "required" || text == "eq=true" // Which an omission cancels.
	found := slices.ContainsFunc(v.level.Parts, func(p tags.Part) bool {
		return p.Text == text && v.engine.IsBuiltIn(p.Only().Name) && (p.Omit == tags.OmitNothing || !demandsValue)
	})
	if found {
		v.tagging.Parts = append(v.tagging.Parts, text)
	}
	return found
}

// oneOf returns the first oneof among terms and its options, which are nil if there is none.
func oneOf(terms []term) (found term, options []controls.Option) {
	i := slices.IndexFunc(terms, func(t term) bool { return t.Name == "oneof" })
	if i < 0 {
		return term{}, nil
	}
	for _, value := range terms[i].Words() {
		if option := (controls.Option{Value: value, Label: value}); value != "" && !slices.Contains(options, option) {
			options = append(options, option)
		}
	}
	return terms[i], options
}

// bounds are whole limits, each nil for none.
type bounds struct{ lowest, highest *int64 }

// boundsOf returns the limits that t sets.
func boundsOf(t term) (b bounds) {
	side, exclusive := tags.Bound(t.Name)
	n, err := strconv.ParseInt(t.Param, 0, 64)
	switch {
	case err != nil, exclusive && (n == math.MaxInt64 || n == math.MinInt64):
	case t.Name == "len":
		b = bounds{&n, &n}
	case side == "min" && exclusive:
		b.lowest = new(n + 1)
	case side == "min":
		b.lowest = &n
	case side == "max" && exclusive:
		b.highest = new(n - 1)
	case side == "max":
		b.highest = &n
	}
	return b
}

func (b bounds) excludeZero() bool {
	return b.lowest != nil && *b.lowest > 0 || b.highest != nil && *b.highest < 0
}

// takeBounds returns the tightest limits among terms, and takes those that set any.
func (v *derivation) takeBounds(terms []term) (tightest bounds) {
	for _, t := range terms {
		b := boundsOf(t)
		if b.lowest != nil && (tightest.lowest == nil || *b.lowest > *tightest.lowest) {
			tightest.lowest = b.lowest
		}
		if b.highest != nil && (tightest.highest == nil || *b.highest < *tightest.highest) {
			tightest.highest = b.highest
		}
		if b != (bounds{}) {
			v.take(t.Text)
		}
	}
	return tightest
}

// addSizes adds the rules for a length or a count.
func (v *derivation) addSizes(b bounds, atLeast, atMost func(int) rules.Rule) {
	if b.lowest != nil && *b.lowest > 0 {
		v.rules = append(v.rules, atLeast(int(min(*b.lowest, math.MaxInt32))))
	}
	if b.highest != nil {
		v.rules = append(v.rules, atMost(int(min(*b.highest, math.MaxInt32))))
	}
}
