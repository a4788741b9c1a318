package form

import (
	"cmp"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// body writes what is inside a group or list.
func (r *renderer) body(p place) {
	if p.Kind == decl.Group {
		r.nodes(p.rec, p.children)
		return
	}
	for _, row := range p.rows() {
		r.b.Open("fieldset").Attr("id", r.namesOf(row).id).OptionalAttr("class", r.look.Row)
		r.b.Open("legend").OptionalAttr("class", r.look.RowLegend).Text(r.rowText(row, "text.row", "")).Close("legend")
		r.nodes(row, row.scope.top)
		r.rowButtons(row)
		r.b.Close("fieldset")
	}
	r.addButton(p)
}

func (r *renderer) rowText(row *record, id, own string) string {
	number := locale.Param{Name: "number", Value: r.namesOf(row).number}
	label := cmp.Or(row.scope.list.RowLabel, row.scope.list.label())
	return r.word(&decl.Failure{Message: locale.Message{ID: id, Params: []locale.Param{number}}, Template: own}, label)
}

// rowButtons writes a row's remove button, and its origin. That also keeps a
// row of unticked boxes, which would send nothing, from vanishing.
func (r *renderer) rowButtons(row *record) {
	list := row.list()
	if list.locked() {
		return
	}
	key, _ := r.names(place{row, row.scope.origin})
	r.hidden(key, row.origin())
	if len(list.rows()) > r.checksOf(list.node).MinSize {
		r.openBar()
		key, _ = r.names(place{row, row.scope.remove})
		r.openSignal(key, "remove")
		r.b.Text(r.rowText(row, "text.remove", list.RemoveLabel)).Close("button").Close("div")
	}
}

func (r *renderer) addButton(list place) {
	if len(list.rows()) == 0 && !list.locked() {
		r.hidden(list.fullKey(), "") // Or a PATCH would take the list as left out, and keep its rows.
	}
	if most := r.checksOf(list.node).MaxSize; list.locked() || most >= 0 && len(list.rows()) >= most {
		return
	}
	r.openBar()
	r.openSignal(place{list.rec, list.add}.fullKey(), "add").Flag("autofocus", r.s.removedFrom == list)
	r.b.Text(r.word(&decl.Failure{Message: locale.Message{ID: "text.add"}, Template: list.AddLabel}, list.label()))
	r.b.Close("button").Close("div")
}
