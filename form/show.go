package form

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
)

// texts returns what the control for n shows of c, using room for a single text.
func (e *env) texts(n *node, c *cell, room *[1]string) []string {
	switch {
	case n.IsSecret(), n.Kind == decl.File, !n.Kind.IsField():
		return nil
	case c.is(typed):
		return c.sent
	case n.Kind == decl.Choices:
		return c.value.List()
	}
	text := e.fit(n, c)
	switch {
	case text == "":
		return nil
	case n.converter != nil:
		return n.converter.Format(e.subject.Context, text)
	case n.Regional && n.checks.Scale != 0:
		text = e.subject.Locale.Regional(n.checks.Scale, text)
	}
	room[0] = text
	return room[:]
}

// fit returns a stored value as the HTML value that an untouched control sends back.
func (e *env) fit(n *node, c *cell) string {
	checks, text := e.checksOf(n), c.value.Text
	if c.is(zero) && text != "" && e.unset(n, checks, text) {
		text = ""
	}
	return n.Codec.Fit(e.about(checks, &c.value), text)
}

// unset reports whether a zero stands for nothing entered: it is optional and would break its own rules.
func (e *env) unset(n *node, checks *decl.Checks, text string) bool {
	if checks.Required != nil && len(n.requiredWhen) == 0 {
		return false
	}
	subject := e.about(checks, &decl.Value{Text: text})
	breaks := func(c decl.Check) bool {
		return c.Rule.Stage != decl.StageFunc && c.Rule.Other == "" && c.Test(subject) != nil
	}
	return checks.Format != nil && checks.Format(subject) != nil ||
		slices.ContainsFunc(checks.Others, breaks) || slices.ContainsFunc(checks.Advice, breaks)
}

// storedOptions returns the values that stay selectable at p because Edit was given them.
func (p place) storedOptions() []string {
	was := p.storedData()
	switch {
	case was == nil || was.value.IsBlank(), p.optionsBy != nil && p.rec.at(p.optionsBy).data().is(changed):
		return nil
	case p.Kind == decl.Choices:
		return was.value.List()
	}
	if was.is(zero) && p.LoadOptions != nil { // See dropUnchosen.
		return nil
	}
	return []string{was.value.Text}
}
