package controls

import (
	"context"
	"fmt"
	"reflect"

	"github.com/formwork/formwork/internal/decl"
)

// Base gives an application's control the shared setters and a definition.
// C is the control's type, and S holds its own settings (struct{} for none).
// C embeds Base, has no other fields, and adds a Render method:
//
//	type Stars struct{ controls.Base[Stars, int] }
//
//	func (s Stars) Count(n int) Stars { return s.WithSettings(n) }
//	func (s Stars) Render(b *htmlbuilder.Builder, v controls.View) { ... }
//
// Settings live in Base so that every chained call carries them along.
//
// The control's value is one trimmed text, which takes any rule and binds as a
// [Hidden] control's does. Implement [Converter] to read it differently.
type Base[C, S any] struct{ box[C] }

// Define returns a new control of a type that embeds [Base].
// It panics if C is not such a type.
func Define[C, S any](name, label string, settings S) C {
	if t := reflect.TypeFor[C](); t.Kind() != reflect.Struct || t.NumField() != 1 || t.Field(0).Type != reflect.TypeFor[Base[C, S]]() {
		panic(fmt.Sprintf("controls: %s must be a struct of just an embedded controls.Base[%s, %s]: keep other data in its settings",
			t, t.Name(), reflect.TypeFor[S]()))
	}
	return define[C](decl.Control{Name: name, Label: label, Codec: textCodec{}, Settings: settings})
}

// Settings returns the control's own settings.
func (b Base[C, S]) Settings() (settings S) {
	if b.declared != nil {
		settings, _ = b.declared.Settings.(S)
	}
	return settings
}

// WithSettings returns a copy of the control with other settings.
func (b Base[C, S]) WithSettings(settings S) C {
	return b.with(func(c *decl.Control) { c.Settings = settings })
}

// Default sets the value that a blank form shows.
func (b Base[C, S]) Default(value string) C { return b.withDefault(value) }

// InFieldset puts a control that has several inputs in a fieldset, with its label as the legend.
func (b Base[C, S]) InFieldset() C { return b.with(func(c *decl.Control) { c.Fieldset = true }) }

// A Converter is a control whose value is not simply the text that was sent,
// such as a date entered in three boxes that share one name.
type Converter interface {
	FormControl
	// Parse makes the value, "" for blank, from the texts sent under the control's
	// key. They are valid UTF-8 without control characters, and not all blank.
	// It refuses them with [rules.Reject]; any other error is the server's.
	Parse(ctx context.Context, sent []string) (value string, err error)
	// Format makes the texts to show from a stored value, which is never blank.
	Format(ctx context.Context, value string) []string
}
