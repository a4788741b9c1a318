package form_test

import (
	"context"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

func openMerging(t *testing.T, stored sharedOrder, cs ...controls.FormControl) (*formtest.Page, *editing[sharedOrder]) {
	t.Helper()
	f := form.New[sharedOrder]("order", append(cs, controls.Submit("save", "Save"))...)
	app := &editing[sharedOrder]{form: f.MergeEdits(), stored: stored}
	return formtest.Open(t, app, "/"), app
}

func TestAConflictDescribesRowsThatHaveAnOutput(t *testing.T) {
	echo := controls.Output("echo", "Echo", func(_ context.Context, line sharedLine) string { return line.Item })
	page, app := openMerging(t, sharedOrder{Lines: []sharedLine{{Item: "nut"}}}, controls.Repeat("lines", "Lines", controls.Text("item", "Item"), echo))
	app.stored.Lines = []sharedLine{{Item: "cog"}}
	page.Fill("Item", "bolt")
	page.Press("Save")
	wantErrors(t, app.last, "lines:conflict")
	wantMarkup(t, app.last, "“cog”")
}

func TestARowDrawnForTheMinimumGivesWayToSomeoneElses(t *testing.T) {
	list := controls.Repeat("lines", "Lines", controls.Text("item", "Item"), controls.Integer("qty", "Quantity").Default(1)).Rule(rules.MinCount(1))
	theirs := []sharedLine{{1, "cog", 2}}
	for _, list := range []controls.RepeatControl{list, list.Key("id")} {
		page, app := openMerging(t, sharedOrder{}, list)
		app.stored.Lines = theirs
		page.Press("Save")
		wantErrors(t, app.last, "")
		wantEqual(t, app.stored.Lines, theirs)
	}

	page, app := openMerging(t, sharedOrder{}, list.Key("id"))
	app.stored.Lines = theirs
	page.Fill("Quantity", "5")
	page.Press("Save")
	wantEqual(t, app.stored.Lines, []sharedLine{{1, "cog", 2}, {0, "", 5}})
}

func TestFilesConflictOnlyWhenTheResultsDiffer(t *testing.T) {
	type folder struct {
		Name string
		One  *controls.Upload
		Many []*controls.Upload
	}
	f := form.New[folder]("folder",
		controls.Text("name", "Name").Required(),
		controls.File("one", "One").Removable(),
		controls.File("many", "Many").Multiple().Removable(),
		controls.Submit("save", "Save"),
	).MergeEdits().KeepUploads(newWatchedStore()).NoValidate()
	upload := func(name string) *controls.Upload { return &controls.Upload{Name: name, Size: int64(len(name))} }
	tick := func(label string) func(*formtest.Page) { return func(p *formtest.Page) { p.Tick(label) } }
	for name, c := range map[string]struct {
		mine          func(*formtest.Page)
		theirs        func(*folder)
		errors, saved string
	}{
		"both remove the file":      {tick("Remove a"), func(v *folder) { v.One = nil }, "", "bc"},
		"both remove one of two":    {tick("Remove b"), func(v *folder) { v.Many = v.Many[1:] }, "", "ac"},
		"each removes another":      {tick("Remove b"), func(v *folder) { v.Many = v.Many[:1] }, "many:conflict", "a"},
		"one removes, one replaces": {tick("Remove a"), func(v *folder) { v.One = upload("x") }, "one:conflict", "bc"},
		"both send the same file": {
			func(p *formtest.Page) { p.Attach("One", textFile("x")) }, func(v *folder) { v.One = upload("x") }, "", "xbc",
		},
		"the user takes back a kept file": {
			func(p *formtest.Page) {
				p.Fill("Name", "")
				p.Attach("One", textFile("k"))
				p.Press("Save")
				p.Fill("Name", "n")
				p.Tick("Remove k")
			},
			func(v *folder) { v.One = upload("x") }, "", "xbc",
		},
	} {
		t.Run(name, func(t *testing.T) {
			app := &editing[folder]{form: f, stored: folder{"n", upload("a"), []*controls.Upload{upload("b"), upload("c")}}}
			page := formtest.Open(t, app, "/")
			c.mine(page)
			c.theirs(&app.stored)
			page.Press("Save")
			if wantErrors(t, app.last, c.errors); c.errors != "" {
				page.Press("Save")
				wantErrors(t, app.last, "")
			}
			var saved string
			for _, file := range append([]*controls.Upload{app.stored.One}, app.stored.Many...) {
				if file != nil {
					saved += file.Name
				}
			}
			wantEqual(t, saved, c.saved)
		})
	}
}

func TestARemovedRowStaysRemovedAfterThePageThatSavedIt(t *testing.T) {
	page, app := openOrder(t)
	page.Within("Line 1").Fill("Item", "washer")
	page.Press("Save")
	app.stored.Lines = app.stored.Lines[1:]
	page.Press("Save")
	wantErrors(t, app.last, "")
	wantEqual(t, app.stored.Lines, []sharedLine{{2, "bolt", 2}, {3, "cog", 3}})
}

func TestARowDrawnForTheMinimumIsNoChange(t *testing.T) {
	type box struct {
		ID    int
		Name  string
		Parts []string
	}
	type shelf struct {
		InUse bool
		Boxes []box
	}
	boxes := controls.Repeat("boxes", "Boxes", controls.Text("name", "Name"), controls.Repeat("parts", "Parts", controls.Text("part", "Part")).Min(1))
	for name, c := range map[string]struct {
		list           controls.RepeatControl
		before, theirs shelf
	}{
		"in a row that is removed":  {boxes.Key("id"), shelf{Boxes: []box{{ID: 1}}}, shelf{}},
		"in a list that is changed": {boxes, shelf{Boxes: []box{{Name: "old"}}}, shelf{Boxes: []box{{Name: "new"}}}},
		"in a list that is cut off": {boxes.Min(1).When("inuse"), shelf{InUse: true}, shelf{}},
	} {
		t.Run(name, func(t *testing.T) {
			app := &editing[shelf]{form: form.New[shelf]("f", controls.Checkbox("inuse", "In use"), c.list, saveButton).MergeEdits(), stored: c.before}
			page := formtest.Open(t, app, "/")
			app.stored = c.theirs
			page.Press("Save")
			wantEqual(t, strings.Contains(errorCodes(app.last), "conflict"), false)
			wantEqual(t, app.last.Value(), c.theirs)
		})
	}
}

// mergeOne opens a page of stored, lets someone else save theirs, and saves the page after act.
func mergeOne[V any](t *testing.T, c controls.FormControl, stored, theirs V, act func(*formtest.Page)) *form.State[single[V]] {
	t.Helper()
	app := &editing[single[V]]{form: form.New[single[V]]("f", c, saveButton).MergeEdits(), stored: single[V]{stored}}
	page := formtest.Open(t, app, "/")
	app.stored.V = theirs
	act(page)
	page.Press("Save")
	return app.last
}

func leaveAlone(*formtest.Page) {}

func TestASliderThatCannotShowItsZeroIsNoChange(t *testing.T) {
	wantValue(t, mergeOne(t, controls.Range("v", "V").Min(1).Max(5), 0, 5, leaveAlone), single[int]{5})
}

func TestClearingANumberThatSomeoneElseClearedIsNoConflict(t *testing.T) {
	empty := func(page *formtest.Page) { page.Fill("V", "") }
	wantValue(t, mergeOne(t, controls.Money("v", "V", "EUR"), 500, 0, empty), single[int]{})
	wantErrors(t, mergeOne(t, controls.Money("v", "V", "EUR"), 500, 1, empty), "v:conflict")
}

func TestAFieldsOwnRulesSeeTheMergedValue(t *testing.T) {
	s := mergeOne(t, controls.Text("v", "V").MinLength(3), "abc", "x", leaveAlone)
	wantErrors(t, s, "v:minlength")
	wantMarkup(t, s, `value="x"`)
	names := controls.Repeat("v", "Names", controls.Text("name", "Name").MinLength(3))
	wantErrors(t, mergeOne(t, names, []string{"abc"}, []string{"x"}, leaveAlone), "v.0.name:minlength")
}

func TestTextLeftInALookupIsAChangeToItsRow(t *testing.T) {
	type visit struct {
		Note string
		Who  int
	}
	none := func(context.Context, string, int) ([]controls.Option, error) { return nil, nil }
	unknown := func(context.Context, []string) ([]controls.Option, error) { return nil, nil }
	visits := controls.Repeat("v", "Visits", controls.Text("note", "Note"), controls.Lookup("who", "Who", none, unknown))
	s := mergeOne(t, visits, []visit{{Note: "old"}}, []visit{{Note: "new"}}, func(page *formtest.Page) { page.Fill("Who", "Ann") })
	wantErrors(t, s, "v:conflict v.0.who:option")
	wantMarkup(t, s, `value="Ann"`)
}
