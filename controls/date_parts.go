package controls

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// Parts asks for the day, month and year in three boxes, in the order of the user's region.
// That suits a date that people know, such as a birthday. The month may be typed as a name.
// The control binds as before, and JSON still sends one date. Only the server checks its limits.
func (d DateControl) Parts() DateControl {
	return d.with(func(c *decl.Control) {
		if c.Type == "month" || c.Type == "week" {
			c.Mistake = cmp.Or(c.Mistake, errors.New("only a Date has a day, month and year: remove Parts"))
		}
		c.Type, c.Codec, c.Fieldset = "text", partsCodec{}, true
		c.Style = func(classes *decl.Classes, t *decl.Theme, _ *decl.Checks) { classes.Label = t.Legend }
	})
}

// Render implements [FormControl].
func (DateControl) Render(b *htmlbuilder.Builder, v View) {
	if _, inParts := v.data().Checks.Control.Codec.(partsCodec); inParts {
		renderParts(b, v.data())
	} else {
		renderInput(b, v)
	}
}

var partLabels = [...]*locale.Message{day: {ID: "text.part.day"}, month: {ID: "text.part.month"}, year: {ID: "text.part.year"}}

func renderParts(b *htmlbuilder.Builder, v *view) {
	region, theme := v.Words.Locale(), v.Classes.Theme
	order, texts := orderOf(region), splitParts(region, v.Texts)
	var faulty []datePart
	if v.Invalid {
		_, faulty = texts.read(region)
	}
	b.Open("div").OptionalAttr("class", theme.Addons.DateParts)
	for i, part := range order.parts {
		box := *v
		box.Texts = texts[part : part+1]
		box.Invalid = v.Invalid && (len(faulty) == 0 || slices.Contains(faulty, part))
		if i > 0 {
			box.ID.Rest += decl.PartID + part.String()
		}
		b.Open("div").OptionalAttr("class", theme.Addons.DatePart)
		b.Open("label").OptionalAttr("class", theme.Addons.DatePartLabel).Attr("for", box.ID.String()).Text(v.Words.Say(partLabels[part])).Close("label")
		box.writePart(b, part, i == 0)
		b.Close("div")
	}
	// The order goes with the texts, so that a change of language cannot swap the day and month.
	b.Open("input").Attr("type", "hidden").Attr("name", v.Key.String()).Attr("value", order.name)
	b.Flag("disabled", v.disabled()).Flag("data-fw-order", true)
	b.Close("div")
}

// writePart writes one box, with those of the control's attributes that suit it.
func (v *view) writePart(b *htmlbuilder.Builder, part datePart, isFirst bool) {
	write := writeTo(b)
	b.Open("input")
	v.fixedAttrs(func(name, value string) {
		switch {
		case name == "placeholder", name == "aria-label", name == "autofocus" && !isFirst:
		case name == "autocomplete" && strings.HasSuffix(value, "bday"):
			write(name, value+"-"+part.String())
		default:
			write(name, value)
		}
	})
	if _, declared := v.Checks.Control.Attrs.Get("inputmode"); !declared {
		write("inputmode", "numeric")
	}
	v.valueAttrs(write)
}
