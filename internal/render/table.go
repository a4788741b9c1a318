package render

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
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
	outer := r.tableRow
	for _, row := range list.Rows() {
		r.tableRow = row
		r.cells(row, columns)
	}
	r.tableRow = outer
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
		r.caption(n)
		b.Close("th")
	}
	noHeading()
	b.Close("tr").Close("thead")
}

// caption writes a column's label and hint.
func (r *renderer) caption(n *plan.Node) {
	r.b.Open("span")
	if isAlwaysRequired(n, n.Checks) && !r.Locks(n) {
		r.b.OptionalAttr("class", r.style.RequiredLabel)
	}
	r.b.Text(r.Own(n.Label)).Close("span")
	if hasHintInCaption(n) {
		r.b.Text(" ").Open("small").OptionalAttr("class", r.style.Table.Hint).Text(r.Own(n.Hint)).Close("small")
	}
}

func hasHintInCaption(n *plan.Node) bool { return n.Hint != "" && n.RichHint == nil && n.Label != "" }

func (r *renderer) cells(row *submission.Record, columns []*plan.Node) {
	b := &r.b
	b.Open("tr").Attr("id", r.namesOf(row).id).OptionalAttr("class", r.style.Table.Row)
	r.rowHeading(row)
	for _, n := range columns {
		b.Open("td").OptionalAttr("class", r.style.Table.Cell)
		r.nodes(row, []*plan.Node{n})
		b.Close("td")
	}
	b.Open("td").OptionalAttr("class", r.style.Table.Cell)
	for _, n := range row.Scope.Top {
		if n.IsHidden() {
			r.nodes(row, []*plan.Node{n})
		}
	}
	r.rowButtons(row)
	b.Close("td").Close("tr")
}

// rowHeading shows the row's number beside the columns, and its whole name when it is stacked.
func (r *renderer) rowHeading(row *submission.Record) {
	name := r.rowText(row, "text.row", "")
	r.b.Open("th").Attr("scope", "row").OptionalAttr("class", r.style.Table.RowHeading)
	if r.hidesCellLabels() {
		r.b.Open("span").Attr("class", r.style.Table.VisuallyHidden).Text(name).Close("span")
		r.b.Open("span").Attr("class", r.style.Table.WideOnly).Attr("aria-hidden", "true").Text(r.namesOf(row).number).Close("span")
		r.b.Open("span").Attr("class", r.style.Table.NarrowOnly).Attr("aria-hidden", "true").Text(name).Close("span")
	} else {
		r.b.Text(name)
	}
	r.b.Close("th")
}

// hidesCellLabels is false for a theme that lacks the classes. Each cell then shows its own label.
func (r *renderer) hidesCellLabels() bool {
	return r.style.Table.VisuallyHidden != "" && r.style.Table.WideOnly != "" && r.style.Table.NarrowOnly != ""
}

// describeCell gives a control that has a column to itself the classes of a cell.
func (r *renderer) describeCell(f *frame) {
	if f.Record != r.tableRow || f.Parent != f.Scope.Repeat || !r.hidesCellLabels() {
		return
	}
	classes := *f.view.Classes
	classes.Label = r.style.Table.VisuallyHidden
	if !f.IsContainer() {
		classes.Field = r.style.Table.Field
	}
	f.view.Classes, f.isCell = &classes, true
}

// cellContent puts the control first, so that no hint or error moves it out of line with its neighbours.
func (r *renderer) cellContent(f *frame) {
	r.part(labelPart, f)
	if f.Label != "" {
		r.b.Open("div").Attr("class", r.style.Table.NarrowOnly).Attr("aria-hidden", "true")
		r.caption(f.Node)
		r.b.Close("div")
	}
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
	r.b.Text(r.rowAside(f.Field)).Close("span")
}

// rowAside returns " (Line 2)" for a field in the table row being written, and otherwise "".
func (r *renderer) rowAside(f submission.Field) string {
	if f.Record != r.tableRow {
		return ""
	}
	return aside(r.rowText(f.Record, "text.row", ""))
}

func aside(text string) string { return " (" + text + ")" }

// invalidFieldClass is "" for a cell, as the theme's bar would push the control aside.
func (r *renderer) invalidFieldClass(f *frame, class string) string {
	if f.isCell {
		return class
	}
	return decl.Tokens(class, r.style.InvalidField)
}
