package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// StaticControl is content between fields. It submits nothing.
type StaticControl struct{ element[StaticControl] }

var staticTraits = decl.Traits{
	Bare:  true,
	Style: func(c *decl.Classes, t *decl.Theme, _ *decl.Checks) { c.Control = t.Static },
}

// Paragraph returns a paragraph of text.
func Paragraph(text string) StaticControl {
	return define[StaticControl](decl.Control{Kind: decl.Static, Type: "p", Label: text, Traits: staticTraits})
}

// Content returns trusted markup.
func Content(c Component) StaticControl {
	return define[StaticControl](decl.Control{Kind: decl.Static, Type: "div", RichLabel: c, Traits: staticTraits})
}

// Render implements [FormControl].
func (StaticControl) Render(b *htmlbuilder.Builder, v View) {
	d := (*decl.View)(v.data())
	control := d.Checks.Control
	b.Open(control.Type).OptionalAttr("class", decl.Tokens(d.Classes.Control, control.Class))
	for _, a := range control.Attrs {
		b.Attr(a.Name, a.Value)
	}
	d.WriteLabel(b)
	b.Close(control.Type)
}
