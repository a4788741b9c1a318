package render

import (
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// A Piece is part of a form. The zero Piece writes nothing. Package form documents each.
type Piece struct {
	form *Form
	draw func(*renderer)
	err  error
}

// Render writes the piece.
func (p Piece) Render(ctx context.Context, w io.Writer) error {
	if p.err != nil || p.form == nil {
		return p.err
	}
	r := p.form.newRenderer(ctx, w)
	defer r.release()
	p.draw(r)
	r.b.Fail(r.Err())
	return r.b.Flush()
}

// HTML renders the piece for html/template.
func (p Piece) HTML() (template.HTML, error) {
	if p.form == nil {
		return "", p.err
	}
	return p.form.html(p)
}

func (f *Form) piece(draw func(*renderer)) Piece { return Piece{form: f, draw: draw} }

// forgetDrawn lets each pass over the form give the same output.
func (r *renderer) forgetDrawn() {
	r.sub.Root.Each(func(f submission.Field) {
		f.SetDrawn(false)
		forgetDrawnButtons(f)
		f.SetCarried(false)
	})
	*r.offered = nil
}

// remains reports whether Rest has anything of f to write.
func (r *renderer) remains(f submission.Field) bool {
	if f.IsPage() {
		return true // Its heading alone is what is drawn.
	}
	isFormButton := f.IsButton() && f.Parent == nil
	if f.IsDrawn() || isFormButton {
		return false
	}
	for _, child := range f.Children {
		if r.isShown(f.Related(child)) && r.remains(f.Related(child)) {
			return true
		}
	}
	return !f.IsGroup()
}

// Start is the form's start tag and its own hidden fields.
func (f *Form) Start() Piece {
	return f.piece(func(r *renderer) {
		r.forgetDrawn()
		r.start()
	})
}

// Summary is the list of errors.
func (f *Form) Summary() Piece { return f.piece((*renderer).summary) }

// Rest is every control not drawn yet, apart from the form's buttons.
func (f *Form) Rest() Piece {
	return f.piece(func(r *renderer) {
		r.skipDrawn = true
		r.nodes(&r.sub.Root, r.RootScope.Top)
		r.carryHandWritten()
	})
}

// Buttons is the form's buttons not drawn yet.
func (f *Form) Buttons() Piece {
	return f.piece(func(r *renderer) {
		buttons := slices.DeleteFunc(r.formButtons(), func(n *plan.Node) bool { return r.sub.Root.Field(n).IsDrawn() })
		if r.HasPages() {
			r.pageButtons(buttons)
		} else {
			r.nodes(&r.sub.Root, buttons)
		}
	})
}

// formButtons returns the buttons that are in no group.
func (r *renderer) formButtons() []*plan.Node {
	return slices.DeleteFunc(slices.Clone(r.RootScope.Top), func(n *plan.Node) bool { return !n.IsButton() })
}

// End is the form's end tag.
func (f *Form) End() Piece {
	return f.piece(func(r *renderer) {
		r.carryHandWritten()
		r.shownList()
		r.forgetDrawn()
		r.b.Raw("</form>") // Another builder opened it.
	})
}

// A Field gives the pieces of one control.
type Field struct {
	form *Form
	at   submission.Field
	err  error // there is no such control
}

// Field returns the control with a rendered key.
func (f *Form) Field(key string) Field {
	at, row := f.Submission.Root.Find(key)
	if at.Node == nil || row != nil {
		return Field{form: f, err: fmt.Errorf("form %q has no field %q", f.Submission.Name, key)}
	}
	return Field{form: f, at: at}
}

// Shown reports whether the field's pieces write anything.
func (f Field) Shown() bool {
	if f.err != nil || f.form == nil {
		return false
	}
	r := f.form.newRenderer(f.form.Submission.Context(), io.Discard)
	defer r.release()
	return r.isOnPage(f.at)
}

// Whole is the label, hint, error and control together.
func (f Field) Whole() Piece {
	return Piece{form: f.form, err: f.err, draw: func(r *renderer) {
		if r.isOnPage(f.at) {
			f.at.SetDrawn(true)
			r.node(f.at)
		}
	}}
}

func (f Field) piece(draw func(*renderer, *frame)) Piece {
	return Piece{form: f.form, err: f.err, draw: func(r *renderer) {
		if r.isOnPage(f.at) {
			draw(r, r.enter(f.at))
			r.leave()
		}
	}}
}

func (f Field) part(kind partKind) Piece {
	return f.piece(func(r *renderer, fr *frame) { r.part(kind, fr) })
}

// Label is the field's label or legend.
func (f Field) Label() Piece { return f.part(labelPart) }

// Hint is the field's hint.
func (f Field) Hint() Piece { return f.part(hintPart) }

// Error is the field's error.
func (f Field) Error() Piece { return f.part(errorPart) }

// Control is the control alone.
func (f Field) Control() Piece {
	return f.piece(func(r *renderer, fr *frame) {
		fr.SetDrawn(true)
		r.control(fr)
	})
}

// AddButton is a list's add button.
func (f Field) AddButton() Piece {
	return f.piece(func(r *renderer, fr *frame) {
		if fr.IsRepeat() {
			fr.SetDrawn(true)
			r.addButton(fr.Field)
		}
	})
}

// ErrNotShown is why there is no view of a field that is not on the page.
var ErrNotShown = errors.New("the field is not shown in this request")

// View returns what the control would be drawn from, and counts it as drawn.
func (f Field) View(ctx context.Context) (controls.View, error) {
	if f.err != nil {
		return controls.View{}, f.err
	}
	f.at.SetDrawn(true)
	r, fr := f.form.newRenderer(ctx, io.Discard), new(frame) // The view keeps r, so it is not released.
	if r.restoreAccess != nil {
		defer r.restoreAccess()
	}
	if !r.isOnPage(f.at) {
		return controls.View{}, fmt.Errorf("form %q: %w: %q", r.Name, ErrNotShown, f.at.FullKey())
	}
	r.describe(fr, f.at)
	r.noteOffered(f.at)
	r.fieldAttrs(fr, func(name, value string) { fr.view.FieldAttrs = fr.view.FieldAttrs.With(name, value) })
	fr.view.Body = func(b *htmlbuilder.Builder) { b.Fail(f.Control().Render(ctx, b.RawWriter())) }
	return opaque.Wrap[controls.View](&fr.view), r.Err()
}

// A Row gives the pieces of one row of a list.
type Row struct {
	form   *Form
	record *submission.Record
}

// Rows returns the rows of a list.
func (f Field) Rows() (rows []Row) {
	if !f.Shown() {
		return nil
	}
	for _, record := range f.at.Rows() {
		rows = append(rows, Row{f.form, record})
	}
	return rows
}

// Field returns the row's control with a key such as "qty".
func (row Row) Field(key string) Field { return row.form.Field(row.record.KeyPrefix() + key) }

// Rest is the row's controls not drawn yet, its buttons and its hidden fields.
func (row Row) Rest() Piece {
	return row.form.piece(func(r *renderer) {
		if !r.isOnPage(row.record.List()) {
			return
		}
		r.skipDrawn = true
		r.nodes(row.record, row.record.Scope.Top)
		r.rowButtons(row.record)
	})
}
