package controls

import (
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// fixedAttrs gives add the attributes that are the same whatever readable value is shown.
func (v *view) fixedAttrs(add func(name, value string)) {
	checks, control := v.Checks, v.Checks.Control
	flag := func(name string, on bool) {
		if on {
			add(name, "")
		}
	}
	optional := func(name, value string) {
		if value != "" {
			add(name, value)
		}
	}
	unreadable, single := v.unreadable(), !control.IsBoxes()
	if unreadable {
		add("type", "text")
	} else if v.isInput() {
		add("type", checks.Type)
	}
	if single {
		add("id", v.ID.String())
	}
	optional("name", v.Key.String())
	class := decl.Tokens(v.Classes.Control, control.Class)
	if v.Invalid {
		class = decl.Tokens(class, v.Classes.Invalid)
	}
	optional("class", class)
	flag("multiple", control.IsList() && single && checks.Type != "text")
	flag("required", checks.BrowserRequired && !v.Optional && !v.disabled())
	flag("disabled", v.disabled())
	flag("readonly", v.ReadOnly && checks.Takes("readonly"))
	if !unreadable {
		for _, a := range checks.Attrs {
			add(a.Name, a.Value)
		}
	}
	flag("data-fw-spaces", control.KeepSpaces) // For the script's conditions.
	if isPeriod(checks) {
		optional("placeholder", v.periodPlaceholder())
	}
	if v.needsDirection() {
		add("dir", "ltr")
	}
	for _, a := range control.Attrs {
		switch a.Name {
		case "placeholder":
			if checks.Takes(a.Name) {
				optional(a.Name, v.Words.Own(a.Value))
			}
		case "title", "aria-label":
			optional(a.Name, v.Words.Own(a.Value))
		case "autofocus":
			flag(a.Name, single && !v.Autofocus)
		default:
			add(a.Name, a.Value)
		}
	}
	if checks.Type == "hidden" {
		return
	}
	if single && !control.Fieldset { // Otherwise the fieldset has it.
		optional("aria-describedby", (*decl.View)(v).DescribedBy())
	}
	flag("autofocus", single && v.Autofocus)
	if v.Invalid {
		add("aria-invalid", "true")
	}
}

// valueAttrs gives add the attributes that depend on the value shown.
func (v *view) valueAttrs(add func(name, value string)) {
	switch text := v.value(); {
	case !v.isInput():
	case v.Checks.Control.Kind == decl.Checkbox:
		add("value", decl.Ticked)
		if ticked, _ := decl.ParseBool(strings.TrimSpace(text)); ticked {
			add("checked", "")
		}
	case v.Checks.Control.Kind == decl.Input:
		if anchor := v.gridAnchor(); anchor != "" {
			add("min", anchor)
		}
		if text != "" {
			add("value", text)
		}
	}
}

func (v *view) isInput() bool {
	t := v.Checks.Type
	return t != "" && t != "select" && t != "textarea"
}

func (v *view) disabled() bool {
	return v.Disabled || v.ReadOnly && !v.Checks.Takes("readonly") && v.Checks.Type != "hidden" && v.Checks.Control.Kind != decl.Button
}

// isPicker reports whether the browser reads the value as a number, date or time, and can show none.
func (v *view) isPicker() bool {
	return v.Checks.Scale != 0 && v.Checks.Type != "" && v.Checks.Type != "range" && v.Checks.Takes("step")
}

// needsDirection reports whether a right-to-left page would turn the parts of
// the value around. Firefox and WebKit show 09:30 as 30:09.
func (v *view) needsDirection() bool {
	_, hasOwn := v.Checks.Control.Attrs.Get("dir")
	return !hasOwn && v.isPicker() && v.Checks.Scale != htmlvalue.Number
}

// unreadable reports whether the browser would blank the text. It is then shown
// in a plain text box, so that nothing typed is lost.
func (v *view) unreadable() bool {
	mayBeMisspelled := v.Suspect || isPeriod(v.Checks) // A valid month may have been typed as 06/2025.
	if !mayBeMisspelled || !v.isPicker() || v.value() == "" {
		return false
	}
	_, ok := v.Checks.Scale.Parse(v.value())
	return !ok
}

// gridAnchor returns a min attribute that pins the browser's step grid to the
// server's, or "" when none is needed. Without a min, browsers count steps from
// the value attribute, so showing an off-step value would move the grid.
func (v *view) gridAnchor() string {
	c := v.Checks
	if c.Min.Shown || !c.Step.Shown && !c.Whole || !v.isPicker() || v.unreadable() {
		return ""
	}
	step := htmlvalue.Int(1)
	if c.Step.Shown {
		step = c.Step.Position
	}
	position, _ := c.Scale.Parse(v.value()) // Blank counts from the scale's origin.
	if c.Scale.OnStep(position, c.Min.Position, step) {
		return ""
	}
	return c.Scale.Format(c.Scale.GridFloor(position, c.Min.Position, step))
}
