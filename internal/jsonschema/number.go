package jsonschema

import (
	"encoding/json"
	"math"
	"math/big"
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// maxListed is the most values that a schema lists for a step that it cannot state.
const maxListed = 200

// ratOf reads an HTML number, or returns 0.
func ratOf(text string) *big.Rat {
	if r, ok := new(big.Rat).SetString(text); ok {
		return r
	}
	return new(big.Rat)
}

func powerOfTen(n int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		return power.Inv(power)
	}
	return power
}

func times(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

func isMultiple(a, of *big.Rat) bool { return new(big.Rat).Quo(a, of).IsInt() }

func numberOf(r *big.Rat) json.Number {
	digits, _ := r.FloatPrec()
	return json.Number(r.FloatString(digits))
}

// numbers returns HTML numbers as JSON has them.
func (*field) numbers(values []string, shift int) (list []any) {
	for _, value := range values {
		if _, ok := htmlvalue.Number.Parse(value); !ok {
			continue
		}
		if number := numberOf(times(ratOf(value), powerOfTen(shift))); !slices.Contains(list, any(number)) {
			list = append(list, number)
		}
	}
	return list
}

// numbersMeeting admits every value that is not a number.
func (f *field) numbersMeeting(demands []decl.Demand) *schema {
	s := f.numbersShifted(demands, f.Shift)
	least, most := f.typeLimits()
	if s.Minimum == "" && s.ExclusiveMinimum == "" || least != "" && ratOf(string(s.Minimum)).Cmp(ratOf(string(least))) < 0 {
		s.Minimum = least
	}
	if s.Maximum == "" && s.ExclusiveMaximum == "" || most != "" && ratOf(string(s.Maximum)).Cmp(ratOf(string(most))) > 0 {
		s.Maximum = most
	}
	return s
}

// typeLimits returns the range of the Go integer that f binds to, or blanks.
func (f *field) typeLimits() (least, most json.Number) {
	if f.basic == nil || f.Options != nil {
		return "", ""
	}
	switch zero := reflect.Zero(f.basic); {
	case zero.CanInt():
		largest := int64(math.MaxInt64 >> (64 - f.basic.Bits()))
		return numberOf(big.NewRat(-largest-1, 1)), numberOf(big.NewRat(largest, 1))
	case zero.CanUint():
		return "0", numberOf(new(big.Rat).SetUint64(math.MaxUint64 >> (64 - f.basic.Bits())))
	}
	return "", ""
}

func (f *field) numbersShifted(demands []decl.Demand, shift int) *schema {
	s := &schema{}
	for _, demand := range demands {
		switch demand := demand.(type) {
		case decl.Bound:
			s.add(bounded(demand, numberOf(times(ratOf(demand.Text), powerOfTen(shift)))))
		case decl.OnStep:
			s.add(f.onStep(demand.Step, shift))
		case decl.OneOf:
			if listed := enum(f.numbers(demand.Values, shift)...); demand.Numbers && demand.Negated {
				s.add(not(listed))
			} else if demand.Numbers {
				s.add(ifThen(&schema{Type: typeNumber}, listed))
			}
		case decl.Either:
			s.add(either(demand, func(demands []decl.Demand) *schema { return f.numbersShifted(demands, shift) }))
		case decl.TagPart:
			if !demand.OfItems {
				s.add(f.numbersTagged(demand))
			}
		}
	}
	return s
}

func (f *field) numbersTagged(part decl.TagPart) *schema {
	s := f.numbersShifted(part.Demands, 0)
	if part.SkipsZero {
		return anyOf(s, enum(0))
	}
	return s
}

func bounded(bound decl.Bound, limit json.Number) *schema {
	switch {
	case bound.Upper && bound.Exclusive:
		return &schema{ExclusiveMaximum: limit}
	case bound.Upper:
		return &schema{Maximum: limit}
	case bound.Exclusive:
		return &schema{ExclusiveMinimum: limit}
	}
	return &schema{Minimum: limit}
}

// onStep refuses only what the rule surely does. Like a browser, the rule lets a number miss
// its step by a 2²⁴th of it, as 0.1+0.2 does, and lets through one that is too large to tell.
func (f *field) onStep(limit decl.Limit, shift int) *schema {
	unit := powerOfTen(shift)
	step, base := times(ratOf(limit.Text), unit), times(ratOf(f.checks.Min.Text), unit)
	sure, reach := &schema{Type: typeNumber}, times(step, powerOfTen(15))
	isExact := !f.itemTypes.has(typeFraction) && step.IsInt() && base.IsInt() && step.Cmp(big.NewRat(1<<24, 1)) < 0
	if !isExact {
		size, _ := step.Float64()
		grain := powerOfTen(int(math.Floor(math.Log10(size))) - 5)
		if !isMultiple(step, grain) || !isMultiple(base, grain) {
			return &schema{}
		}
		sure.MultipleOf, reach = numberOf(grain), times(step, powerOfTen(11))
	}
	if new(big.Rat).Abs(base).Cmp(reach) > 0 {
		return &schema{}
	}
	grid := f.grid(base, step, unit)
	if !f.isWithin(reach, unit) {
		sure.Minimum, sure.Maximum = numberOf(new(big.Rat).Neg(reach)), numberOf(reach)
	} else if isExact && grid.Enum == nil && grid.Not == nil {
		return grid
	}
	return ifThen(sure, grid)
}

func (f *field) isWithin(reach, unit *big.Rat) bool {
	within := func(limit decl.Limit) bool {
		return limit.Text != "" && new(big.Rat).Abs(times(ratOf(limit.Text), unit)).Cmp(reach) <= 0
	}
	return within(f.checks.Min) && within(f.checks.Max) && len(f.checks.Advice) == 0
}

// grid admits the numbers that are a whole number of steps from base. multipleOf counts only from 0.
func (f *field) grid(base, step, unit *big.Rat) *schema {
	if isMultiple(base, step) {
		return &schema{MultipleOf: numberOf(step)}
	}
	if f.checks.Max.Text != "" && len(f.checks.Advice) == 0 {
		var points []any
		last := times(ratOf(f.checks.Max.Text), unit)
		for p := new(big.Rat).Set(base); p.Cmp(last) <= 0 && len(points) <= maxListed; p.Add(p, step) {
			points = append(points, numberOf(p))
		}
		if len(points) <= maxListed {
			return enum(points...)
		}
	}
	return &schema{MultipleOf: numberOf(commonDivisor(base, step)), Not: &schema{MultipleOf: numberOf(step)}}
}

func commonDivisor(a, b *big.Rat) *big.Rat {
	x, y := new(big.Int).Mul(a.Num(), b.Denom()), new(big.Int).Mul(b.Num(), a.Denom())
	return new(big.Rat).SetFrac(x.GCD(nil, nil, x, y), y.Mul(a.Denom(), b.Denom()))
}
