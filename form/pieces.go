package form

import (
	"context"
	"fmt"
	"html/template"
	"io"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
)

// A Piece is part of a rendered form, for a page that lays the form out itself.
// It is a templ component, and html/template takes it as {{.Form.Start.HTML}}.
type Piece struct {
	s    *state
	draw func(*renderer)
	err  error
}

// Render writes the piece.
func (p Piece) Render(ctx context.Context, w io.Writer) error {
	if p.err != nil || p.s == nil {
		return p.err
	}
	r := p.s.newRenderer(ctx, w)
	defer r.release()
	p.draw(r)
	r.b.Fail(r.err)
	return r.b.Flush()
}

// String is what a template prints when .HTML is left out. It says so.
func (Piece) String() string { return "[form piece: add .HTML to render it]" }

// HTML renders the piece for html/template, in the context of the state's request.
func (p Piece) HTML() (template.HTML, error) { return p.s.html(p) }

// HTML renders the whole form for html/template, in the context of the state's request.
func (s *state) HTML() (template.HTML, error) { return s.html(s) }

func (s *state) html(c controls.Component) (template.HTML, error) {
	if s == nil {
		return "", nil
	}
	var out strings.Builder
	err := c.Render(s.subject.Context, &out)
	return template.HTML(out.String()), err
}

func (s *state) piece(draw func(*renderer)) Piece { return Piece{s: s, draw: draw} }

// forgetDrawn lets each pass over the form give the same output.
func (s *state) forgetDrawn() { s.root.each(func(p place) { p.data().set(drawn, false) }) }

// Start is the form's start tag and its own hidden fields.
func (s *state) Start() Piece {
	return s.piece(func(r *renderer) {
		s.forgetDrawn()
		r.start()
	})
}

// Summary is the list of errors, or nothing.
func (s *state) Summary() Piece { return s.piece((*renderer).summary) }

// Rest is every control not rendered since Start, apart from the form's buttons.
func (s *state) Rest() Piece {
	return s.piece(func(r *renderer) {
		r.rest = true
		r.nodes(&s.root, s.root.scope.top)
	})
}

// Buttons is those of the form's buttons not rendered since Start.
func (s *state) Buttons() Piece {
	return s.piece(func(r *renderer) {
		var buttons []*node
		for _, n := range s.root.scope.top {
			if n.Kind == decl.Button && !s.root.cells[n.cell].is(drawn) {
				buttons = append(buttons, n)
			}
		}
		r.nodes(&s.root, buttons)
	})
}

// End is the form's end tag.
func (s *state) End() Piece {
	return s.piece(func(r *renderer) {
		s.forgetDrawn()
		r.b.Raw("</form>") // Another builder opened it.
	})
}

// A Field is one control of a state. As a [Piece] it is the label, hint, error and control together.
type Field struct {
	Piece
	at place
}

// Field returns the control with a key such as "email", "address" or
// "items.2.qty". When there is none, rendering any of it is an error.
func (s *state) Field(key string) Field {
	p, row := s.root.find(key)
	if p.node == nil || row != nil {
		return Field{Piece: Piece{s: s, err: fmt.Errorf("form %q has no field %q", s.name, key)}}
	}
	return Field{at: p, Piece: s.piece(func(r *renderer) {
		p.data().marks |= drawn
		r.node(p)
	})}
}

func (f Field) piece(draw func(*renderer, *frame)) Piece {
	piece := f.Piece
	piece.draw = func(r *renderer) {
		draw(r, r.enter(f.at))
		r.leave()
	}
	return piece
}

func (f Field) part(kind partKind) Piece {
	return f.piece(func(r *renderer, fr *frame) { r.part(kind, fr) })
}

// Label is the field's label, or the legend of a fieldset.
func (f Field) Label() Piece { return f.part(labelPart) }

// Hint is the field's hint, or nothing.
func (f Field) Hint() Piece { return f.part(hintPart) }

// Error is the field's error, or nothing.
func (f Field) Error() Piece { return f.part(errorPart) }

// Control is the control alone.
func (f Field) Control() Piece {
	return f.piece(func(r *renderer, fr *frame) {
		f.at.data().marks |= drawn
		r.control(fr)
	})
}

// View returns the control's attributes, value and choices, for writing its
// markup by hand. Like rendering the control, it takes the field out of [State.Rest].
func (f Field) View(ctx context.Context) (controls.View, error) {
	if f.err != nil {
		return controls.View{}, f.err
	}
	f.at.data().marks |= drawn
	r, fr := f.s.newRenderer(ctx, io.Discard), new(frame) // The view keeps r, so it is not released.
	r.describe(fr, f.at)
	r.fieldAttrs(fr, func(name, value string) { fr.view.FieldAttrs = fr.view.FieldAttrs.With(name, value) })
	fr.view.Body = func(b *htmlbuilder.Builder) { b.Fail(f.Control().Render(ctx, b.RawWriter())) }
	return opaque.Wrap[controls.View](&fr.view), r.err
}

// A Row is one row of a Repeat, for laying rows out by hand, as in a table.
type Row struct {
	s   *state
	rec *record
}

// Rows returns the rows of a Repeat.
func (f Field) Rows() []Row {
	if f.err != nil {
		return nil
	}
	var rows []Row
	for _, rec := range f.at.rows() {
		rows = append(rows, Row{f.s, rec})
	}
	return rows
}

// AddButton is a Repeat's add button. Rendering it takes the Repeat out of [State.Rest].
func (f Field) AddButton() Piece {
	return f.piece(func(r *renderer, _ *frame) {
		if f.at.Kind == decl.Repeat {
			f.at.data().marks |= drawn
			r.addButton(f.at)
		}
	})
}

// Field returns the row's control with a key such as "qty".
func (r Row) Field(key string) Field {
	return r.s.Field(r.rec.keyPrefix() + key)
}

// Rest is the row's controls not rendered yet, its remove button, and the hidden
// field that ties it to a stored row. Every row laid out by hand must end with it.
func (r Row) Rest() Piece {
	return r.s.piece(func(rr *renderer) {
		rr.rest = true
		rr.nodes(r.rec, r.rec.scope.top)
		rr.rowButtons(r.rec)
	})
}
