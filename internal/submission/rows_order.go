package submission

import (
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/plan"
)

// A Move is what a row's move button did.
type Move struct {
	Row *Record // nil when none was pressed
	Up  bool
}

// asksToMove reports whether one of the row's move buttons was pressed.
func (r *Record) asksToMove() bool { return r.hasFlag(plan.UpFlag | plan.DownFlag) }

// moveRow swaps at most one row in a request with its neighbour.
func (s *Submission) moveRow(list Field) {
	rows := list.Rows()
	if !list.Reorderable || s.Moved().Row != nil {
		return
	}
	from := slices.IndexFunc(rows, (*Record).asksToMove)
	if from < 0 {
		return
	}
	move, to := Move{Row: rows[from], Up: rows[from].hasFlag(plan.UpFlag)}, from+1
	if move.Up {
		to = from - 1
	}
	if 0 <= to && to < len(rows) {
		rows[from], rows[to] = rows[to], rows[from]
		s.needExtras().moved = move
	}
}

// FormerIndex returns the index that row was sent under, when a redraw shows it
// under another. That is "" for a row that was not sent.
func (s *Submission) FormerIndex(row *Record) (index string, moved bool) {
	if s.mode != redraw {
		return "", false
	}
	return row.postedIndex, row.postedIndex != strconv.Itoa(row.Position)
}
