package rules

import (
	"cmp"
	"errors"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/utils/dateutil"
)

// format returns a rule that says what a control's text is. The browser learns
// it from the input's type, so a Text control takes on inputType.
func format(code, inputType string, p prepare) Rule {
	return newRule(code, decl.StageFormat, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needText(c, r); err != nil {
			return nil, err
		}
		switch {
		case c.Control.Money != nil && inputType != "number":
			return nil, errors.New("an amount of money is a number: remove the " + code + " rule")
		case c.LeavesToServer(r) && c.Type == inputType:
			c.Type = "text"
		case !c.LeavesToServer(r) && c.Type == "text" && !c.Control.StaysText():
			c.Type = inputType
		}
		return p(c, r)
	})
}

// Email needs an address by HTML's grammar, which admits a@b and no letters
// outside ASCII before the @. An international domain is bound as punycode. Its code is "email".
//
// Email and the other format rules ([URL], [Integer], [Date] and so on) come with
// the control of the same name; give one again to change its message. On a Text
// control they set the input's type. A control has one format, the last given.
func Email() Rule {
	return format("email", "email", func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if !c.Control.Multiple {
			return failUnless(r.Fail("email"), func(s *decl.Subject) bool { return htmlvalue.Email(s.Value.Text) }), nil
		}
		return failUnless(r.Fail("email.multiple"), func(s *decl.Subject) bool {
			return !slices.ContainsFunc(s.Value.List(), func(address string) bool { return !htmlvalue.Email(address) })
		}), nil
	}).demandingOf(emailOutline)
}

// URL needs an absolute http or https URL with no space in its host. Its code is "url".
func URL() Rule {
	return urlRule(func(u htmlvalue.URLInfo) bool { return u.Web && !u.SpaceInHost }).demandingOf(webOutline)
}

// AnyScheme is [URL], but needs only what browsers need of a URL. That admits javascript: URLs,
// so never use the value as a link unchecked. Its code is "url".
func AnyScheme() Rule {
	return urlRule(func(htmlvalue.URLInfo) bool { return true }).demandingOf(schemeOutline)
}

func urlRule(allowed func(htmlvalue.URLInfo) bool) Rule {
	return format("url", "url", func(_ *decl.Checks, r *decl.Rule) (decl.Test, error) {
		return failUnless(r.Fail("url"), func(s *decl.Subject) bool {
			info, ok := htmlvalue.URL(s.Value.Text)
			return ok && allowed(info)
		}), nil
	})
}

// Color needs a color as #rrggbb, and binds it in lower case. Its code is "color".
func Color() Rule {
	return format("color", "color", func(_ *decl.Checks, r *decl.Rule) (decl.Test, error) {
		return failUnless(r.Fail("color"), func(s *decl.Subject) bool {
			hex, ok := htmlvalue.Color(s.Value.Text)
			s.Value.Text = cmp.Or(hex, s.Value.Text)
			return ok
		}), nil
	}).demandingOf(colorOutline)
}

// Integer needs a whole number in HTML's syntax, where 2.0 and 1e3 are whole. Its code is "integer".
func Integer() Rule { return scaled("integer", "number", htmlvalue.Number) }

// Number needs a finite number in HTML's syntax. Its code is "number".
func Number() Rule { return scaled("number", "number", htmlvalue.Number).demandingOf(wholeMinorUnits) }

// Date needs a date such as 2025-06-15. Its code is "date".
func Date() Rule { return scaled("date", "date", htmlvalue.Date) }

// Month needs a month such as 2025-06. Its code is "month".
func Month() Rule { return scaled("month", "month", htmlvalue.Month) }

// Week needs an ISO week such as 2025-W24. Its code is "week".
func Week() Rule { return scaled("week", "week", htmlvalue.Week) }

// Time needs a time of day such as 09:30 or 09:30:15.5. Its code is "time".
func Time() Rule { return scaled("time", "time", htmlvalue.Time) }

// DateTime needs a date and time such as 2025-06-15T09:30. Its code is
// "datetime", or "skipped" when a clock change in the form's location skips it.
func DateTime() Rule { return scaled("datetime", "datetime-local", htmlvalue.DateTime) }

var skipped = decl.Fail("skipped")

// scaled returns a format rule that also finds the value's position, for Min, Max and Step.
func scaled(code, inputType string, scale htmlvalue.Scale) Rule {
	return format(code, inputType, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if r.Side == decl.Browser {
			return nil, errors.New("the server must read a " + code + " to bind it: remove BrowserOnly")
		}
		c.Scale, c.Whole = scale, code == "integer"
		failure := r.Fail(code)
		test := func(s *decl.Subject) error {
			var ok bool
			if s.Position, ok = scale.Parse(s.Value.Text); ok && c.Whole {
				_, ok = htmlvalue.ParseInteger(s.Value.Text)
			}
			if !ok {
				return cmp.Or(formatHint(r, scale, s.Value.Text), failure)
			}
			if scale == htmlvalue.DateTime {
				if _, exists := dateutil.InLocation(scale.Time(s.Position), s.Location); !exists {
					return skipped
				}
			}
			return nil
		}
		if money := c.Control.Money; money != nil {
			return inWholeMinorUnits(money, test), nil
		}
		return test, nil
	})
}
