package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// untyped has the setters of a control whose text the user does not type.
type untyped[C any] struct{ field[C] }

// Default sets the value that a blank form holds.
func (u untyped[C]) Default(value string) C { return u.withDefault(value) }

// Render implements [FormControl].
func (untyped[C]) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

// HiddenControl is a value that is not shown.
type HiddenControl struct{ untyped[HiddenControl] }

// Hidden returns a control that is not shown. Its value is the client's to change unless it is read-only.
func Hidden(name string) HiddenControl {
	return inputWith[HiddenControl](decl.Traits{Bare: true}, "hidden", name, "")
}

// ColorControl is a color.
type ColorControl struct{ untyped[ColorControl] }

// Color returns a color picker, which binds #rrggbb. Browsers show a blank one as black.
func Color(name, label string) ColorControl {
	return inputWith[ColorControl](decl.Traits{NeverBlank: true}, "color", name, label, rules.Color())
}
