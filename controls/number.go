package controls

import (
	"fmt"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// numeric has the setters of a control for numbers of type N.
type numeric[C any, N int64 | float64] struct{ box[C] }

// Min adds [rules.Min].
func (n numeric[C, N]) Min(limit N) C { return n.withRules(rules.Min(limit)) }

// Max adds [rules.Max].
func (n numeric[C, N]) Max(limit N) C { return n.withRules(rules.Max(limit)) }

// Step adds [rules.Step].
func (n numeric[C, N]) Step(size N) C { return n.withRules(rules.Step(size)) }

// Default sets the number that a blank form shows.
func (n numeric[C, N]) Default(value N) C { return n.withDefault(decimalText(value)) }

// Render implements [FormControl].
func (numeric[C, N]) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

func decimalText[N int64 | float64](value N) string {
	if whole := int64(value); N(whole) == value {
		return fmt.Sprint(whole) // Not 1e+06.
	}
	return fmt.Sprint(value)
}

// IntegerControl is a whole number. Its N is int64.
type IntegerControl struct {
	numeric[IntegerControl, int64]
}

// Integer returns a control for a whole number.
func Integer(name, label string) IntegerControl {
	return input[IntegerControl]("number", name, label, rules.Integer())
}

// NumberControl is a decimal number. Its N is float64, read as its shortest decimal.
type NumberControl struct {
	numeric[NumberControl, float64]
}

// Number returns a control for a decimal number, with any step by default.
func Number(name, label string) NumberControl {
	return input[NumberControl]("number", name, label, rules.Number())
}

// Range returns a slider, from 0 to 100 in steps of 1 by default. Browsers show a blank one at its middle.
func Range(name, label string) NumberControl {
	return inputWith[NumberControl](decl.Traits{NeverBlank: true}, "range", name, label,
		rules.Number(), rules.Min(0), rules.Max(100), rules.Step(1))
}
