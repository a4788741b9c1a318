package form_test

import (
	"context"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func asReorderableTable(r controls.RepeatControl) controls.RepeatControl {
	return r.Table().Reorderable()
}

func threeLineBill() bill { return bill{0, []*billLine{{7, 1, 10}, {8, 2, 20}, {9, 3, 30}}} }

func columnHeadings(t *testing.T, c controls.Component) (headings []string) {
	t.Helper()
	for _, n := range domOf(t, c) {
		if n.attr("scope") == "col" {
			headings = append(headings, n.text())
		}
	}
	return headings
}

func TestTableNamesItsColumnsAndEachInput(t *testing.T) {
	f, stored := billForm(asReorderableTable), threeLineBill()
	wantEqual(t, columnHeadings(t, f.Fill(stored)), []string{"Quantity", "Price Before tax", "Amount"})
	p := editorOf(t, f, &stored)
	wantEqual(t, p.Value("Price (Line 2)"), "20")
	wantEqual(t, p.Within("Line 3").Output("Amount"), "90")
	p.Within("Line 3").Fill("Quantity", "0")
	p.Press("Save")
	wantEqual(t, p.Errors(), []string{"Line 3: Enter 1 or more for “Quantity”"})
	if body := p.Body(); strings.Index(body, `id="f--lines--2--qty__error"`) < strings.Index(body, `name="lines.2.qty"`) {
		t.Error("the error comes before its control, and would push it down")
	}
}

func TestTableHasNoColumnForWhatIsHiddenOrForbidden(t *testing.T) {
	f := form.New[bill]("f", controls.Repeat("lines", "Lines",
		controls.Integer("qty", "Quantity"),
		controls.Integer("price", "Price").AllowIf(func(context.Context) bool { return false }),
	).Key("id").Table())
	s := mustEdit(t, f, getRequest("/"), threeLineBill())
	wantEqual(t, columnHeadings(t, s), []string{"Quantity"})
	wantMarkup(t, s, "!Price", `name="lines.2.id"`)
	wantMarkup(t, f.Fill(bill{}), "!<table", "lines._add")
}

func TestMovingARowKeepsWhatWasTypedAndSavesTheOrder(t *testing.T) {
	for name, change := range map[string]func(controls.RepeatControl) controls.RepeatControl{
		"fieldsets": controls.RepeatControl.Reorderable,
		"table":     asReorderableTable,
		"keyed":     func(r controls.RepeatControl) controls.RepeatControl { return r.Reorderable().Key("id") },
	} {
		t.Run(name, func(t *testing.T) {
			stored := threeLineBill()
			p := editorOf(t, billForm(change), &stored)
			p.Within("Line 3").Fill("Quantity", "lots")
			p.Press("Move Line 3 up")
			p.Press("Move Line 1 down")
			wantEqual(t, p.Errors(), nil)
			wantEqual(t, p.Within("Line 1").Value("Quantity"), "lots")
			p.Within("Line 1").Fill("Quantity", "4")
			p.Press("Save")
			wantEqual(t, stored.Lines, []*billLine{{9, 4, 30}, {7, 1, 10}, {8, 2, 20}})
		})
	}
}

func TestANewOrderAloneIsAChange(t *testing.T) {
	f := billForm(func(r controls.RepeatControl) controls.RepeatControl { return r.Reorderable().Key("id") })
	for body, want := range map[string]bool{"lines.0.id=7&lines.1.id=8&lines.2.id=9": false, "lines.0.id=8&lines.1.id=7&lines.2.id=9": true} {
		s := mustEdit(t, f, postRequest(body), threeLineBill())
		wantEqual(t, []bool{s.Valid(), s.Changed("lines"), s.Changed("")}, []bool{true, want, want})
	}
}

func TestMoveButtons(t *testing.T) {
	f := singleForm[[]string](controls.Repeat("v", "Tag", controls.Text("t", "T")).Reorderable())
	const rows = "v.0.t=a&v.1.t=b&v.2.t=c&"
	for signal, want := range map[string]string{"v.0._up=": "abc", "v.2._down=": "abc", "v.1._up=": "bac", "v.1._down=&v.2._up=": "acb"} {
		s := mustPost(t, f, rows+signal)
		wantEqual(t, []any{strings.Join(s.Value().V, ""), s.Valid()}, []any{want, false})
	}
	wantMarkup(t, mustPost(t, f, rows+"v.1._up="), "!v.0._up", "!v.2._down",
		`name="v.0._down" value="down" class="fw-button fw-secondary" formnovalidate autofocus data-fw-announce="Moved to position 1 of 3"`)

	fixed := singleForm[[]string](controls.Repeat("v", "Tag", controls.Text("t", "T")))
	wantValue(t, mustPost(t, fixed, rows+"v.1._up="), single[[]string]{[]string{"a", "b", "c"}})
	locked := singleForm[[]string](controls.Repeat("v", "Tag", controls.Text("t", "T")).Reorderable().ReadOnly())
	s := mustEdit(t, locked, postRequest(rows+"v.1._up="), single[[]string]{[]string{"a", "b"}})
	wantEqual(t, s.Value().V, []string{"a", "b"})
	wantMarkup(t, s, "!<button type=\"submit\" name")
}

func TestRowButtonsArePiecesOfTheirOwn(t *testing.T) {
	s := billForm(controls.RepeatControl.Reorderable).Fill(threeLineBill())
	rows := s.Field("lines").Rows()
	wantEqual(t, markupOf(t, rows[0].MoveUpButton()), "")
	wantMarkup(t, rows[1].MoveUpButton(), "lines.1._up", "!<div")
	wantMarkup(t, rows[1].RemoveButton(), "Remove Line 2")
	wantMarkup(t, rows[1].Rest(), "lines.1._row", "lines.1._down", "!_up", "!_remove")
	markupOf(t, s.Start())
	wantMarkup(t, rows[1].Rest(), "lines.1._up", "lines.1._remove")
}
