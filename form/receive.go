package form

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// receiveValues puts each text into its cell. Unknown keys are ignored.
func (s *state) receiveValues(values url.Values) {
	if len(s.root.scope.lists) == 0 && s.receiveDeclared(values) {
		return
	}
	var bracketed []string // Several may be for one field, so they are taken in order and last.
	for key, texts := range values {
		if strings.Contains(key, "[") {
			bracketed = append(bracketed, key)
		} else {
			s.receiveTexts(key, texts)
		}
	}
	slices.SortFunc(bracketed, compareIndexes)
	for _, key := range bracketed {
		s.receiveTexts(key, values[key])
	}
}

func (s *state) receiveTexts(key string, texts []string) {
	if len(texts) == 0 {
		return
	}
	p, ok := s.route(&s.root, key)
	if !ok {
		return
	}
	if c := p.data(); c.sent == nil {
		c.sent = slices.Clip(texts)
	} else {
		c.sent = append(c.sent, texts...)
	}
}

// receiveDeclared looks up the form's own keys, which is quicker than walking
// the map. It reports false, and does nothing, when some key has brackets.
func (s *state) receiveDeclared(values url.Values) bool {
	found := 0
	for _, n := range s.root.scope.keyed {
		if texts := values[n.key]; len(texts) > 0 {
			c := &s.root.cells[n.cell]
			c.sent, c.marks = texts, present
			if found++; found == len(values) {
				return true
			}
		}
	}
	for key := range values {
		if strings.Contains(key, "[") {
			clear(s.root.cells)
			return false
		}
	}
	return true
}

func (s *state) receiveBody(body *request.Body) {
	if body.JSON != nil {
		s.json = true
		s.receiveObject(&s.root, nil, body.JSON)
		return
	}
	texts := make([]string, len(body.Pairs)) // One allocation serves every key that comes once, or in a run.
	var previous *cell
	start := 0
	for i, pair := range body.Pairs {
		texts[i] = pair.Value
		p, ok := s.route(&s.root, pair.Key)
		if !ok {
			previous = nil
			continue
		}
		switch c := p.data(); {
		case c.sent == nil:
			c.sent, previous, start = texts[i:i+1:i+1], c, i
		case c == previous:
			c.sent = texts[start : i+1 : i+1]
		default:
			c.sent, previous = append(c.sent, pair.Value), nil
		}
	}
	for _, file := range body.Files {
		if p, ok := s.route(&s.root, file.Key); ok {
			value := &p.data().value
			if value.Files() == nil {
				value.SetFiles(new(decl.Files))
			}
			value.Files().Sent = append(value.Files().Sent, file)
		}
	}
}

// resolve returns the node that a submitted key is for, and the key in its own
// spelling. jQuery's and PHP's "tags[]" and "items[0][qty]" are understood too.
func (s *scope) resolve(key string) (*node, string) {
	if n := s.lookup(key); n != nil || !strings.HasSuffix(key, "]") && !strings.Contains(key, "].") {
		return n, key
	}
	key = strings.ReplaceAll(strings.ReplaceAll(strings.TrimSuffix(key, "[]"), "[", "."), "]", "")
	if n := s.lookup(key); n != nil {
		return n, key
	}
	if i := strings.LastIndexByte(key, '.'); i >= 0 { // PHP's "tags[0]".
		if _, _, indexed := cutRow(key, key[:i]); indexed {
			if n := s.lookup(key[:i]); n != nil && n.IsList() {
				return n, key[:i]
			}
		}
	}
	return nil, key
}

func (s *scope) lookup(key string) *node {
	if n := s.byKey[key]; n != nil {
		return n
	}
	for _, list := range s.lists {
		if _, rest, ok := cutRow(key, list.key); ok {
			if rest == "" {
				return list.row.plain
			}
			return list.row.lookup(rest)
		}
	}
	return nil
}

// route returns the place for a submitted key, making the rows on the way, and marks it present.
func (s *state) route(rec *record, key string) (place, bool) {
	n, key := rec.scope.resolve(key)
	if n == nil {
		return place{}, false
	}
	for rec.scope != n.scope {
		list := n.scope.list
		for list.scope != rec.scope {
			list = list.scope.list
		}
		var index string
		index, key, _ = cutRow(key, list.key)
		if rec = s.postedRow(place{rec, list}, index); rec == nil {
			return place{}, false
		}
	}
	s.recognised = s.recognised || n != s.validate
	rec.cells[n.cell].marks |= present
	return place{rec, n}, true
}

// postedRow returns the row sent under index, which is only a name: its size
// costs nothing. It returns nil once the request has too many rows.
func (s *state) postedRow(list place, index string) *record {
	posted := list.rowList()
	if row := posted.byPosted[index]; row != nil {
		return row
	}
	if s.rows++; s.rows-s.storedRows > s.limits.Rows {
		if s.err == nil {
			s.err = &request.Error{
				Status: http.StatusRequestEntityTooLarge,
				Text:   fmt.Sprintf("the form has more than the limit of %d rows", s.limits.Rows),
			}
		}
		return nil
	}
	row := list.addRow()
	if posted.byPosted == nil {
		posted.byPosted = map[string]*record{}
	}
	row.posted, posted.byPosted[index] = index, row
	list.data().marks |= present
	return row
}

// noteSignals finds the button that was pressed, and what it asks for.
func (s *state) noteSignals() {
	if s.root.cells[s.validate.cell].is(present) {
		s.mode = probe
	}
	if s.root.cells[s.update.cell].is(present) {
		s.mode = draft
	}
	s.noteButtons(&s.root)
}

func (s *state) noteButtons(rec *record) {
	for _, n := range rec.scope.pressable {
		switch p := (place{rec, n}); {
		case n.Kind == decl.Repeat:
			pressed := rec.cells[n.add.cell].is(present)
			for _, row := range p.rows() {
				pressed = pressed || row.cells[row.scope.remove.cell].is(present)
				s.noteButtons(row)
			}
			if pressed {
				s.mode = draft
			}
		case n.disabled || !p.data().is(present):
		case n.SkipValidation:
			s.mode, s.pressed = draft, p
		case s.pressed.node == nil:
			s.pressed = p
		}
	}
}
