package controls

import (
	"context"
	"fmt"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/money"
)

// FormatMoney writes an amount as the answer of a [Money] control does: with its symbol, as the
// region of the language in ctx writes it. It is for totals, such as an [Output]'s.
//
// As in a Money field, an integer is in minor units and a string is the amount, such as "12.50".
// Nothing is rounded. A string that is no number is returned as it is, and an unknown currency
// has two decimals and its code for a symbol.
func FormatMoney[A int | int64 | string](ctx context.Context, amount A, currency string) string {
	found, _ := money.Find(currency)
	number, isAmount := any(amount).(string)
	if !isAmount {
		number = found.FromMinor(fmt.Sprint(amount))
	}
	number, _ = found.Amount(number)
	if _, isNumber := htmlvalue.Number.Parse(number); !isNumber {
		return number
	}
	region := locale.From(ctx)
	return found.Attach(region.Tag, region.Numbers.Format(number))
}
