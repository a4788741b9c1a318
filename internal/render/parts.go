package render

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// A partKind is an element around a control, whose markup a theme may replace.
type partKind uint8

const (
	fieldPart partKind = iota
	labelPart
	hintPart
	errorPart
	partCount
)

func (f *frame) tag(kind partKind) string {
	switch {
	case kind == fieldPart && f.InFieldset() && (f.has(labelPart) || f.IsBoxes()):
		return "fieldset"
	case kind == labelPart && f.InFieldset():
		return "legend"
	case kind == labelPart:
		return "label"
	}
	return "div"
}

func (f *frame) has(kind partKind) bool {
	switch kind {
	case labelPart:
		return f.Label != "" || f.RichLabel != nil
	case hintPart:
		return f.view.HasHint
	case errorPart:
		return f.view.Invalid
	}
	return true
}

func (s *Style) override(kind partKind) Override {
	switch kind {
	case fieldPart:
		return s.RenderField
	case labelPart:
		return s.RenderLabel
	case hintPart:
		return s.RenderHint
	default:
		return s.RenderError
	}
}

func (r *renderer) part(kind partKind, f *frame) {
	if !f.has(kind) {
		return
	}
	tag := f.tag(kind)
	if render := r.style.override(kind); render != nil {
		render(&r.b, Element{
			Tag: tag, Key: f.view.Key.String(), Invalid: f.view.Invalid,
			Required:   isAlwaysRequired(f.Node, f.view.Checks) && !f.isSparedRequired(),
			WriteAttrs: func(*htmlbuilder.Builder) { r.partAttrs(kind, f) },
			WriteContent: func(*htmlbuilder.Builder) {
				r.fixedContent(kind, f)
				r.varyingContent(kind, f)
			},
		})
		return
	}
	f.view.Once(&r.b, r.partMemo(kind, f), func() {
		r.b.Open(tag)
		r.partAttrs(kind, f)
		r.fixedContent(kind, f)
	})
	r.varyingContent(kind, f)
	r.b.Close(tag)
}

func (r *renderer) partAttrs(kind partKind, f *frame) {
	b := &r.b
	switch kind {
	case fieldPart:
		r.fieldAttrs(f, r.attr)
	case labelPart:
		b.OptionalAttr("class", f.view.Classes.Label)
		if !f.InFieldset() {
			b.Attr("for", f.view.ID.String())
		}
	case hintPart:
		b.Attr("id", f.view.ID.String()+decl.HintID).OptionalAttr("class", r.hintClass(f))
	case errorPart:
		b.Attr("id", f.view.ID.String()+decl.ErrorID).OptionalAttr("class", r.style.Error)
	}
}

// fieldAttrs gives add the attributes of the element around a field.
func (r *renderer) fieldAttrs(f *frame, add func(name, value string)) {
	v, class := &f.view, f.view.Classes.Field
	if v.Invalid {
		class = r.invalidFieldClass(f, class)
	}
	add("id", v.ID.String()+decl.FieldID)
	if class != "" {
		add("class", class)
	}
	if f.InFieldset() && v.DescribedBy() != "" {
		add("aria-describedby", v.DescribedBy())
	}
	if f.IsField() {
		add("data-fw-field", v.Key.String())
	} else if f.IsContainer() {
		for _, a := range f.Attrs {
			if a.Name == "title" || a.Name == "aria-label" {
				a.Value = v.Words.Own(a.Value)
			}
			add(a.Name, a.Value)
		}
		if v.Invalid {
			add("tabindex", "-1") // So that the summary's link can give it focus.
		}
	}
	f.conditionAttrs(add)
	f.dependencyAttrs(add)
	if f.IsFile() {
		r.sizeLimitAttrs(f, add)
	}
}

// fixedContent writes the start of a part, which is the same for every value.
func (r *renderer) fixedContent(kind partKind, f *frame) {
	b := &r.b
	switch kind {
	case fieldPart:
		r.part(labelPart, f)
		if f.isCell {
			r.stackedCaption(f)
		} else {
			r.part(hintPart, f)
		}
	case labelPart:
		f.view.WriteLabel(b)
		r.nameRow(f)
	case hintPart:
		if f.RichHint != nil {
			b.Fail(f.RichHint.Render(r.ctx, b.RawWriter()))
		} else {
			b.Text(f.view.Words.Own(f.Hint))
		}
		for i, hint := range f.hints {
			r.line(i > 0 || f.RichHint != nil || f.Hint != "", hint)
		}
		if f.IsFile() {
			r.fileHints(f.Field, f.RichHint != nil || f.Hint != "")
		}
	}
}

func (r *renderer) varyingContent(kind partKind, f *frame) {
	switch kind {
	case fieldPart:
		if f.isCell {
			r.cellContent(f)
			return
		}
		if f.view.Invalid {
			r.part(errorPart, f)
		}
		r.control(f)
	case errorPart:
		errs := r.sub.ErrorsAt(f.Field)
		for i := range errs {
			r.line(i > 0, errs[i].Message)
		}
	}
}

func (r *renderer) line(afterAnother bool, text string) {
	if afterAnother {
		r.b.Text(" ").Open("br")
	}
	r.b.Text(text)
}
