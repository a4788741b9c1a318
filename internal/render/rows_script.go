package render

import (
	"cmp"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

// describeRowChange adds to a row's open origin field what the script needs to redraw
// in place: which row of the old page this is, and what to announce for a new one.
func (r *renderer) describeRowChange(row *submission.Record) {
	if index, moved := r.sub.FormerIndex(row); moved {
		r.b.Attr("data-fw-was", index)
	}
	if row == r.sub.AddedRow() {
		r.b.Attr("data-fw-announce", r.rowText(row, "text.added", ""))
	}
}

// describeRemoval makes the open add button of a list that lost a row take focus, and say so.
func (r *renderer) describeRemoval(list submission.Field) {
	if r.sub.Removed().List != list {
		return
	}
	number := locale.Param{Name: "number", Value: strconv.Itoa(r.sub.Removed().Position + 1)}
	message := locale.Message{ID: "text.removed", Params: []locale.Param{number}}
	r.b.Flag("autofocus", true)
	r.b.Attr("data-fw-announce", r.Word(&decl.Failure{Message: message}, cmp.Or(list.RowLabel, list.Title())))
}
