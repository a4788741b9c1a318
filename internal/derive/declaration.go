package derive

import (
	"reflect"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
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
