package decl

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/imagesize"
	"github.com/formwork/formwork/internal/pattern"
)

// Checks is a control's rules, compiled. It is immutable once Compile returns.
type Checks struct {
	Control  *Control
	Tools    Tools
	Location *time.Location

	// What the browser is told.
	Type            string
	Attrs           Attrs
	BrowserRequired bool
	Patterns        []*pattern.Pattern

	// What the server runs: Required on a blank value; otherwise Format, which
	// also converts, and then Others.
	Required Test
	Format   Test
	Others   []Check
	// Advice is the browser-only rules, which the server never enforces.
	Advice []Check
	// FormatRule words the failures of a codec that reads regional text.
	FormatRule *Rule

	Scale          htmlvalue.Scale
	Whole          bool // a Number that must be an integer
	Min, Max, Step Limit
	// MinSize and MaxSize bound the length of a text, or the count of options, files or rows.
	MinSize, MaxSize int
	MaxFileSize      int64
	// MinPicture and MaxPicture bound an uploaded picture. A side of 0 is free.
	MinPicture, MaxPicture imagesize.Size

	// Varies reports that each request needs CompileFor.
	Varies bool
}

// A Check is a test and the rule that it came from.
type Check struct {
	Test Test
	Rule *Rule
}

// A Limit is a position on the control's scale. Text is "" when there is none.
type Limit struct {
	Text     string
	Position htmlvalue.Decimal
	Shown    bool // the browser has it too
}

// Compile prepares the rules that are the same for every request.
func Compile(control *Control, tools Tools) (*Checks, error) {
	c, err := compile(control, tools, control.Rules, time.UTC)
	if err != nil {
		return nil, err
	}
	c.Varies = slices.ContainsFunc(control.Rules, func(r *Rule) bool {
		return r.Resolve != nil || r.Zoned && c.Scale == htmlvalue.DateTime
	})
	return c, c.checkCounter()
}

// CompileFor prepares all of the control's rules for one request.
func (c *Checks) CompileFor(ctx context.Context, loc *time.Location) (*Checks, error) {
	var rules []*Rule
	for _, declared := range c.Control.Rules {
		if declared.Resolve == nil {
			rules = append(rules, declared)
			continue
		}
		r, err := declared.Resolve(ctx)
		if err != nil {
			return nil, err
		}
		if r == nil {
			continue
		}
		if r.Resolve != nil || r.Other != "" || r.Stage == StageFormat || r.Code == "maxsize" {
			return nil, errors.New("rules.PerRequest cannot return a format, EqualTo, MaxSize or PerRequest: declare that rule on the control")
		}
		resolved := *r
		resolved.Side, resolved.Template = cmp.Or(declared.Side, r.Side), cmp.Or(declared.Template, r.Template)
		rules = append(rules, &resolved)
	}
	return compile(c.Control, c.Tools, rules, loc)
}

func compile(control *Control, tools Tools, declared []*Rule, loc *time.Location) (*Checks, error) {
	c := &Checks{Control: control, Tools: tools, Type: control.Type, Location: loc, MaxSize: -1}
	for _, r := range effective(declared) {
		test, err := r.Prepare(c, r)
		if err != nil {
			return nil, err
		}
		switch {
		case r.Side == Browser:
			c.Advice = append(c.Advice, Check{test, r})
		case r.Stage == StageFormat:
			c.Format, c.FormatRule = test, r
		case r.Stage == StageRequired:
			c.Required = test
		default:
			c.Others = append(c.Others, Check{test, r})
		}
	}
	// Without this the browser would apply a default step that the server does not.
	if !c.Step.Shown && !c.Whole && (c.Type == "number" || c.Type == "time" || c.Type == "datetime-local") {
		c.Attrs = c.Attrs.With("step", "any")
	}
	return c, nil
}

// effective drops replaced rules, keeping their messages, and sorts the rest by stage.
func effective(declared []*Rule) []*Rule {
	var rules []*Rule
	for _, r := range declared {
		if r.Resolve != nil {
			continue
		}
		kept := *r
		rules = slices.DeleteFunc(rules, func(earlier *Rule) bool {
			if r.replaces(earlier) && r.Code == earlier.Code {
				kept.Template = cmp.Or(kept.Template, earlier.Template)
			}
			return r.replaces(earlier)
		})
		rules = append(rules, &kept)
	}
	slices.SortStableFunc(rules, func(a, b *Rule) int { return cmp.Compare(a.Stage, b.Stage) })
	return rules
}

// Tell gives the browser r's attribute, unless r is left to the server or this type
// of control has no such attribute. It reports whether it did.
func (c *Checks) Tell(r *Rule, name, value string) bool {
	cutsOffPastes := name == "maxlength" && c.Control.Counter
	if c.LeavesToServer(r) || cutsOffPastes || !c.Takes(name) {
		return false
	}
	c.Attrs = c.Attrs.With(name, value)
	return true
}

// Takes reports whether HTML gives this type of control the attribute.
// An application's own control takes any.
func (c *Checks) Takes(attr string) bool {
	var attrs []string
	switch c.Type {
	case "":
		return c.Control.Kind == Input
	case "text", "search", "tel", "password", "email", "url":
		attrs = []string{"required", "readonly", "minlength", "maxlength", "pattern", "placeholder"}
	case "textarea":
		attrs = []string{"required", "readonly", "minlength", "maxlength", "placeholder"}
	case "number":
		attrs = []string{"required", "readonly", "min", "max", "step", "placeholder"}
	case "date", "month", "week", "time", "datetime-local":
		attrs = []string{"required", "readonly", "min", "max", "step"}
	case "range":
		attrs = []string{"min", "max", "step"}
	case "file":
		attrs = []string{"required", "accept"}
	case "select", "radio":
		attrs = []string{"required"}
	case "lookup": // With several values, its text box is blank once they are chosen.
		return attr == "readonly" || attr == "placeholder" || attr == "required" && c.Control.ChoosesOne()
	case "checkbox":
		return attr == "required" && c.Control.Kind == Checkbox
	}
	return slices.Contains(attrs, attr)
}

// Wraps reports whether the limits are a range of times that passes midnight.
func (c *Checks) Wraps() bool {
	return c.Scale == htmlvalue.Time && c.Min.Text != "" && c.Max.Text != "" && c.Min.Position.Cmp(c.Max.Position) > 0
}
