package bind

import (
	"math/big"
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/decl"
)

// HoldsMinorUnits reports whether t holds money as a count of cents or the like, rather than as the amount.
func HoldsMinorUnits(t reflect.Type, tools decl.Tools) bool {
	t = innermost(t, tools)
	switch zero := reflect.Zero(t); {
	case Decodes(tools.Decoder, t):
		return false
	case zero.CanInt(), zero.CanUint():
		return !readsNumbers(t)
	case t == reflect.TypeFor[big.Int]():
		return true
	}
	return IsColumn(t) && !reflect.PointerTo(t).Implements(unmarshaler) && ContentOf(t) == IntegerContent
}

// innermost returns the type that holds the value, inside pointers and types like sql.Null.
func innermost(t reflect.Type, tools decl.Tools) reflect.Type {
	for !Decodes(tools.Decoder, t) {
		switch {
		case t.Kind() == reflect.Pointer:
			t = t.Elem()
		case IsNullable(t):
			t = t.Field(0).Type
		default:
			return t
		}
	}
	return t
}

// isInexact reports whether t would round an amount, or give it back as something other than a decimal.
func isInexact(t reflect.Type) bool {
	if reflect.Zero(t).CanFloat() || t == reflect.TypeFor[big.Float]() || t == reflect.TypeFor[big.Rat]() {
		return true
	}
	if !IsColumn(t) {
		return false
	}
	scanned, ok := scanFirst(t, textSources("1.5"))
	if !ok {
		return false
	}
	_, isFloat := ColumnValue(scanned).(float64)
	return isFloat
}

// money returns the converter between an amount and t, or nil. It is that of a number, in t's unit.
func (s source) money(t reflect.Type) *Converter {
	if isInexact(innermost(t, s.Tools)) {
		return nil
	}
	inner := source{Checks: s.Checks, asNumber: true}.converter(t)
	if inner == nil {
		return nil
	}
	currency, c := s.Control.Money.Currency, *inner
	if !HoldsMinorUnits(t, s.Tools) {
		c.get = func(src reflect.Value, loc *time.Location) decl.Value {
			amount, _ := currency.Amount(inner.get(src, loc).Text)
			return decl.Value{Text: amount}
		}
		return &c
	}
	c.get = func(src reflect.Value, loc *time.Location) decl.Value {
		return decl.Value{Text: currency.FromMinor(inner.get(src, loc).Text)}
	}
	c.set = func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
		units, exact := currency.ToMinor(v.Text)
		if !exact && !v.IsBlank() {
			return notNumber
		}
		return s.inAmounts(inner.set(dst, &decl.Value{Text: units}, loc))
	}
	return &c
}

// inAmounts restates the limits of an overflow, which are in minor units, as the user would type them.
func (s source) inAmounts(failure *decl.Failure) *decl.Failure {
	if failure == nil || failure.Code != "overflow" {
		return failure
	}
	restated := *failure
	restated.Params = slices.Clone(failure.Params)
	for i, p := range restated.Params {
		restated.Params[i].Value = s.Control.Money.FromMinor(p.Value)
	}
	return &restated
}
