package derive

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/rules"
)

// Declaration returns what c declares: nil for a nil control or a zero value.
func Declaration(c controls.FormControl) *decl.Control {
	if c == nil || !bind.Peek(reflect.ValueOf(c)).IsValid() {
		return nil
	}
	return opaque.Open(c.Definition())
}

// SplitSettings separates the settings among cs, such as form.UseValidator, from the controls.
func SplitSettings(cs []controls.FormControl) (tools decl.Tools, rest []controls.FormControl) {
	for _, c := range cs {
		if declared := Declaration(c); declared != nil && declared.Configure != nil {
			declared.Configure(&tools)
		} else {
			rest = append(rest, c)
		}
	}
	return tools, rest
}

// redeclare returns a control that renders as c does, with a changed declaration.
func redeclare(c controls.FormControl, change func(*decl.Control)) controls.FormControl {
	declared := *Declaration(c)
	change(&declared)
	if converter, ok := c.(controls.Converter); ok {
		return redeclaredConverter{converter, &declared}
	}
	return redeclared{c, &declared}
}

func addRules(c *decl.Control, more ...rules.Rule) {
	c.Rules = slices.Clone(c.Rules)
	for _, r := range more {
		c.Rules = append(c.Rules, opaque.Open(r))
	}
}

func childrenOf(c *decl.Control) []controls.FormControl {
	children := make([]controls.FormControl, len(c.Controls))
	for i, child := range c.Controls {
		children[i], _ = child.(controls.FormControl)
	}
	return children
}

type redeclared struct {
	controls.FormControl
	declared *decl.Control
}

func (r redeclared) Definition() controls.Definition {
	return opaque.Wrap[controls.Definition](r.declared)
}

// A redeclaredConverter keeps a control's own way of reading its value.
type redeclaredConverter struct {
	controls.Converter
	declared *decl.Control
}

func (r redeclaredConverter) Definition() controls.Definition {
	return opaque.Wrap[controls.Definition](r.declared)
}
