package submission

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// receiveRequest puts each text and file of body into its field. Unknown keys are ignored.
func (s *Submission) receiveRequest(r *http.Request, body *request.Body) {
	s.json = body.JSON != nil
	s.partial = s.json || r.Method == http.MethodPatch
	if s.json {
		s.receiveObject(&s.Root, nil, body.JSON)
		return
	}
	s.receivePairs(body.Pairs)
	s.receiveFiles(body.Files)
}

func (s *Submission) receivePairs(pairs []request.Pair) {
	texts := make([]string, len(pairs)) // One allocation serves every key that comes once, or in a run.
	var previous *state
	var aliased []request.Pair
	start, router := 0, pairRouter{Submission: s}
	for i, pair := range pairs {
		texts[i] = pair.Value
		f, ok := router.route(pair.Key)
		if !ok {
			previous, aliased = nil, s.aliasedPair(aliased, pair)
			continue
		}
		switch st := f.state(); {
		case st.sent == nil:
			st.sent, previous, start = texts[i:i+1:i+1], st, i
		case st == previous:
			st.sent = texts[start : i+1 : i+1]
		default:
			st.sent, previous = append(st.sent, pair.Value), nil
		}
	}
	s.receiveAliasedPairs(aliased)
}

// A pairRouter is [Submission.route] for keys in the order of a page, where most are in the same row as the one before.
type pairRouter struct {
	*Submission
	row    *Record // the latest; may be nil
	prefix string  // of its keys
}

func (r *pairRouter) route(key string) (Field, bool) {
	if rest, ok := strings.CutPrefix(key, r.prefix); ok && r.row != nil {
		if n := r.row.Scope.ByKey[rest]; n != nil {
			return r.routeTo(r.row, n, rest)
		}
	}
	n, key := r.RootScope.Resolve(key)
	f, ok := r.routeTo(&r.Root, n, key)
	if ok && n.InRow() && n != n.Scope.PlainValue { // The key of a plain value need not end in its name.
		r.row, r.prefix = f.Record, strings.TrimSuffix(key, n.Key)
	}
	return f, ok
}

func (s *Submission) receiveFiles(files []*request.File) {
	var others []*request.File
	for _, file := range files {
		if !s.receiveFile(file.Key, file) {
			others = append(others, file)
		}
	}
	s.receiveAliasedFiles(others)
}

func (s *Submission) receiveFile(key string, file *request.File) bool {
	f, ok := s.route(&s.Root, key)
	if !ok {
		return false
	}
	value := f.Value()
	if value.Files() == nil {
		value.SetFiles(new(decl.Files))
	}
	value.Files().Sent = append(value.Files().Sent, file)
	return true
}

// receiveValues is receivePairs for a map, which has no order.
func (s *Submission) receiveValues(values url.Values) {
	if len(s.RootScope.Repeats) == 0 && s.receiveDeclared(values) {
		return
	}
	var bracketed []string // Several may be for one field, so they are taken in order and last.
	var others []string
	for key, texts := range values {
		if strings.IndexByte(key, '[') >= 0 {
			bracketed = append(bracketed, key)
		} else if !s.receiveTexts(key, texts) {
			others = append(others, key)
		}
	}
	slices.SortFunc(bracketed, compareIndexes)
	for _, key := range bracketed {
		if !s.receiveTexts(key, values[key]) {
			others = append(others, key)
		}
	}
	s.receiveAliasedValues(others, values)
}

// receiveTexts reports false for a key that is not the form's own.
func (s *Submission) receiveTexts(key string, texts []string) bool {
	if len(texts) == 0 {
		return true
	}
	f, ok := s.route(&s.Root, key)
	if !ok {
		return false
	}
	if st := f.state(); st.sent == nil {
		st.sent = slices.Clip(texts)
	} else {
		st.sent = append(st.sent, texts...)
	}
	return true
}

// receiveDeclared looks up the form's own keys, which is quicker than walking
// the map. It reports false, and does nothing, when some other key may be for a field.
func (s *Submission) receiveDeclared(values url.Values) bool {
	found := 0
	for _, n := range s.RootScope.Keyed {
		if texts := values[n.Key]; len(texts) > 0 {
			st := &s.Root.fields[n.Index]
			st.sent, st.presence = texts, present
			if found++; found == len(values) {
				return true
			}
		}
	}
	for key := range values {
		if s.RootScope.ByKey[key] == nil && s.NodeFor(key) != nil {
			clear(s.Root.fields)
			return false
		}
	}
	return true
}

// route returns the field for a submitted key, making the rows on the way, and marks it present.
func (s *Submission) route(rec *Record, key string) (Field, bool) {
	n, key := rec.Scope.Resolve(key)
	return s.routeTo(rec, n, key)
}

// routeTo is route for a key that has been resolved to n, which may be nil.
func (s *Submission) routeTo(rec *Record, n *plan.Node, key string) (Field, bool) {
	if n == nil || n.IsStatic() || !s.Allows(n) {
		return Field{}, false
	}
	for rec.Scope != n.Scope {
		list := n.Scope.Repeat
		for list.Scope != rec.Scope {
			list = list.Scope.Repeat
		}
		var index string
		index, key = list.IndexIn(key)
		if rec = s.postedRow(Field{rec, list}, index); rec == nil {
			return Field{}, false
		}
	}
	s.recognised = s.recognised || n != s.ValidateSignal
	rec.fields[n.Index].markPresent()
	return Field{rec, n}, true
}

func (s *state) markPresent() { s.presence = max(s.presence, present) }

// postedRow returns the row sent under index, which is only a name: its size
// costs nothing. It returns nil once the request has too many rows.
func (s *Submission) postedRow(list Field, index string) *Record {
	posted := &list.rowList().posted
	if row := posted.find(index); row != nil {
		return row
	}
	if s.spentRows++; s.spentRows > s.Limits.Rows {
		s.refuseRows()
		return nil
	}
	row := list.addRow()
	row.postedIndex = index
	posted.add(row)
	list.state().markPresent()
	return row
}

func (s *Submission) refuseRows() {
	if s.err == nil {
		text := fmt.Sprintf("the form has more than the limit of %d rows", s.Limits.Rows)
		s.err = &request.Error{Status: http.StatusRequestEntityTooLarge, Text: text}
	}
}
