package rules

import (
	"fmt"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// inWholeMinorUnits adds to the test of a number's format that it has no fraction of a cent or the like.
func inWholeMinorUnits(money *decl.Money, isNumber decl.Test) decl.Test {
	tooFine := &decl.Failure{Code: "step", Message: locale.Message{
		ID: "step.money", Params: []locale.Param{locale.At("step", htmlvalue.Number, money.Smallest())},
	}}
	if money.Digits == 0 {
		tooFine.ID = "integer"
	}
	return func(s *decl.Subject) error {
		if err := isNumber(s); err != nil {
			return err
		}
		amount, exact := money.Amount(s.Value.Text)
		if !exact {
			return tooFine
		}
		s.Value.Text = amount
		return nil
	}
}

// amountLimit spells a limit with the currency's decimals.
func amountLimit(money *decl.Money, text string) (string, error) {
	amount, exact := money.Amount(text)
	if !exact {
		return "", fmt.Errorf("%s has more decimals than %s: use at most %d", text, money.Code, money.Digits)
	}
	return amount, nil
}

// compareAmounts orders two amounts by all of their digits.
func compareAmounts(money *decl.Money, a, b string) int {
	a, _ = money.ToMinor(a)
	b, _ = money.ToMinor(b)
	return htmlvalue.CompareIntegers(a, b)
}
