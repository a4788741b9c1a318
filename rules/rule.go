// Package rules holds the checks that a form control can carry.
//
// One [Rule] gives the browser its attribute, the server its check and the user
// a message, so the three cannot disagree. Controls have chained shorthands for
// the common rules, and take any rule through their Rule method:
//
//	controls.Text("zip", "ZIP code").Required().
//		Rule(rules.Pattern(`[0-9]{5}`).Message("Enter five digits"))
//
// A blank optional field skips its rules. Otherwise they run from the cheapest
// to the dearest, whatever order they were given in, and the first to fail gives
// the field's error: a function given to [Func] sees only values that have
// passed all the rest. A later rule with the same code replaces an earlier one,
// except that patterns, functions and the like all hold together.
//
// A rule that does not fit its control, or has a malformed limit, is a
// definition mistake, which form.New and form.Build report.
package rules

import (
	"context"
	"errors"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// A Rule is an immutable check. The zero Rule checks nothing.
type Rule opaque.Box[decl.Rule]

type prepare = func(c *decl.Checks, r *decl.Rule) (decl.Test, error)

func newRule(code string, stage decl.Stage, p prepare) Rule {
	return opaque.Wrap[Rule](&decl.Rule{Code: code, Stage: stage, Prepare: p})
}

// stacking returns a rule that holds together with others of its code.
func stacking(code string, stage decl.Stage, p prepare) Rule {
	return newRule(code, stage, p).with(func(r *decl.Rule) { r.Stacks = true })
}

func (r Rule) with(change func(*decl.Rule)) Rule {
	original := opaque.Open(r)
	if original == nil {
		return r
	}
	changed := *original
	change(&changed)
	return opaque.Wrap[Rule](&changed)
}

// Message returns the rule with its own message. In text, {label} stands for the
// control's label, and the rule's parameters, such as {min}, for their values.
func (r Rule) Message(text string) Rule { return r.with(func(r *decl.Rule) { r.Template = text }) }

// ServerOnly returns the rule without its HTML attribute.
func (r Rule) ServerOnly() Rule { return r.with(func(r *decl.Rule) { r.Side = decl.Server }) }

// BrowserOnly returns the rule as advice that the server does not enforce.
func (r Rule) BrowserOnly() Rule { return r.with(func(r *decl.Rule) { r.Side = decl.Browser }) }

// PerRequest asks choose for a rule once in each request that shows or checks
// the control, for limits such as "not before today". The rule reaches the
// browser like any other; the zero Rule means none. An error from choose is the
// server's, and so is a format rule, [EqualTo] or [MaxSize], which cannot vary.
func PerRequest(choose func(ctx context.Context) (Rule, error)) Rule {
	if choose == nil {
		return mistake(errors.New("PerRequest has a nil function: pass one"))
	}
	return opaque.Wrap[Rule](&decl.Rule{Resolve: func(ctx context.Context) (*decl.Rule, error) {
		r, err := choose(ctx)
		return opaque.Open(r), err
	}})
}

// mistake returns a rule that fails the definition.
func mistake(err error) Rule {
	return stacking("", decl.StageContent, func(*decl.Checks, *decl.Rule) (decl.Test, error) { return nil, err })
}

// failUnless returns a test that gives failure for a value that is not ok.
func failUnless(failure *decl.Failure, ok func(s *decl.Subject) bool) decl.Test {
	return func(s *decl.Subject) error {
		if ok(s) {
			return nil
		}
		return failure
	}
}

// needText is the mistake of putting a rule about text on a control that has none.
func needText(c *decl.Checks, r *decl.Rule) error {
	if !c.Control.HasOneText() {
		return errors.New("the " + r.Code + " rule needs a control with one text value: remove it")
	}
	return nil
}
