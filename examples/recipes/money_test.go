package recipes_test

import (
	"database/sql/driver"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type single[V any] struct{ V V }

func submit[V any](t *testing.T, c controls.FormControl, text string) *form.State[single[V]] {
	t.Helper()
	s, err := form.New[single[V]]("f", c).ParseValues(t.Context(), url.Values{"v": {text}})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var price = controls.Money("v", "Price", "USD")

// wantStored types an amount, checks what the database would be sent, and that the amount is shown again.
func wantStored[V driver.Valuer](t *testing.T, typed, stored, shown string) {
	t.Helper()
	s := submit[V](t, price, typed)
	value, err := s.Value().V.Value()
	if !s.Valid() || err != nil || fmt.Sprint(value) != stored {
		t.Errorf("%T of %q is %v (%v, %v), want %s", s.Value().V, typed, value, err, s.Errors(), stored)
	}
	if got := form.New[single[V]]("f", price).Fill(s.Value()).Answers()[0].Text; got != shown {
		t.Errorf("%T of %q shows as %q, want %q", s.Value().V, typed, got, shown)
	}
}

func TestMoneyIsExactInDatabaseTypes(t *testing.T) {
	const huge = "12345678901234567890123.45"
	wantStored[pgtype.Int8](t, "12.5", "1250", "$12.50")
	wantStored[pgtype.Int8](t, "", "<nil>", "")
	wantStored[pgtype.Numeric](t, "12.5", "12.50", "$12.50")
	wantStored[pgtype.Numeric](t, "0", "0.00", "$0.00")
	wantStored[pgtype.Numeric](t, "", "<nil>", "")
	wantStored[pgtype.Numeric](t, huge, huge, "$12,345,678,901,234,567,890,123.45")
	wantStored[pgtype.Text](t, "12.5", "12.50", "$12.50")
	wantStored[decimal.Decimal](t, "-1,200.10", "-1200.1", "-$1,200.10")
	wantStored[decimal.Decimal](t, huge, huge, "$12,345,678,901,234,567,890,123.45")
	wantStored[decimal.NullDecimal](t, "12.5", "12.5", "$12.50")
	wantStored[decimal.NullDecimal](t, "", "<nil>", "")
}

func TestMoneyOverflowsASmallColumnWithAMessage(t *testing.T) {
	if errs := submit[pgtype.Int2](t, price, "327.68").Errors(); len(errs) != 1 || !strings.Contains(errs[0].Message, "-327.68 to 327.67") {
		t.Errorf("got %v", errs)
	}
}

func TestMoneyRefusesAFloatColumn(t *testing.T) {
	if _, err := form.Build[single[pgtype.Float8]]("f", price); err == nil || !strings.Contains(err.Error(), "float") {
		t.Errorf("got %v", err)
	}
}
