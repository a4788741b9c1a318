package form_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

// The model gives every edit a text that was never used before, so a text on a page or in the record says who wrote it.

type modelRow struct {
	ID         int
	Name, A, B string // Name never changes, and identifies the row on a page
}

type modelRecord struct {
	A, B, C, Guard string
	Rows           []modelRow
}

var modelForm = form.New[modelRecord]("m",
	controls.Text("a", "Top A"), controls.Text("b", "Top B"), controls.Text("c", "Top C"),
	controls.Text("guard", "Guard").MaxLength(1),
	controls.Repeat("rows", "Row", controls.Text("name", "Name"), controls.Text("a", "A"), controls.Text("b", "B")).
		Key("id").ButtonLabels("Add", "").Reorderable(),
	controls.Submit("save", "Save"),
).MergeEdits()

// cells returns each text of the record by its place.
func (m modelRecord) cells() map[string]string {
	cells := map[string]string{"Top A": m.A, "Top B": m.B, "Top C": m.C}
	for _, row := range m.Rows {
		cells[row.Name+" A"], cells[row.Name+" B"] = row.A, row.B
	}
	return cells
}

func (m modelRecord) rowNames() (names []string) {
	for _, row := range m.Rows {
		names = append(names, row.Name)
	}
	return names
}

// A modelEditor is one person's tab, and what they know.
type modelEditor struct {
	page    *formtest.Page
	own     []string          // the places that it may type in; nil for any
	rows    int               // on the page
	seen    map[string]bool   // the texts that a page has shown it, in a control or a conflict
	typed   map[string]string // by place, since it last loaded
	removed map[string]bool   // the rows that it took out
	moved   bool
}

type mergeModel struct {
	t         *testing.T
	r         *rand.Rand
	app       *editing[modelRecord]
	texts     int
	conflicts int
}

func (m *mergeModel) newText() string {
	m.texts++
	return "t" + strconv.Itoa(m.texts) + "."
}

func (m *mergeModel) load(e *modelEditor) {
	*e = modelEditor{page: formtest.Open(m.t, m.app, "/"), own: e.own, seen: map[string]bool{"": true}, typed: map[string]string{}, removed: map[string]bool{}}
	m.look(e)
}

func (e *modelEditor) row(i int) *formtest.Page { return e.page.Within("Row " + strconv.Itoa(i+1)) }

func (e *modelEditor) rowNames() (names []string) {
	for i := range e.rows {
		names = append(names, e.row(i).Value("Name"))
	}
	return names
}

func (m *mergeModel) look(e *modelEditor) {
	e.rows = len(m.app.last.Field("rows").Rows())
	for _, text := range m.app.stored.cells() {
		e.seen[text] = e.seen[text] || strings.Contains(e.page.Body(), text)
	}
}

func (m *mergeModel) press(e *modelEditor, button string) {
	e.page.Press(button)
	m.look(e)
}

func (m *mergeModel) typeSomewhere(e *modelEditor) {
	labels := e.own
	if labels == nil {
		labels = []string{"Top A", "Top B", "Top C", "A", "B"}
	}
	label, text := labels[m.r.IntN(len(labels))], m.newText()
	if strings.HasPrefix(label, "Top") {
		e.page.Fill(label, text)
		e.typed[label] = text
	} else if e.rows > 0 {
		row := e.row(m.r.IntN(e.rows))
		row.Fill(label, text)
		e.typed[row.Value("Name")+" "+label] = text
	}
}

func (m *mergeModel) addRow(e *modelEditor) {
	m.press(e, "Add")
	for i := range e.rows {
		if e.row(i).Value("Name") == "" {
			e.row(i).Fill("Name", m.newText())
		}
	}
}

func (m *mergeModel) step(e *modelEditor) {
	row := m.r.IntN(max(e.rows, 1))
	switch action := m.r.IntN(12); {
	case action < 4:
		m.typeSomewhere(e)
	case action == 4 && e.rows < 5:
		m.addRow(e)
	case action == 5 && e.rows > 0 && e.own == nil:
		e.removed[e.row(row).Value("Name")] = true
		m.press(e, fmt.Sprint("Remove Row ", row+1))
	case action == 6 && row > 0 && e.own == nil:
		e.moved = true
		m.press(e, fmt.Sprintf("Move Row %d up", row+1))
	case action == 7:
		e.page.Fill("Guard", "too long")
		m.save(e)
		e.page.Fill("Guard", "")
	case action == 8:
		m.load(e)
	case action > 8:
		m.save(e)
	}
}

func (m *mergeModel) save(e *modelEditor) {
	before, onPage := m.app.stored, e.rowNames()
	e.page.Press("Save")
	if !m.app.last.Valid() {
		m.look(e)
		m.conflicts += strings.Count(errorCodes(m.app.last), "conflict")
		return
	}
	m.wantNothingUndone(e, before, m.app.stored)
	for place, text := range e.typed {
		name, _, _ := strings.Cut(place, " ")
		if isKept := name == "Top" || slices.Contains(onPage, name); isKept && m.app.stored.cells()[place] != text {
			m.t.Errorf("%s was not saved in %s", text, place)
		}
	}
	for i, row := range m.app.stored.Rows {
		if row.ID == 0 {
			m.texts++
			m.app.stored.Rows[i].ID = m.texts
		}
	}
	m.load(e)
}

func (m *mergeModel) wantNothingUndone(e *modelEditor, before, after modelRecord) {
	now := after.cells()
	for _, place := range slices.Sorted(maps.Keys(before.cells())) {
		old := before.cells()[place]
		text, stays := now[place]
		name, _, _ := strings.Cut(place, " ")
		switch {
		case stays && text == old:
		case !e.seen[old]:
			m.t.Errorf("%s in %s was undone unseen", old, place)
		case stays && e.typed[place] != text && !e.retyped(name), !stays && !e.removed[name]:
			m.t.Errorf("%s in %s became %q, which its editor did not ask for", old, place, text)
		}
	}
	if order := shared(before.rowNames(), after.rowNames()); !e.moved && !slices.Equal(order, shared(after.rowNames(), order)) {
		m.t.Errorf("the order %v became %v, though its editor moved nothing", before.rowNames(), after.rowNames())
	}
}

// retyped reports whether the editor typed in a row, and so may have added it back whole after a conflict.
func (e *modelEditor) retyped(name string) bool {
	return name != "Top" && (e.typed[name+" A"] != "" || e.typed[name+" B"] != "")
}

// shared returns those of names that are among others.
func shared(names, others []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !slices.Contains(others, name) })
}

// runEditors returns how many conflicts the editors met.
func runEditors(t *testing.T, seed uint64, editors []*modelEditor) int {
	t.Helper()
	m := &mergeModel{t: t, r: rand.New(rand.NewPCG(seed, 16)), app: &editing[modelRecord]{form: modelForm}}
	for id := range 3 {
		m.app.stored.Rows = append(m.app.stored.Rows, modelRow{-1 - id, m.newText(), m.newText(), m.newText()})
	}
	for _, e := range editors {
		m.load(e)
	}
	for range 60 {
		if m.step(editors[m.r.IntN(len(editors))]); t.Failed() {
			t.Fatalf("with the seed %d", seed)
		}
	}
	return m.conflicts
}

func TestNoSavedChangeIsUndoneUnseen(t *testing.T) {
	conflicts := 0
	for seed := range uint64(60) {
		conflicts += runEditors(t, seed, []*modelEditor{{}, {}, {}})
	}
	if conflicts < 60 {
		t.Errorf("only %d conflicts came up, so little was tested", conflicts)
	}
}

func TestEditorsOfDifferentFieldsNeverConflict(t *testing.T) {
	for seed := range uint64(30) {
		editors := []*modelEditor{{own: []string{"Top A", "A"}}, {own: []string{"Top B", "B"}}, {own: []string{"Top C"}}}
		if conflicts := runEditors(t, seed, editors); conflicts > 0 {
			t.Fatalf("%d conflicts with the seed %d", conflicts, seed)
		}
	}
}
