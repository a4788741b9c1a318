package submission

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// usualDepth is how many lists deep a key may lie before resolving it allocates.
const usualDepth = 3

// route returns the field for a submitted key, making the rows on the way, and marks it present.
// The field may be a flag, which has no state.
func (s *Submission) route(rec *Record, key string) (Field, bool) {
	if list, index, rest := rec.Scope.RowOf(key); list != nil {
		if n := list.Row.Find(rest); n != nil && s.receives(n) { // Most keys in rows need no more resolving.
			if row := s.postedRow(Field{rec, list}, index); row != nil {
				return s.arrive(row, n), true
			}
			return Field{}, false
		}
	}
	n, indexes := rec.Scope.Resolve(key, make([]string, 0, usualDepth))
	return s.routeTo(rec, n, indexes)
}

// routeTo is route for a key that has been resolved to n, which may be nil.
func (s *Submission) routeTo(rec *Record, n *plan.Node, indexes []string) (Field, bool) {
	if n == nil || !s.receives(n) {
		return Field{}, false
	}
	for _, index := range indexes {
		list := n.Scope.Lists[len(rec.Scope.Lists)]
		if rec = s.postedRow(Field{rec, list}, index); rec == nil {
			return Field{}, false
		}
	}
	return s.arrive(rec, n), true
}

func (s *Submission) receives(n *plan.Node) bool { return !n.IsStatic() && s.Allows(n) }

// arrive is the end of [Submission.route], for a node of rec's own scope.
func (s *Submission) arrive(rec *Record, n *plan.Node) Field {
	s.recognised = s.recognised || n.Flag != plan.ValidateFlag
	rec.markPresent(n)
	return Field{rec, n}
}

func (r *Record) markPresent(n *plan.Node) {
	if n.IsFlag() {
		r.flags |= n.Flag
	} else if st := &r.fields[n.Index]; st.presence == absent {
		st.presence = present
	}
}

// A pairRouter is [Submission.route] for keys in the order of a page, where most are in the same row as the one before.
type pairRouter struct {
	*Submission
	row    *Record // the latest; may be nil
	prefix string  // of its keys
}

func (r *pairRouter) route(key string) (Field, bool) {
	if rest, ok := strings.CutPrefix(key, r.prefix); ok && r.row != nil {
		if n := r.row.Scope.Find(rest); n != nil && r.receives(n) {
			return r.arrive(r.row, n), true
		}
	}
	f, ok := r.Submission.route(&r.Root, key)
	// The key of a plain value need not end in its name, and one with brackets may be a control's own.
	if ok && f.InRow() && f.Node != f.Scope.PlainValue && !strings.Contains(key, "]") {
		r.row, r.prefix = f.Record, strings.TrimSuffix(key, f.Key)
	}
	return f, ok
}

// postedRow returns the row sent under index, which is only a name: its size
// costs nothing. It returns nil once the request has too many rows.
func (s *Submission) postedRow(list Field, index string) *Record {
	rows := list.rowList()
	row := rows.findPosted(index)
	if row == nil {
		if row = s.addPostedRow(list, index); row != nil {
			rows.notePosted(row)
		}
	}
	return row
}

// addPostedRow is postedRow for a row that no other key can name.
func (s *Submission) addPostedRow(list Field, index string) *Record {
	if s.spentRows++; s.spentRows > s.Limits.Rows {
		s.refuseRows()
		return nil
	}
	row := list.addRow()
	row.postedIndex = index
	list.Record.markPresent(list.Node)
	return row
}

func (s *Submission) refuseRows() {
	if s.err == nil {
		text := fmt.Sprintf("the form has more than the limit of %d rows", s.Limits.Rows)
		s.err = &request.Error{Status: http.StatusRequestEntityTooLarge, Text: text}
	}
}

// expectPostedRows allocates at once for the rows that so many keys are likely to make.
func (s *Submission) expectPostedRows(keys int) {
	for _, list := range s.RootScope.Repeats {
		s.expectRowsWithinLimit(Field{&s.Root, list}, s.LikelyRows(list, keys))
	}
}

// expectRowsWithinLimit is [Field.expectRows] for no more than the request may still post.
func (s *Submission) expectRowsWithinLimit(list Field, count int) {
	list.expectRows(min(count, s.Limits.Rows-s.spentRows))
}
