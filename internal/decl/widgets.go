package decl

import (
	"errors"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/money"
)

// Money is what a control for amounts declares. Its value is the amount, such as "12.50".
type Money struct {
	money.Currency
	// InMinorUnits is set by the plan when the control's field counts cents or the like. JSON and tags then do too.
	InMinorUnits bool
}

// An Affix is the text shown before and after a box.
type Affix struct{ Before, After string }

// Around returns text with the affix, as an answer: "12 kg", "5%" or "$5".
func (a *Affix) Around(text string, words Words) string {
	if a == nil || text == "" {
		return text
	}
	before, after := words.Own(a.Before), words.Own(a.After)
	if last, _ := utf8.DecodeLastRuneInString(before); unicode.IsLetter(last) {
		before += " "
	}
	if first, _ := utf8.DecodeRuneInString(after); after != "" && (unicode.IsLetter(first) || unicode.IsSymbol(first)) {
		after = " " + after
	}
	return before + text + after
}

// LeavesToServer reports whether the browser must not enforce r, as it would refuse what the control's Clean mends.
func (c *Checks) LeavesToServer(r *Rule) bool {
	return r.Side == Server || r.Side == Both && c.Control.Clean != nil
}

// checkCounter refuses a counter with nothing to count towards.
func (c *Checks) checkCounter() error {
	if c.Control.Counter && c.MaxSize < 0 && !c.Varies {
		return errors.New("its Counter has no limit: call MaxLength")
	}
	return nil
}

// A Joiner is a [Codec] whose control is given other texts than it sends back.
type Joiner interface {
	// Join returns one text, which is the same for those that an untouched control was given and those that it sends.
	Join(texts []string) string
}

// AddonClasses has the fields of form.AddonClasses, which documents them.
type AddonClasses struct {
	InputGroup, Affix                  string
	DateParts, DatePart, DatePartLabel string
	ChoiceHint                         string
}

// StaysText reports whether the control is typed in plain boxes, whatever its format rule.
func (c *Control) StaysText() bool { return c.Regional || c.Fieldset }
