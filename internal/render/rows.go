package render

import (
	"cmp"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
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
		decl.Stamp(&r.b, &r.style.row, r.namesOf(row).id, r.rowText(row, "text.row", ""), func(id, legend string) {
			r.b.Open("fieldset").Attr("id", id).OptionalAttr("class", r.style.Row)
			r.b.Open("legend").OptionalAttr("class", r.style.RowLegend).Text(legend).Close("legend")
		})
		r.nodes(row, row.Scope.Top)
		r.rowButtons(row)
		r.b.Close("fieldset")
	}
}

// A rowWording is a message about the rows of a list, with numberSlot in place of a row's number.
type rowWording struct {
	list     *plan.Node
	id, text string
}

const numberSlot = "\x00"

// rowText words the message id about a row, or the application's own template if it is not "".
func (r *renderer) rowText(row *submission.Record, id, own string) string {
	text, number := r.rowWording(row.Scope.Repeat, id, own), r.namesOf(row).number
	if before, after, found := strings.Cut(text, numberSlot); found {
		return r.join(before, number, strings.ReplaceAll(after, numberSlot, number))
	}
	return text
}

// rowWording words a message once for all the rows of a list.
func (r *renderer) rowWording(list *plan.Node, id, own string) string {
	for _, known := range r.rowWordings {
		if known.list == list && known.id == id {
			return known.text
		}
	}
	message := locale.Message{ID: id, Params: []locale.Param{{Name: "number", Value: numberSlot}}}
	text := r.Word(&decl.Failure{Message: message, Template: own}, cmp.Or(list.RowLabel, list.Title()))
	r.rowWordings = append(r.rowWordings, rowWording{list, id, text})
	return text
}

// rowButtons writes a row's buttons, and its origin. That also keeps a
// row of unticked boxes, which would send nothing, from vanishing.
func (r *renderer) rowButtons(row *submission.Record) {
	list := row.List()
	if list.IsLocked() {
		return
	}
	r.hidden(r.keyOf(row.Field(row.Scope.OriginSignal)), row.Origin())
	r.describeRowChange(row)
	r.lockedRowKey(row)
	r.rowButtonBar(row)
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
