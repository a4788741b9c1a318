package render

import (
	"cmp"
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

var rowActions = [...]struct {
	flag                     plan.Flag
	value, messageID, symbol string
}{
	moveUp:   {plan.UpFlag, "up", "text.up", "↑"},
	moveDown: {plan.DownFlag, "down", "text.down", "↓"},
	remove:   {plan.RemoveFlag, "remove", "text.remove", "×"},
}

func (r *renderer) offeredButtons(row *submission.Record) (buttons plan.Flag) {
	list := row.List()
	if list.IsLocked() {
		return 0
	}
	if list.Reorderable && row.Position > 0 {
		buttons |= plan.UpFlag
	}
	if list.Reorderable && row.Position < len(list.Rows())-1 {
		buttons |= plan.DownFlag
	}
	if r.HasSpareRow(list) {
		buttons |= plan.RemoveFlag
	}
	return buttons
}

func (r *renderer) offers(row *submission.Record, a rowAction) bool {
	return r.offeredButtons(row)&rowActions[a].flag != 0
}

// dueButtons returns the buttons that a row offers, apart from those drawn as pieces.
func (r *renderer) dueButtons(row *submission.Record) plan.Flag {
	due := r.offeredButtons(row)
	if r.skipDrawn {
		due &^= *row.DrawnButtons()
	}
	return due
}

func (r *renderer) rowButtonBar(row *submission.Record) {
	due := r.dueButtons(row)
	if due == 0 {
		return
	}
	inTable := row == r.tableRow
	if inTable {
		r.b.Open("div").OptionalAttr("class", r.style.Table.Buttons)
	} else {
		r.openButtonBar()
	}
	for a := range rowAction(len(rowActions)) {
		if due&rowActions[a].flag != 0 {
			r.rowButton(row, a)
		} else if inTable && a != remove && row.Scope.Repeat.Reorderable {
			r.idleButton(a)
		}
	}
	r.b.Close("div")
}

func (r *renderer) rowButton(row *submission.Record, a rowAction) {
	action, own := &rowActions[a], ""
	if a == remove {
		own = row.List().RemoveLabel
	}
	names, text := r.namesOf(row), r.rowMessage(row, action.messageID, own)
	memo := &r.style.rowButtons[a]
	if row == r.tableRow {
		memo = &r.style.tableButtons[a]
	}
	write := func(keyPrefix, text string) {
		r.b.Open("button").Attr("type", "submit").Attr("name", keyPrefix+action.flag.Key()).Attr("value", action.value)
		if row == r.tableRow {
			r.b.OptionalAttr("class", cmp.Or(r.style.Table.Button, r.style.SecondaryButton)).Flag("formnovalidate", true)
			r.b.Attr("aria-label", text).Attr("title", text)
			text = action.symbol
		} else {
			r.b.OptionalAttr("class", r.style.SecondaryButton).Flag("formnovalidate", true)
		}
		if r.focusesButton(row, a) {
			r.b.Flag("autofocus", true).Attr("data-fw-announce", r.movedText(row))
		}
		r.b.Text(text).Close("button")
	}
	if r.focusesButton(row, a) {
		write(names.keyPrefix, text.Value)
	} else {
		decl.Stamp(&r.b, memo, names.text(names.keyPrefix), text, write)
	}
}

func (r *renderer) focusesButton(row *submission.Record, a rowAction) bool {
	return row == r.sub.Moved().Row && a == r.buttonAfterMove()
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
		*row.DrawnButtons() = 0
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
			*row.record.DrawnButtons() |= rowActions[a].flag
			r.rowButton(row.record, a)
		}
	})
}
