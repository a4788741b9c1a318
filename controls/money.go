package controls

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/money"
	"github.com/formwork/formwork/internal/numfmt"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/rules"
)

// MoneyControl is an amount in one currency.
type MoneyControl struct{ box[MoneyControl] }

// Money returns a control for an exact amount, typed as the user's region writes it.
// currency is an ISO 4217 code, such as "EUR", and its symbol is shown beside the box.
//
// An integer field holds minor units: cents, or whole yen, or thousandths of a dinar. A string
// or a decimal type holds the amount, such as "12.50". A float is a definition mistake.
// JSON and validate tags use the field's unit, in every language.
func Money(name, label, currency string) MoneyControl {
	found, err := money.Find(currency)
	return define[MoneyControl](decl.Control{
		Type: "text", Name: name, Label: label, Regional: true,
		Money: &decl.Money{Currency: found}, Codec: moneyCodec{}, Mistake: err,
		Attrs: decl.Attrs{{Name: "inputmode", Value: "decimal"}, {Name: "dir", Value: "ltr"}},
	}, rules.Number())
}

// Min sets the lowest amount, such as "0.50".
func (m MoneyControl) Min(amount string) MoneyControl { return m.withRules(rules.Min(amount)) }

// Max sets the highest amount, such as "999.99".
func (m MoneyControl) Max(amount string) MoneyControl { return m.withRules(rules.Max(amount)) }

// Default sets the amount that a blank form shows, such as "12.50".
func (m MoneyControl) Default(amount string) MoneyControl {
	return m.with(func(c *decl.Control) {
		if c.Money == nil { // The zero MoneyControl, which the form refuses.
			return
		}
		spelled, exact := c.Money.Amount(amount)
		if !exact && amount != "" {
			example := c.Money.FromMinor("1250")
			c.Mistake = cmp.Or(c.Mistake, fmt.Errorf("malformed default: %q is not an amount of %s: write it like %s", amount, c.Money.Code, example))
		}
		c.Default = []string{spelled}
	})
}

// Affix shows before and after beside the box in place of the currency's symbol. Two blanks show nothing.
func (m MoneyControl) Affix(before, after string) MoneyControl { return m.withAffix(before, after) }

// Render implements [FormControl].
func (MoneyControl) Render(b *htmlbuilder.Builder, v View) {
	d := v.data()
	control := d.Checks.Control
	if control.Affix != nil {
		renderInput(b, v)
		return
	}
	tag := d.Words.Locale().Tag
	if symbol := control.Money.Symbol(tag); money.SymbolLeads(tag) {
		d.writeBox(b, decl.Affix{Before: symbol})
	} else {
		d.writeBox(b, decl.Affix{After: symbol})
	}
}

// moneyCodec reads an amount as the user's region writes it.
type moneyCodec struct{ textCodec }

func (c moneyCodec) Read(s *decl.Subject, sent []string) error {
	if err := c.textCodec.Read(s, sent); err != nil || s.Value.Text == "" {
		return err
	}
	currency := s.Checks.Control.Money
	number, err := s.Locale.Numbers.Parse(currency.Strip(s.Locale.Tag, s.Value.Text))
	switch {
	case errors.Is(err, numfmt.ErrAmbiguous) && currency.Digits > 0:
		return unreadableAmount(s, "number.ambiguous")
	case err != nil, strings.Contains(number, "e"): // An exponent is a slip of the finger.
		return unreadableAmount(s, "number.money")
	}
	s.Value.Text, _ = currency.Amount(number) // The format rule refuses a fraction of a cent.
	return nil
}

func unreadableAmount(s *decl.Subject, messageID string) error {
	currency := s.Checks.Control.Money
	example := "12345"
	if currency.Digits > 0 {
		example, _ = currency.Amount("1234.5")
	}
	return s.Checks.FormatRule.Fail(messageID,
		locale.At("format", htmlvalue.Number, example),
		locale.Param{Name: "mark", Kind: locale.DecimalMark},
		locale.Param{Name: "currency", Value: currency.Code})
}

// ReadJSON takes a number in the field's unit, bare or in a string, and never a region's spelling.
func (moneyCodec) ReadJSON(s *decl.Subject, value *request.JSON) (string, bool) {
	text, currency := strings.TrimSpace(value.Text), s.Checks.Control.Money
	if _, isNumber := htmlvalue.Number.Parse(text); !isNumber {
		return text, text == ""
	}
	if currency.InMinorUnits {
		text = currency.FromMinor(text)
	}
	amount, _ := currency.Amount(text)
	return s.Locale.Numbers.Format(amount), true
}

func (moneyCodec) Format(s *decl.Subject, texts []string, value string) []string {
	amount, _ := s.Checks.Control.Money.Amount(value)
	return append(texts, s.Locale.Numbers.Format(amount))
}

// Answer adds the symbol, unless an Affix stands in its place.
func (moneyCodec) Answer(s *decl.Subject, _ decl.Words, _ *decl.Options) string {
	control := s.Checks.Control
	amount, _ := control.Money.Amount(s.Value.Text)
	if _, isNumber := htmlvalue.Number.Parse(amount); !isNumber {
		return amount
	}
	number := s.Locale.Numbers.Format(amount)
	if control.Affix != nil {
		return number
	}
	return control.Money.Attach(s.Locale.Tag, number)
}

func (c moneyCodec) Describe(s *decl.Subject, shape *decl.Shape) {
	c.textCodec.Describe(s, shape)
	currency := s.Checks.Control.Money
	note := locale.Message{ID: "text.schema.amount", Params: []locale.Param{
		{Name: "currency", Value: currency.Code}, {Name: "amount", Value: currency.FromMinor("1250")},
	}}
	shape.Types, shape.Rewritten = decl.JSONNumber|decl.JSONString, true
	if currency.InMinorUnits {
		shape.Types, shape.Shift, note.ID = decl.JSONInteger, currency.Digits, "text.schema.minor"
	}
	shape.Notes = append(shape.Notes, note)
}
