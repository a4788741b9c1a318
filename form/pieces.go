package form

import (
	"context"
	"html/template"
	"io"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/render"
)

// A Piece is part of a rendered form, for a page that lays the form out itself.
// It is a templ component, and html/template takes it as {{.Form.Start.HTML}}.
type Piece struct {
	piece render.Piece
}

// Render writes the piece.
func (p Piece) Render(ctx context.Context, w io.Writer) error { return p.piece.Render(ctx, w) }

// String is what a template prints when .HTML is left out. It says so.
func (Piece) String() string { return "[form piece: add .HTML to render it]" }

// HTML renders the piece for html/template, in the context of the state's request.
func (p Piece) HTML() (template.HTML, error) { return p.piece.HTML() }

// Render writes the whole form, so a State is a templ component.
func (s *State[T]) Render(ctx context.Context, w io.Writer) error { return s.form.Render(ctx, w) }

// HTML renders the whole form for html/template, in the context of the state's request.
func (s *State[T]) HTML() (template.HTML, error) { return s.form.HTML() }

// Start is the form's start tag and its own hidden fields.
func (s *State[T]) Start() Piece { return Piece{s.form.Start()} }

// Summary is the list of errors, or nothing.
func (s *State[T]) Summary() Piece { return Piece{s.form.Summary()} }

// Rest is every control not rendered since Start, apart from the form's buttons.
func (s *State[T]) Rest() Piece { return Piece{s.form.Rest()} }

// Buttons is those of the form's buttons not rendered since Start.
func (s *State[T]) Buttons() Piece { return Piece{s.form.Buttons()} }

// End is the form's end tag.
func (s *State[T]) End() Piece { return Piece{s.form.End()} }

// A Field is one control of a state. As a [Piece] it is the label, hint, error and control together.
type Field struct {
	Piece
	field render.Field
}

func newField(f render.Field) Field { return Field{Piece: Piece{f.Whole()}, field: f} }

// Field returns the control with a key such as "email", "address" or
// "items.2.qty". When the form has none, rendering any of it is an error.
// One that is not [Field.Shown] renders nothing.
func (s *State[T]) Field(key string) Field { return newField(s.form.Field(key)) }

// Shown reports whether the field is on this request's page, for a layout that puts markup
// of its own around it. It is false when AllowIf forbids the field, or it is on another page.
func (f Field) Shown() bool { return f.field.Shown() }

// Label is the field's label, or the legend of a fieldset.
func (f Field) Label() Piece { return Piece{f.field.Label()} }

// Hint is the field's hint, or nothing.
func (f Field) Hint() Piece { return Piece{f.field.Hint()} }

// Error is the field's error, or nothing.
func (f Field) Error() Piece { return Piece{f.field.Error()} }

// Control is the control alone.
func (f Field) Control() Piece { return Piece{f.field.Control()} }

// View returns the control's attributes, value and choices, for writing its
// markup by hand. Like rendering the control, it takes the field out of [State.Rest].
// It fails for a field that is not [Field.Shown].
func (f Field) View(ctx context.Context) (controls.View, error) { return f.field.View(ctx) }

// A Row is one row of a Repeat, for laying rows out by hand, as in a table.
type Row struct {
	row render.Row
}

// Rows returns the rows of a Repeat.
func (f Field) Rows() []Row {
	var rows []Row
	for _, row := range f.field.Rows() {
		rows = append(rows, Row{row})
	}
	return rows
}

// AddButton is a Repeat's add button. Rendering it takes the Repeat out of [State.Rest].
func (f Field) AddButton() Piece { return Piece{f.field.AddButton()} }

// Field returns the row's control with a key such as "qty".
func (r Row) Field(key string) Field { return newField(r.row.Field(key)) }

// Rest is the row's controls not rendered yet, its buttons, and the hidden
// field that ties it to a stored row. Every row laid out by hand must end with it.
func (r Row) Rest() Piece { return Piece{r.row.Rest()} }
