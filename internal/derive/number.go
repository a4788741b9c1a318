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

func (v *derivation) integer(unsigned bool) controls.FormControl {
	if c := v.integerChoice(); c != nil {
		return c
	}
	// A limit that lets 0 through is not one that HTML can express, so it stays a tag.
	b := v.takeBounds(slices.DeleteFunc(v.terms(), func(t term) bool { return t.skipsZero && boundsOf(t).excludeZero() }))
	if unsigned && (b.lowest == nil || *b.lowest < 0) {
		b.lowest = new(int64(0))
	}
	if b.lowest != nil {
		v.rules = append(v.rules, rules.Min(*b.lowest))
	}
	if b.highest != nil {
		v.rules = append(v.rules, rules.Max(*b.highest))
	}
	return controls.Integer(v.name, v.label)
}

// integerChoice returns the Select for a oneof tag, or nil. A 0 that skips the tag is read as no choice.
func (v *derivation) integerChoice() controls.FormControl {
	choice, options := oneOf(v.terms())
	passesZero := choice.skipsZero && !slices.Contains(choice.Words(), "0")
	zeroIsNotBlank := v.Type.Kind() == reflect.Pointer || v.requiresKey()
	switch {
	case options == nil, passesZero && zeroIsNotBlank && v.strict:
		return nil
	case passesZero && !zeroIsNotBlank && !canBeNull(v.Type):
		v.tagging.Spellings = map[string]string{"0": ""}
	}
	v.take(choice.Text)
	return controls.Select(v.name, v.label, options...)
}

func (v *derivation) number() controls.FormControl {
	lowest, highest := math.Inf(-1), math.Inf(1)
	for _, t := range v.terms() {
		side, limit, ok := inclusiveLimit(t)
		switch {
		case !ok:
			continue
		case side == "min":
			lowest = max(lowest, limit)
		default:
			highest = min(highest, limit)
		}
		v.take(t.Text)
	}
	if !math.IsInf(lowest, 0) {
		v.rules = append(v.rules, rules.Min(lowest))
	}
	if !math.IsInf(highest, 0) {
		v.rules = append(v.rules, rules.Max(highest))
	}
	return controls.Number(v.name, v.label)
}

// inclusiveLimit returns the limit that t sets, if HTML can express it: not gt or lt, nor one that lets 0 through.
func inclusiveLimit(t term) (side string, limit float64, ok bool) {
	side, exclusive := tags.Bound(t.Name)
	limit, err := strconv.ParseFloat(t.Param, 64)
	if side == "" || exclusive || err != nil || math.IsNaN(limit) || math.IsInf(limit, 0) {
		return "", 0, false
	}
	excludesZero := side == "min" && limit > 0 || side == "max" && limit < 0
	return side, limit, !t.skipsZero || !excludesZero
}
