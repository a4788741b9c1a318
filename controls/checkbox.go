package controls

import (
	"fmt"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// CheckboxControl is a yes or no.
type CheckboxControl struct{ field[CheckboxControl] }

// Checkbox returns a box to tick. It is false when its key is absent, and a required one must be ticked.
func Checkbox(name, label string) CheckboxControl {
	return define[CheckboxControl](decl.Control{
		Kind: decl.Checkbox, Type: "checkbox", Name: name, Label: label, Codec: checkboxCodec{},
		Traits: decl.Traits{OmittedWhenBlank: true, Style: styleCheckbox},
	})
}

func styleCheckbox(c *decl.Classes, t *decl.Theme, _ *decl.Checks) {
	c.Field, c.Label, c.Control = t.CheckboxField, t.CheckboxLabel, t.Checkbox
}

// Default sets whether a blank form shows the box ticked.
func (c CheckboxControl) Default(ticked bool) CheckboxControl {
	if ticked {
		return c.withDefault(decl.Ticked)
	}
	return c.withDefault()
}

// Render implements [FormControl].
func (CheckboxControl) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

type checkboxCodec struct{}

var notYesOrNo = decl.Fail("boolean")

func (checkboxCodec) Read(s *decl.Subject, sent []string) error {
	if len(sent) == 0 {
		return nil
	}
	ticked, ok := decl.ParseBool(strings.TrimSpace(sent[len(sent)-1]))
	if !ok {
		return notYesOrNo
	}
	if ticked {
		s.Value.Text = decl.Ticked
	}
	return nil
}

func (checkboxCodec) Fit(_ *decl.Subject, value string) string { return value }

// Untouched takes an explicit "false", which no page sends, as an answer: it replaces a stored nil.
func (checkboxCodec) Untouched(got decl.Received, stored *decl.Value) bool {
	if !got.Readable || got.Value.Text != stored.Text {
		return false
	}
	return !stored.IsBlank() || !got.Present && !got.JSON
}

func (checkboxCodec) Spell(text string) (string, error) {
	ticked, known := decl.ParseBool(text)
	switch {
	case !known:
		return "", fmt.Errorf(`cannot be %q: use "true" or "false"`, text)
	case ticked:
		return decl.Ticked, nil
	}
	return "", nil
}
