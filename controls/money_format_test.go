package controls_test

import (
	"context"
	"fmt"
	"math"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleFormatMoney() {
	ctx := context.Background() // In a handler, the request's context gives the language.
	fmt.Println(controls.FormatMoney(ctx, 123450, "EUR"))
	fmt.Println(controls.FormatMoney(ctx, 123450, "JPY"))
	fmt.Println(controls.FormatMoney(ctx, "-12.5", "USD"))
	// Output:
	// €1,234.50
	// ¥123,450
	// -$12.50
}

func TestFormatMoneyWritesWhatAMoneyControlAnswers(t *testing.T) {
	type priced struct{ Price *int64 }
	for _, currency := range []string{"EUR", "usd", "JPY", "KWD", "CHF"} {
		f := form.New[priced]("f", controls.Money("price", "Price", currency))
		for _, tag := range []string{"en", "de", "de-CH", "cs", "ar", "hi-IN"} {
			ctx := form.WithLanguage(t.Context(), language.MustParse(tag))
			for _, units := range []int64{0, 5, -1250, 123456789, math.MaxInt64, math.MinInt64} {
				s, err := f.Validate(ctx, priced{&units})
				if err != nil {
					t.Fatal(err)
				}
				if got, want := controls.FormatMoney(ctx, units, currency), s.Answers()[0].Text; got != want {
					t.Errorf("%d %s in %s is %q, want %q", units, currency, tag, got, want)
				}
			}
		}
	}
}

func TestFormatMoneyLosesNothingOfAnOddAmount(t *testing.T) {
	for _, tt := range []struct{ amount, currency, want string }{
		{"0.125", "EUR", "€0.125"},
		{"", "EUR", ""},
		{"free", "EUR", "free"},
		{"5", "coins", "COINS\u00a05.00"},
	} {
		if got := controls.FormatMoney(t.Context(), tt.amount, tt.currency); got != tt.want {
			t.Errorf("%q %s is %q, want %q", tt.amount, tt.currency, got, tt.want)
		}
	}
}
