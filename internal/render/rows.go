package render

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/markup"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// rows writes the rows of a list, and its add button.
func (r *renderer) rows(list submission.Field) {
	if list.Table && len(list.Rows()) > 0 {
		r.table(list)
	} else {
		r.fieldsets(list)
	}
	r.addButton(list)
}

func (r *renderer) fieldsets(list submission.Field) {
	for _, row := range list.Rows() {
		names := r.namesOf(row)
		decl.Stamp(&r.b, &r.style.row, names.text(names.id), r.rowMessage(row, "text.row", ""), func(id, legend string) {
			r.b.Open("fieldset").Attr("id", id).OptionalAttr("class", r.style.Row)
			r.b.Open("legend").OptionalAttr("class", r.style.RowLegend).Text(legend).Close("legend")
		})
		r.nodes(row, row.Scope.Top)
		r.rowButtons(row)
		r.b.Close("fieldset")
	}
}

// rowButtons writes a row's buttons, and its origin. That also keeps a
// row of unticked boxes, which would send nothing, from vanishing.
func (r *renderer) rowButtons(row *submission.Record) {
	list := row.List()
	if list.IsLocked() {
		return
	}
	r.origin(row)
	r.describeRowChange(row)
	r.lockedRowKey(row)
	r.rowButtonBar(row)
}

var originInput htmlbuilder.Memo

// origin starts the hidden input that ties a row to a stored one.
func (r *renderer) origin(row *submission.Record) {
	names, origin := r.namesOf(row), markup.Text{Value: row.Origin(), IsPlain: true}
	decl.Stamp(&r.b, &originInput, names.text(names.keyPrefix), origin, func(keyPrefix, origin string) {
		r.openHidden(keyPrefix+plan.OriginFlag.Key(), origin)
	})
}

// lockedRowKey sends a key whose control may be disabled. The origin alone
// would not find a row that someone else has changed, or of which the user may now see more.
func (r *renderer) lockedRowKey(row *submission.Record) {
	if !r.MergesEdits && !r.HasAccessRules || row.Scope.KeyField == nil {
		return
	}
	if key := row.Field(row.Scope.KeyField); key.IsDisabled || key.IsLocked() && !key.IsHidden() {
		r.hidden(key.FullKey(), key.Value().Text)
	}
}

func (r *renderer) addButton(list submission.Field) {
	if list.IsLocked() {
		return
	}
	if len(list.Rows()) == 0 {
		r.hidden(list.FullKey(), "") // Or a PATCH would take the list as left out, and keep its rows.
	}
	if !r.HasRoom(list) {
		return
	}
	r.openButtonBar()
	r.openSignalButton(list.Related(list.AddSignal).FullKey(), "add")
	r.describeRemoval(list)
	r.b.Text(r.Word(&decl.Failure{Message: locale.Message{ID: "text.add"}, Template: list.AddLabel}, list.Title()))
	r.b.Close("button").Close("div")
}
