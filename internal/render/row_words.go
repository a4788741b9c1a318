package render

import (
	"cmp"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/markup"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// A rowWording is a message about the rows of a list, cut where a row's number goes.
type rowWording struct {
	list    *plan.Node
	id      string
	parts   []string
	isPlain bool
}

// rowText words the message id about a row, or the application's own template if it is not "".
func (r *renderer) rowText(row *submission.Record, id, own string) string {
	return r.rowMessage(row, id, own).Value
}

// rowMessage is rowText for a hole.
func (r *renderer) rowMessage(row *submission.Record, id, own string) markup.Text {
	wording := r.rowWording(row.Scope.Repeat, id, own)
	text := wording.parts[0]
	for _, part := range wording.parts[1:] {
		text = r.block.join(text, r.namesOf(row).number, part)
	}
	return markup.Text{Value: text, IsPlain: wording.isPlain}
}

// rowWording words a message once for all the rows of a list.
func (r *renderer) rowWording(list *plan.Node, id, own string) *rowWording {
	for i := range r.rowWordings {
		if known := &r.rowWordings[i]; known.list == list && known.id == id {
			return known
		}
	}
	const numberSlot = "\x00"
	message := locale.Message{ID: id, Params: []locale.Param{{Name: "number", Value: numberSlot}}}
	text := r.Word(&decl.Failure{Message: message, Template: own}, cmp.Or(list.RowLabel, list.Title()))
	wording := rowWording{list: list, id: id, parts: strings.Split(text, numberSlot), isPlain: true}
	for _, part := range wording.parts {
		wording.isPlain = wording.isPlain && markup.IsPlain(part)
	}
	r.rowWordings = append(r.rowWordings, wording)
	return &r.rowWordings[len(r.rowWordings)-1]
}
