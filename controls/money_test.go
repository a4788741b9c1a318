package controls_test

import (
	"context"
	"database/sql"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func price(currency string) controls.MoneyControl { return controls.Money("v", "Price", currency) }

func TestMoneyIsReadAsTheRegionWritesIt(t *testing.T) {
	for _, c := range []struct {
		lang, currency, typed string
		want                  int64
	}{
		{"en", "USD", "13", 1300}, {"en", "USD", "13.00", 1300}, {"en", "USD", "19.99", 1999}, {"en", "USD", ".5", 50},
		{"en", "USD", "12.500", 1250}, {"en", "USD", "$1,234.5", 123450}, {"en", "USD", "-$5", -500}, {"en", "USD", "$-5", -500},
		{"en", "USD", "$.50", 50}, {"en", "USD", "US$ 5", 500}, {"en", "usd", "5 usd", 500}, {"en", "USD", "$5 USD", 500},
		{"en", "CAD", "CA$5", 500}, {"en", "USD", "-0", 0}, {"de", "EUR", "1.234,50 €", 123450}, {"de", "EUR", "EUR 12", 1200},
		{"fr", "EUR", "1 234,5\u00a0€", 123450}, {"cs", "CZK", "120,- Kč", 12000}, {"de-CH", "CHF", "Fr. 1'200.–", 120000},
		{"ru", "RUB", "5 руб.", 500}, {"pt-BR", "BRL", "R$ 9,90", 990}, {"ja", "JPY", "￥１，２００", 1200}, {"ja", "JPY", "1200円", 1200},
		{"en", "KWD", "1.234", 1234}, {"ar", "KWD", "١٫٥ د.ك.\u200f", 1500}, {"en", "IDR", "5", 500}, {"en", "VES", "5 VES", 500},
		{"en", "USD", "92233720368547758.07", math.MaxInt64}, {"en", "USD", "-92233720368547758.08", math.MinInt64},
	} {
		s := typed(t, c.lang, one[int64](price(c.currency)), c.typed)
		if !s.Valid() || s.Value().V != c.want {
			t.Errorf("%s %s %q: got %d, %v; want %d", c.lang, c.currency, c.typed, s.Value().V, s.Errors(), c.want)
		}
	}
}

func TestMoneyRefusesWhatItCannotHoldAndKeepsTheText(t *testing.T) {
	for _, c := range []struct{ lang, currency, typed, code, message string }{
		{"en", "USD", "12.505", "step", "Round “Price” to the nearest 0.01"},
		{"de", "KWD", "1,2345", "step", "0,001"},
		{"en", "JPY", "12.5", "step", "whole number"},
		{"en", "USD", "92233720368547758.08", "overflow", "to 92,233,720,368,547,758.07"},
		{"en", "EUR", "$5", "number", "Enter an amount in EUR, like 1,234.50"},
		{"en", "USD", "CA$5", "number", "USD"}, {"en", "USD", "5 EUR", "number", "USD"}, {"en", "USD", "$", "number", "USD"},
		{"en", "USD", "1e3", "number", "USD"}, {"en", "USD", "5$5", "number", "USD"}, {"en", "USD", "5-", "number", "USD"},
		{"en", "INR", "Rs.50", "number", "INR"},
		{"de", "EUR", "12.50", "number", "1.234,50"}, {"en", "EUR", "12,50", "number", "misread"},
	} {
		s := typed(t, c.lang, one[int64](price(c.currency)), c.typed)
		wantError(t, s, c.code, c.message)
		wantIn(t, markup(t, s), `value="`+c.typed+`"`)
	}
}

func TestMoneyBindsInTheUnitOfItsField(t *testing.T) {
	check := func(got any, want string) {
		t.Helper()
		if fmt.Sprint(got) != want {
			t.Errorf("%T is %v, want %s", got, got, want)
		}
	}
	check(typed(t, "de", one[string](price("EUR")), "1.012,5").Value().V, "1012.50")
	check(*typed(t, "en", one[*int32](price("EUR")), "12.5").Value().V, "1250")
	check(typed(t, "en", one[*int32](price("EUR")), "").Value().V == nil, "true")
	check(typed(t, "en", one[sql.NullInt64](price("EUR")), "12.5").Value().V, "{1250 true}")
	check(typed(t, "en", one[sql.NullInt64](price("EUR")), "").Value().V, "{0 false}")
	check(typed(t, "en", one[sql.Null[uint]](price("EUR")), "12.5").Value().V, "{1250 true}")
	check(typed(t, "en", one[sql.NullString](price("EUR")), "12.5").Value().V, "{12.50 true}")
	check(typed(t, "en", one[*big.Int](price("EUR")), "123456789012345678901.5").Value().V, "12345678901234567890150")
	check(typed(t, "en", form.New[map[string]any]("f", price("EUR")), "12.5").Value()["v"] == "12.50", "true")
	check(typed(t, "en", form.New[map[string]int]("f", price("EUR")), "12.5").Value()["v"], "1250")
	wantError(t, typed(t, "en", one[uint8](price("EUR")), "-1"), "overflow", "from 0.00 to 2.55")

	rows, err := one[[]int64](controls.Repeat("v", "Prices", price("EUR"))).ParseValues(t.Context(), url.Values{"v.0": {"1.5"}})
	check(err, "<nil>")
	check(rows.Value().V, "[150]")
}

func TestMoneyDefinitionMistakesNameTheFix(t *testing.T) {
	wantMistake[float64](t, price("EUR"), "use an integer for minor units")
	wantMistake[*float32](t, price("EUR"), "a float is not exact")
	wantMistake[sql.NullFloat64](t, price("EUR"), "a float is not exact")
	wantMistake[int](t, price("euro"), "ISO 4217")
	wantMistake[int](t, price("EUR").Min("0.005"), "use at most 2")
	wantMistake[int](t, price("EUR").Max("1,50"), "write it like 1.5")
	wantMistake[int](t, price("JPY").Default("0.5"), "write it like 1250")
	wantMistake[int](t, price("EUR").Rule(rules.Email()), "remove the email rule")
	wantMistake[int](t, price("EUR").Rule(rules.Func(func(context.Context, float64) error { return nil })), "float")
	wantMistake[int](t, controls.MoneyControl{}, "constructor")
}

func TestMoneyLimitsAreAmounts(t *testing.T) {
	f := one[int64](price("EUR").Min("0.5").Max("90000000000000000.01"))
	wantError(t, typed(t, "de", f, "0,49"), "min", "0,50")
	wantError(t, typed(t, "en", f, "90000000000000000.02"), "max", "90,000,000,000,000,000.01")
	wantValid(t, typed(t, "en", f, "0.50"))
	wantValid(t, typed(t, "en", f, "90000000000000000.01"))
}

func TestMoneyInTagsAndFunctionsHasTheirUnit(t *testing.T) {
	type order struct {
		V int64 `validate:"min=500"`
	}
	tagged := form.New[order]("f", price("EUR"))
	wantValid(t, typed(t, "en", tagged, "5"))
	wantError(t, typed(t, "de", tagged, "4,99"), "min", "5,00")
	wantError(t, typed(t, "en", one[int](price("EUR").Rule(rules.Tag("lt=500"))), "5"), "lt", "less than 5.00")

	var cents int
	var amount string
	typed(t, "en", one[string](price("EUR").Rule(
		rules.Func(func(_ context.Context, v int) error { cents = v; return nil }),
		rules.Func(func(_ context.Context, v string) error { amount = v; return nil }),
	)), "€7")
	if cents != 700 || amount != "7.00" {
		t.Errorf("the functions got %d and %q", cents, amount)
	}
}

func TestMoneyInJSONHasTheUnitOfItsFieldInEveryLanguage(t *testing.T) {
	cents, amounts := one[int64](price("EUR")), one[string](price("EUR"))
	for _, lang := range []string{"en", "de", "fr", "ar"} {
		for _, value := range []string{`123450`, `"123450"`, `1.2345e5`} {
			if s := sentJSON(t, lang, cents, value); !s.Valid() || s.Value().V != 123450 {
				t.Errorf("%s %s: got %d, %v", lang, value, s.Value().V, s.Errors())
			}
		}
		for _, value := range []string{`1234.5`, `"1234.50"`} {
			if s := sentJSON(t, lang, amounts, value); !s.Valid() || s.Value().V != "1234.50" {
				t.Errorf("%s %s: got %q, %v", lang, value, s.Value().V, s.Errors())
			}
		}
		wantError(t, sentJSON(t, lang, cents, `12.5`), "step", "")
		wantError(t, sentJSON(t, lang, amounts, `"1.234"`), "step", "")
		wantError(t, sentJSON(t, lang, amounts, `"12,50"`), "type", "")
		wantError(t, sentJSON(t, lang, amounts, `true`), "type", "")
		wantError(t, sentJSON(t, lang, cents, `1e30`), "overflow", "")
	}
}

func TestMoneyShowsEveryDecimalAndTheSymbol(t *testing.T) {
	wantIn(t, markup(t, shown(t, "en", one[int](price("USD")), 1250)), `value="12.50"`, `<bdi>$</bdi></span><input`, `aria-describedby="f--v__affix"`)
	wantIn(t, markup(t, shown(t, "de", one[string](price("EUR")), "1012.5000")), `value="1.012,50"><span id="f--v__affix"`)
	wantIn(t, markup(t, shown(t, "en", one[int](price("JPY")), 1250)), `value="1,250"`)
	wantIn(t, markup(t, shown(t, "en", one[string](price("EUR")), "1.005")), `value="1.005"`)
	wantIn(t, markup(t, shown(t, "en", one[int](price("EUR").Affix("", "a month")), 5)), `value="0.05"><span`, "a month")
	wantIn(t, markup(t, blank(t, "de", one[int](price("EUR").Default("9.9")))), `value="9,90"`)
}

func TestUntouchedMoneyStaysAsItWasStored(t *testing.T) {
	s := edited(t, "de", one[string](price("EUR")), "12.5000", "12,50")
	if !s.Valid() || s.Value().V != "12.5000" || s.Changed("v") {
		t.Errorf("got %q, %v", s.Value().V, s.Errors())
	}
}

func TestAConditionOnMoneyComparesAmounts(t *testing.T) {
	f := form.New[map[string]any]("f", price("EUR"), controls.Text("why", "Why").Required().When("v", "0"))
	wantError(t, typed(t, "de", f, "0,00 €"), "required", "Why")
	wantValid(t, typed(t, "de", f, "0,01"))
}

func TestAnyAmountShownIsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, currency := range []string{"EUR", "JPY", "KWD"} {
		f := one[int64](price(currency))
		for _, lang := range strings.Fields("ar cs de de-CH en en-IN es fr it ja nl pl pt ru zh") {
			for range 10 {
				units := int64(random.Uint64()) >> random.IntN(64)
				_, rest, _ := strings.Cut(markup(t, shown(t, lang, f, units)), `name="v"`)
				_, rest, _ = strings.Cut(rest, `value="`)
				text, _, _ := strings.Cut(rest, `"`)
				if s := typed(t, lang, f, strings.ReplaceAll(text, "&#39;", "'")); s.Value().V != units {
					t.Errorf("%s %s: %d shows as %q, which reads as %d", lang, currency, units, text, s.Value().V)
				}
				if s := sentJSON(t, lang, f, strconv.FormatInt(units, 10)); s.Value().V != units {
					t.Errorf("%s %s: JSON's %d reads as %d", lang, currency, units, s.Value().V)
				}
			}
		}
	}
}
