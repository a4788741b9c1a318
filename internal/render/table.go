package render

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/markup"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// table writes the rows of a list as a table: the row's number, a column for each control, and the row's buttons.
func (r *renderer) table(list submission.Field) {
	hasNoColumn := func(n *plan.Node) bool {
		isShown := func(row *submission.Record) bool { return r.isShown(row.Field(n)) }
		return n.IsHidden() || !slices.ContainsFunc(list.Rows(), isShown)
	}
	columns := slices.DeleteFunc(slices.Clone(list.Row.Top), hasNoColumn)
	r.b.Open("table").OptionalAttr("class", r.style.Table.Table).Attr("aria-label", r.Own(list.Title()))
	r.headings(columns)
	r.b.Open("tbody")
	outer, outerName := r.tableRow, r.tableRowName
	for _, row := range list.Rows() {
		r.tableRow, r.tableRowName = row, r.rowText(row, "text.row", "")
		r.cells(row, columns)
	}
	r.tableRow, r.tableRowName = outer, outerName
	r.b.Close("tbody").Close("table")
}

func (r *renderer) headings(columns []*plan.Node) {
	b := &r.b
	noHeading := func() { b.Open("td").OptionalAttr("class", r.style.Table.Heading).Close("td") }
	b.Open("thead").Open("tr")
	noHeading()
	for _, n := range columns {
		if n.Bare || n.Label == "" {
			noHeading()
			continue
		}
		b.Open("th").Attr("scope", "col").OptionalAttr("class", r.style.Table.Heading)
		r.caption(n, &r.Env)
		b.Close("th")
	}
	noHeading()
	b.Close("tr").Close("thead")
}

// caption writes a column's label and hint.
func (r *renderer) caption(n *plan.Node, words decl.Words) {
	r.b.Open("span")
	if isAlwaysRequired(n, n.Checks) && !r.Locks(n) {
		r.b.OptionalAttr("class", r.style.RequiredLabel)
	}
	r.b.Text(words.Own(n.Label)).Close("span")
	if hasHintInCaption(n) {
		r.b.Text(" ").Open("small").OptionalAttr("class", r.style.Table.Hint).Text(words.Own(n.Hint)).Close("small")
	}
}

func hasHintInCaption(n *plan.Node) bool { return n.Hint != "" && n.RichHint == nil && n.Label != "" }

func (r *renderer) cells(row *submission.Record, columns []*plan.Node) {
	r.openTableRow(row)
	for i := range columns {
		r.openCell()
		r.nodes(row, columns[i:i+1])
		r.b.Close("td")
	}
	r.openCell()
	for i, n := range row.Scope.Top {
		if n.IsHidden() {
			r.nodes(row, row.Scope.Top[i:i+1])
		}
	}
	r.rowButtons(row)
	r.b.Close("td").Close("tr")
}

func (r *renderer) openCell() {
	r.b.Once(&r.style.cell, func() { r.b.Open("td").OptionalAttr("class", r.style.Table.Cell) })
}

// openTableRow starts a row and writes its heading: its number beside the columns, and its whole name when it is stacked.
func (r *renderer) openTableRow(row *submission.Record) {
	b, classes, names := &r.b, &r.style.Table, r.namesOf(row)
	decl.Stamp(b, &r.style.tableRow, names.text(names.id), markup.Text{}, func(id, _ string) {
		b.Open("tr").Attr("id", id).OptionalAttr("class", classes.Row)
	})
	decl.Stamp(b, &r.style.rowHeading, markup.Text{Value: r.tableRowName}, names.text(names.number), func(name, number string) {
		b.Open("th").Attr("scope", "row").OptionalAttr("class", classes.RowHeading)
		if r.style.hidesCellLabels() {
			b.Open("span").Attr("class", classes.VisuallyHidden).Text(name).Close("span")
			b.Open("span").Attr("class", classes.WideOnly).Attr("aria-hidden", "true").Text(number).Close("span")
			b.Open("span").Attr("class", classes.NarrowOnly).Attr("aria-hidden", "true").Text(name).Close("span")
		} else {
			b.Text(name)
		}
		b.Close("th")
	})
}

// hidesCellLabels is false for a theme that lacks the classes. Each cell then shows its own label.
func (s *Style) hidesCellLabels() bool {
	return s.Table.VisuallyHidden != "" && s.Table.WideOnly != "" && s.Table.NarrowOnly != ""
}

// cellClasses returns the classes of n, which has a column to itself, given its usual ones.
func (s *Style) cellClasses(n *plan.Node, classes decl.Classes) *decl.Classes {
	classes.Label = s.Table.VisuallyHidden
	if !n.IsContainer() {
		classes.Field = s.Table.Field
	}
	return &classes
}

// describeCell completes the frame of a control in a row of a table.
func (r *renderer) describeCell(f *frame, style *nodeStyle) {
	f.view.RowName = r.tableRowName
	if style.cellClasses != nil {
		f.view.Classes, f.isCell = style.cellClasses, true
	}
}

// stackedCaption repeats the column's heading for narrow screens, where the cells are stacked.
func (r *renderer) stackedCaption(f *frame) {
	if f.Label != "" {
		r.b.Open("div").Attr("class", r.style.Table.NarrowOnly).Attr("aria-hidden", "true")
		r.caption(f.Node, f.view.Words)
		r.b.Close("div")
	}
}

// cellContent puts the control first, so that no hint or error moves it out of line with its neighbours.
func (r *renderer) cellContent(f *frame) {
	r.control(f)
	r.part(hintPart, f)
	r.part(errorPart, f)
}

// hintClass keeps a cell from repeating its column's hint, other than to screen readers.
func (r *renderer) hintClass(f *frame) string {
	if f.isCell && hasHintInCaption(f.Node) && len(f.hints) == 0 {
		return r.style.Table.VisuallyHidden
	}
	return r.style.Hint
}

// nameRow ends a label in a table with the name of its row, which no fieldset gives there.
func (r *renderer) nameRow(f *frame) {
	if f.Record != r.tableRow {
		return
	}
	r.b.Open("span")
	if !f.isCell {
		r.b.OptionalAttr("class", r.style.Table.VisuallyHidden)
	}
	r.b.Text(aside(f.view.RowName)).Close("span")
}

// rowAside returns " (Line 2)" for a field in the table row being written, and otherwise "".
func (r *renderer) rowAside(f submission.Field) string {
	if f.Record != r.tableRow {
		return ""
	}
	return aside(r.tableRowName)
}

func aside(text string) string { return " (" + text + ")" }

// invalidFieldClass is "" for a cell, as the theme's bar would push the control aside.
func (r *renderer) invalidFieldClass(f *frame, class string) string {
	if f.isCell {
		return class
	}
	return decl.Tokens(class, r.style.InvalidField)
}
