package form_test

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

type sharedLine struct {
	ID   int
	Item string
	Qty  int
}

type sharedOrder struct {
	Name, Note, Wrapping, Password string
	Gift                           bool
	Due                            time.Time
	Lines                          []sharedLine
	Tags                           []string
	Scan                           *controls.Upload
}

var sharedOrderForm = form.New[sharedOrder]("order",
	controls.Text("name", "Name").Required(),
	controls.TextArea("note", "Note"),
	controls.Checkbox("gift", "Gift"),
	controls.Text("wrapping", "Wrapping").When("gift"),
	controls.Password("password", "Password"),
	controls.DateTime("due", "Due"),
	controls.File("scan", "Scan"),
	controls.Repeat("lines", "Lines", controls.Text("item", "Item"), controls.Integer("qty", "Quantity")).
		Key("id").RowLabel("Line").ButtonLabels("Add a line", "").Reorderable(),
	controls.Repeat("tags", "Tags", controls.Text("tag", "Tag")).ButtonLabels("Add a tag", ""),
	controls.Submit("save", "Save"),
	controls.Submit("draft", "Draft").SkipValidation(),
).MergeEdits()

// openOrder returns a page of an order, and its server, whose stored order a test changes as another editor would.
func openOrder(t *testing.T) (*formtest.Page, *editing[sharedOrder]) {
	t.Helper()
	app := &editing[sharedOrder]{form: sharedOrderForm, stored: sharedOrder{
		Name: " Ana ", Note: "a\nb", Gift: true, Due: time.Date(2027, 3, 4, 9, 30, 15, 0, time.UTC),
		Lines: []sharedLine{{1, "nut", 1}, {2, "bolt", 2}, {3, "cog", 3}}, Tags: []string{"x", "y"},
	}}
	return formtest.Open(t, app, "/"), app
}

func TestAChangeByOnlyOneEditorStays(t *testing.T) {
	page, app := openOrder(t)
	app.stored.Name, app.stored.Gift, app.stored.Due, app.stored.Tags = "Bo", false, time.Date(2028, 1, 1, 0, 0, 0, 0, time.UTC), []string{"z"}
	app.stored.Lines = []sharedLine{{3, "cog", 3}, {1, "nut", 9}, {4, "pin", 4}}
	want := app.stored
	want.Note, want.Lines = "mine", []sharedLine{{3, "cog", 3}, {1, "washer", 9}, {4, "pin", 4}}
	page.Fill("Note", "mine")
	page.Within("Line 1").Fill("Item", "washer")
	page.Press("Save")
	wantValue(t, app.last, want)
	wantEqual(t, []bool{app.last.Changed("name"), app.last.Changed("tags"), app.last.Changed("note")}, []bool{false, false, true})
}

func TestARedrawShowsTheNewerValueWhichCanThenBeChanged(t *testing.T) {
	page, app := openOrder(t)
	app.stored.Name = "Bo"
	page.Press("Add a tag")
	wantEqual(t, page.Value("Name"), "Bo")
	page.Fill("Name", "Cy")
	page.Press("Save")
	wantErrors(t, app.last, "")
	wantEqual(t, app.stored.Name, "Cy")
}

func TestAConflictIsShownOnceHoweverTheFormIsRedrawn(t *testing.T) {
	for name, c := range map[string]struct {
		mine          func(*formtest.Page)
		theirs        func(*sharedOrder)
		errors, shown string
		saved         func(sharedOrder) any
		want          any
	}{
		"one field": {
			func(p *formtest.Page) { p.Fill("Name", "Cy") }, func(o *sharedOrder) { o.Name = "<Bo>" },
			"name:conflict", "“<Bo>”", func(o sharedOrder) any { return o.Name }, "Cy",
		},
		"a field that the other cleared": {
			func(p *formtest.Page) { p.Fill("Note", "mine") }, func(o *sharedOrder) { o.Note = "" },
			"note:conflict", "cleared", func(o sharedOrder) any { return o.Note }, "mine",
		},
		"a change too fine for the control to show": {
			func(p *formtest.Page) { p.Fill("Due", "") }, func(o *sharedOrder) { o.Due = o.Due.Add(time.Second) },
			"due:conflict", "09:30:16", func(o sharedOrder) any { return o.Due }, time.Time{},
		},
		"a field in a row": {
			func(p *formtest.Page) { p.Within("Line 2").Fill("Quantity", "7") }, func(o *sharedOrder) { o.Lines = []sharedLine{{2, "bolt", 8}} },
			"lines.0.qty:conflict", "“8”", func(o sharedOrder) any { return o.Lines }, []sharedLine{{2, "bolt", 7}},
		},
		"a row that the other removed": {
			func(p *formtest.Page) { p.Within("Line 2").Fill("Quantity", "7") }, func(o *sharedOrder) { o.Lines = o.Lines[:1] },
			"lines:conflict", "Line 2", func(o sharedOrder) any { return o.Lines }, []sharedLine{{1, "nut", 1}, {0, "bolt", 7}},
		},
		"a row that the user removed": {
			func(p *formtest.Page) { p.Press("Remove Line 1") }, func(o *sharedOrder) { o.Lines = []sharedLine{{1, "nut", 5}} },
			"lines:conflict", "nut, 5", func(o sharedOrder) any { return len(o.Lines) }, 0,
		},
		"the order of rows": {
			func(p *formtest.Page) { p.Press("Move Line 2 up") }, func(o *sharedOrder) { o.Lines = []sharedLine{o.Lines[0], o.Lines[2], o.Lines[1]} },
			"lines:conflict", "nut, 1; cog, 3", func(o sharedOrder) any { return o.Lines }, []sharedLine{{2, "bolt", 2}, {1, "nut", 1}, {3, "cog", 3}},
		},
		"a list without a key": {
			func(p *formtest.Page) { p.Within("Tags 1").Fill("Tag", "mine") }, func(o *sharedOrder) { o.Tags = []string{"x", "theirs"} },
			"tags:conflict", "x; theirs", func(o sharedOrder) any { return o.Tags }, []string{"mine", "y"},
		},
		"a field that no longer applies": {
			func(p *formtest.Page) { p.Fill("Wrapping", "gold") }, func(o *sharedOrder) { o.Gift = false },
			"wrapping:conflict", "no longer applies", func(o sharedOrder) any { return o.Gift }, false,
		},
	} {
		for redraws := range 3 {
			t.Run(fmt.Sprint(name, " after ", redraws, " redraws"), func(t *testing.T) {
				page, app := openOrder(t)
				c.mine(page)
				c.theirs(&app.stored)
				for range redraws {
					page.Press("Add a line")
					wantEqual(t, errorCodes(app.last), "")
					page.Press(fmt.Sprint("Remove Line ", len(app.last.Field("lines").Rows())))
				}
				page.Press("Save")
				wantErrors(t, app.last, c.errors)
				if errs := app.last.Errors(); len(errs) > 0 && !strings.Contains(errs[0].Message, c.shown) {
					t.Errorf("%q does not show %q", errs[0].Message, c.shown)
				}
				page.Press("Save")
				wantErrors(t, app.last, "")
				wantEqual(t, c.saved(app.stored), c.want)
			})
		}
	}
}

func TestNoConflictComesOfTheSameChangeOrOfTheUsersOwnCondition(t *testing.T) {
	page, app := openOrder(t)
	page.Fill("Name", "Bo")
	page.Within("Line 1").Fill("Quantity", "5.0")
	page.Within("Tags 1").Fill("Tag", "z")
	page.Fill("Wrapping", "gold")
	page.Untick("Gift")
	page.Press("Remove Line 3")
	app.stored.Name, app.stored.Wrapping, app.stored.Tags = "Bo", "silver", []string{"z", "y"}
	app.stored.Lines = []sharedLine{{1, "nut", 5}, {2, "bolt", 2}}
	want := app.stored
	want.Gift = false
	page.Press("Save")
	wantValue(t, app.last, want)
}

func TestAConflictComesAgainWhenTheOtherChangesAgain(t *testing.T) {
	page, app := openOrder(t)
	page.Fill("Name", "Cy")
	for _, theirs := range []string{"Bo", "Di"} {
		app.stored.Name = theirs
		page.Press("Save")
		wantErrors(t, app.last, "name:conflict")
		wantEqual(t, app.last.Errors()[0].Params(), map[string]string{"value": theirs})
	}
}

func TestADraftUndoesNothing(t *testing.T) {
	page, app := openOrder(t)
	page.Fill("Name", "Cy")
	page.Fill("Note", "mine")
	app.stored.Name = "Bo"
	page.Press("Draft")
	wantEqual(t, []string{errorCodes(app.last), app.last.Value().Name, app.last.Value().Note}, []string{"name:conflict", "Bo", "mine"})
}

func TestAFileIsKnownByItsNameSizeAndURL(t *testing.T) {
	for _, theirs := range []controls.Upload{{Name: "b", Size: 1, URL: "/1"}, {Name: "a", Size: 2, URL: "/1"}, {Name: "a", Size: 1, URL: "/2"}} {
		app := &editing[sharedOrder]{form: sharedOrderForm, stored: sharedOrder{Name: "Ana", Scan: &controls.Upload{Name: "a", Size: 1, URL: "/1"}}}
		page := formtest.Open(t, app, "/")
		page.Attach("Scan", formtest.File{Name: "mine.txt", Content: []byte("x")})
		app.stored.Scan = &theirs
		page.Press("Save")
		wantErrors(t, app.last, "scan:conflict")
	}
}

func TestChecksSeeTheMergedValue(t *testing.T) {
	page, app := openOrder(t)
	var seen string
	app.form = app.form.Check(func(_ context.Context, o sharedOrder) error { seen = o.Name + o.Note; return nil })
	app.stored.Name = "Bo"
	page.Fill("Note", "mine")
	page.Press("Save")
	wantEqual(t, seen, "Bomine")
}

func TestFingerprintsHoldNothingOfPasswordsOrForbiddenFields(t *testing.T) {
	wantEqual(t, markupOf(t, sharedOrderForm.Fill(sharedOrder{Password: "a"})), markupOf(t, sharedOrderForm.Fill(sharedOrder{Password: "b"})))
	page := func(secret int) string {
		return markupOf(t, mustEdit(t, employeeForm.MergeEdits(), getRequest("/"), employee{Salary: secret, Lines: []payLine{{1, "a", secret}}}))
	}
	wantEqual(t, page(1), page(2))
}

func TestWithoutFingerprintsTheLastSaveWinsAndWithDamagedOnesNoneDoes(t *testing.T) {
	stored := sharedOrder{Name: "Bo", Note: "same", Lines: []sharedLine{{1, "nut", 1}}}
	wantValue(t, mustEdit(t, sharedOrderForm, postRequest("name=Cy&note=same"), stored), sharedOrder{Name: "Cy", Note: "same"})
	s := mustEdit(t, sharedOrderForm, postRequest("name=Cy&note=same&_form.base=cut"), stored)
	wantErrors(t, s, "name:conflict")
	wantEqual(t, s.Value(), stored)
}

func TestEditsMergeAcrossPages(t *testing.T) {
	stored := anasProposal
	app := &paging[proposal]{form: proposalForm().MergeEdits(), stored: &stored}
	page := formtest.Open(t, app, "/")
	page.Fill("Name", "Cy")
	page.Press("Continue")
	page.Press("Continue")
	stored.Name, stored.Fee, stored.News = "Bo", 7, false
	page.Press("Back")
	wantEqual(t, page.Value("Fee"), "7")
	page.Press("Continue")
	page.Press("Send")
	app.wantAt(t, "you", "name:conflict")
	page.Press("Continue")
	page.Press("Continue")
	page.Press("Send")
	want := stored
	want.Name = "Cy"
	wantValue(t, app.last, want)
}

func TestAFormThatSavesCannotUseGET(t *testing.T) {
	plain := singleForm[string](controls.Text("v", "V"))
	for _, define := range []func(){
		func() { plain.Method("GET").MergeEdits() },
		func() { plain.IdentifySubmissions().Method("GET") },
	} {
		func() {
			defer func() { wantEqual(t, strings.Contains(fmt.Sprint(recover()), "use POST"), true) }()
			define()
		}()
	}
}

func ExampleForm_MergeEdits() {
	type Note struct{ Title, Text string }
	note := form.New[Note]("note", controls.Text("title", "Title"), controls.Text("text", "Text")).MergeEdits()

	// A user opens the note, and changes its title.
	page, _ := note.Fill(Note{"Plan", "Draft"}).HTML()
	_, rest, _ := strings.Cut(string(page), `name="_form.base" value="`)
	fingerprints, _, _ := strings.Cut(rest, `"`)
	body := url.Values{"_form.base": {fingerprints}, "title": {"The plan"}, "text": {"Draft"}}
	r, _ := http.NewRequest(http.MethodPost, "/", strings.NewReader(body.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")

	// Meanwhile someone else has saved another text.
	s, _ := note.Edit(r, Note{"Plan", "Final"})
	fmt.Println(s.Valid(), s.Value())
	// Output: true {The plan Final}
}
