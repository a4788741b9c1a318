package controls

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// Affix shows a unit or symbol before and after the box, and has screen readers read it with the box.
// Either may be "". It is no part of the value.
func (l line[C]) Affix(before, after string) C { return l.withAffix(before, after) }

// Affix shows a unit or symbol before and after the box, and has screen readers read it with the box.
// Either may be "". It is no part of the value.
func (n numeric[C, N]) Affix(before, after string) C { return n.withAffix(before, after) }

// Affix shows text before and after the box, and has screen readers read it with the box.
// Either may be "". It is no part of the value.
func (t TextAreaControl) Affix(before, after string) TextAreaControl {
	return t.withAffix(before, after)
}

func (h holder[C]) withAffix(before, after string) C {
	return h.with(func(c *decl.Control) { c.Affix = &decl.Affix{Before: before, After: after} })
}

// affix returns the declared affix, translated.
func (v *view) affix() decl.Affix {
	declared := v.Checks.Control.Affix
	if declared == nil {
		return decl.Affix{}
	}
	return decl.Affix{Before: v.Words.Own(declared.Before), After: v.Words.Own(declared.After)}
}

// writeBox writes the input or text area, with what stands beside it.
func (v *view) writeBox(b *htmlbuilder.Builder, affix decl.Affix) {
	if affix == (decl.Affix{}) && !v.showsReveal() {
		v.writeElement(b)
		return
	}
	// The ids do not say which side a text is on, so that the box's tag is the same in every language.
	var beforeID, afterID string
	switch id := v.ID.String() + decl.PartID + "affix"; {
	case affix.Before != "" && affix.After != "":
		beforeID, afterID = id, id+"2"
	case affix.Before != "":
		beforeID = id
	case affix.After != "":
		afterID = id
	}
	b.Open("div").OptionalAttr("class", v.Classes.Theme.Addons.InputGroup).OptionalAttr("dir", v.affixDirection())
	v.writeAffix(b, beforeID, affix.Before)
	v.describedBy(decl.Tokens(beforeID, afterID)).writeElement(b)
	v.writeAffix(b, afterID, affix.After)
	if v.showsReveal() {
		v.writeReveal(b)
	}
	b.Close("div")
}

// affixDirection keeps "https://" on the left of an address, which runs left to right on any page.
// It is "" to follow the page, as a currency's symbol does.
func (v *view) affixDirection() string {
	control := v.Checks.Control
	if declared, ok := control.Attrs.Get("dir"); ok && control.Money == nil {
		return declared
	}
	switch control.Type {
	case "email", "url", "tel":
		return "ltr"
	}
	return ""
}

func (v *view) writeElement(b *htmlbuilder.Builder) {
	if v.Checks.Type != "textarea" {
		v.open(b, "input")
		return
	}
	v.open(b, "textarea")
	v.writeTextArea(b)
}

// writeAffix isolates the text, so that "US$" keeps its order on a right-to-left page.
func (v *view) writeAffix(b *htmlbuilder.Builder, id, text string) {
	if text != "" {
		b.Open("span").Attr("id", id).OptionalAttr("class", v.Classes.Theme.Addons.Affix)
		b.Open("bdi").Text(text).Close("bdi").Close("span")
	}
}

// describedBy returns a copy of v that more elements describe.
func (v *view) describedBy(ids string) *view {
	described := *v
	described.Beside = decl.Tokens(ids, v.Beside)
	return &described
}
