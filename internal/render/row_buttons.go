package render

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// A rowAction is one of the buttons of a row.
type rowAction uint8

const (
	moveUp rowAction = iota
	moveDown
	remove
)

var rowActions = [...]struct{ value, messageID, symbol string }{
	moveUp:   {"up", "text.up", "↑"},
	moveDown: {"down", "text.down", "↓"},
	remove:   {"remove", "text.remove", "×"},
}

// signal returns nil when rows have no such button.
func (a rowAction) signal(row *submission.Record) *plan.Node {
	switch a {
	case moveUp:
		return row.Scope.UpSignal
	case moveDown:
		return row.Scope.DownSignal
	default:
		return row.Scope.RemoveSignal
	}
}

func (r *renderer) offers(row *submission.Record, a rowAction) bool {
	list := row.List()
	switch {
	case a.signal(row) == nil, list.IsLocked():
		return false
	case a == moveUp:
		return row.Position > 0
	case a == moveDown:
		return row.Position < len(list.Rows())-1
	}
	return r.HasSpareRow(list)
}

// rowButtonBar writes the buttons of a row, apart from those drawn as pieces.
func (r *renderer) rowButtonBar(row *submission.Record) {
	actions := [...]rowAction{moveUp, moveDown, remove}
	isDue := func(a rowAction) bool {
		return r.offers(row, a) && (!r.skipDrawn || !row.Field(a.signal(row)).IsDrawn())
	}
	if !slices.ContainsFunc(actions[:], isDue) {
		return
	}
	inTable := row == r.tableRow
	if inTable {
		r.b.Open("div").OptionalAttr("class", r.style.Table.Buttons)
	} else {
		r.openButtonBar()
	}
	for _, a := range actions {
		if isDue(a) {
			r.rowButton(row, a)
		} else if inTable && a != remove && row.Scope.Repeat.Reorderable {
			r.idleButton(a)
		}
	}
	r.b.Close("div")
}

func (r *renderer) rowButton(row *submission.Record, a rowAction) {
	action, own := rowActions[a], ""
	if a == remove {
		own = row.List().RemoveLabel
	}
	key := r.keyOf(row.Field(a.signal(row)))
	text := r.rowText(row, action.messageID, own)
	if row == r.tableRow {
		r.b.Open("button").Attr("type", "submit").Attr("name", key).Attr("value", action.value)
		r.b.OptionalAttr("class", cmp.Or(r.style.Table.Button, r.style.SecondaryButton)).Flag("formnovalidate", true)
		r.b.Attr("aria-label", text).Attr("title", text)
		text = action.symbol
	} else {
		r.openSignalButton(key, action.value)
	}
	if row == r.sub.Moved().Row && a == r.buttonAfterMove() {
		r.b.Flag("autofocus", true).Attr("data-fw-announce", r.movedText(row))
	}
	r.b.Text(text).Close("button")
}

// idleButton keeps the place of a move that the first or last row of a table cannot make.
func (r *renderer) idleButton(a rowAction) {
	r.b.Open("button").Attr("type", "button").OptionalAttr("class", cmp.Or(r.style.Table.Button, r.style.SecondaryButton))
	r.b.Flag("disabled", true).Attr("aria-hidden", "true").Text(rowActions[a].symbol).Close("button")
}

// buttonAfterMove is the one that was pressed, so that it can be pressed again, unless the row has reached an end.
func (r *renderer) buttonAfterMove() rowAction {
	pressed, opposite := moveDown, moveUp
	if r.sub.Moved().Up {
		pressed, opposite = moveUp, moveDown
	}
	if r.offers(r.sub.Moved().Row, pressed) {
		return pressed
	}
	return opposite
}

func (r *renderer) movedText(row *submission.Record) string {
	return r.Word(&decl.Failure{Message: locale.Message{ID: "text.moved", Params: []locale.Param{
		{Name: "number", Value: r.namesOf(row).number},
		{Name: "count", Value: strconv.Itoa(len(row.List().Rows()))},
	}}}, "")
}

// forgetDrawnButtons is forgetDrawn for the buttons of a list's rows.
func forgetDrawnButtons(list submission.Field) {
	for _, row := range list.Rows() {
		for a := range rowAction(len(rowActions)) {
			if signal := a.signal(row); signal != nil {
				row.Field(signal).SetDrawn(false)
			}
		}
	}
}

// RemoveButton is the row's remove button.
func (row Row) RemoveButton() Piece { return row.button(remove) }

// MoveUpButton is the button that moves the row up.
func (row Row) MoveUpButton() Piece { return row.button(moveUp) }

// MoveDownButton is the button that moves the row down.
func (row Row) MoveDownButton() Piece { return row.button(moveDown) }

func (row Row) button(a rowAction) Piece {
	return row.form.piece(func(r *renderer) {
		if r.isOnPage(row.record.List()) && r.offers(row.record, a) {
			row.record.Field(a.signal(row.record)).SetDrawn(true)
			r.rowButton(row.record, a)
		}
	})
}
