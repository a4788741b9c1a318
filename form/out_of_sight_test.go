package form_test

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

// These tests are of what a page does not show, which must neither be lost nor get in the way.

type parcel struct {
	ID, Tier, Note, Detail string
	Insured                bool
	Extras                 []string
	Courier                int
	Parcels                []parcel
}

func openParcel(t *testing.T, f *form.Form[parcel], stored parcel) (*formtest.Page, *editing[parcel]) {
	t.Helper()
	app := &editing[parcel]{form: f, stored: stored}
	return formtest.Open(t, app, "/"), app
}

func parcelForm(cs ...controls.FormControl) *form.Form[parcel] {
	return form.New[parcel]("parcel", append(cs, controls.Submit("save", "Save"))...)
}

func TestWhatAForbiddenFieldRuledOutIsNotClearedByItsAbsence(t *testing.T) {
	f := parcelForm(controls.Repeat("parcels", "Parcel",
		controls.Text("tier", "Tier").AllowIf(isAdmin),
		controls.Checkbox("insured", "Insured").When("tier", "gold"),
		controls.Repeat("extras", "Extras", controls.Text("extra", "Extra")).When("tier", "gold"),
	).Key("id"))
	for _, f := range []*form.Form[parcel]{f, f.MergeEdits()} {
		for _, tierByNow := range []string{"tin", "gold"} {
			page, app := openParcel(t, f, parcel{Parcels: []parcel{
				{ID: "a", Tier: "tin", Insured: true, Extras: []string{"x"}}, {ID: "b", Tier: "gold", Insured: true},
			}})
			app.stored.Parcels[0].Tier = tierByNow
			page.Untick("Insured")
			page.Press("Save")
			wantErrors(t, app.last, "")
			wantEqual(t, app.stored.Parcels, []parcel{{ID: "a", Tier: tierByNow, Insured: true, Extras: []string{"x"}}, {ID: "b", Tier: "gold"}})
		}
	}
}

func TestARowWithALockedKeyOutlastsAChangeOfAccess(t *testing.T) {
	for _, key := range []controls.FormControl{
		controls.Text("id", "ID").Disabled(),
		controls.Hidden("id").Disabled(),
		controls.Select("id", "ID", optionsOf("a")...).ReadOnlyIf(isNotAdmin),
	} {
		f := parcelForm(controls.Repeat("parcels", "Parcel", key, controls.Text("note", "Note"), controls.Text("tier", "Tier").AllowIf(isAdmin)).Key("id"))
		page, app := openParcel(t, f, parcel{Parcels: []parcel{{ID: "a", Tier: "gold"}}})
		app.admin = true
		page.Fill("Note", "mine")
		page.Press("Save")
		wantEqual(t, app.stored.Parcels, []parcel{{ID: "a", Tier: "gold", Note: "mine"}})
	}
}

func TestWhatDependsOnARuledOutFieldIsRuledOut(t *testing.T) {
	first := controls.Page("first", "First", controls.Text("tier", "Tier"))
	note := controls.Text("note", "Note").When("tier", "gold")
	stored := parcel{Note: "x"}

	page, app := openParcel(t, parcelForm(first, controls.Page("second", "Second", note, controls.Text("detail", "Detail").When("note"))), stored)
	page.Press("Save") // The second page has nothing to show.
	wantEqual(t, app.last.Valid(), true)

	// The script would take the carried note for an answer, and hide a field that is required.
	detail := controls.Text("detail", "Detail").When("note", "").Required()
	page, _ = openParcel(t, parcelForm(first, controls.Page("second", "Second", note, detail)), stored)
	page.Press("Continue")
	page.Fill("Detail", "d")
	wantEqual(t, strings.Contains(page.Body(), "data-fw-when"), false)
}

func TestALongChainOfConditionsIsFollowedOnce(t *testing.T) {
	questions := []controls.FormControl{controls.Text("q0", "Q"), controls.Text("q1", "Q")}
	for i := 2; i < 80; i++ {
		questions = append(questions, controls.Text(fmt.Sprint("q", i), "Q").When(fmt.Sprint("q", i-1)).When(fmt.Sprint("q", i-2)))
	}
	wantMarkup(t, form.New[map[string]any]("quiz", controls.Page("all", "All", questions...)).Fill(nil), `name="q79"`)
}

func TestAPageOpensWhenSomethingDeepInsideItComesToApply(t *testing.T) {
	note := controls.Text("note", "Note").When("tier", "gold")
	for _, second := range [][]controls.FormControl{
		{controls.Fieldset("Notes", note)},
		{note, controls.Text("detail", "Detail").AllowIf(isAdmin)},
	} {
		page, app := openParcel(t, parcelForm(controls.Page("first", "First", controls.Text("tier", "Tier")), controls.Page("second", "Second", second...)), parcel{})
		page.Fill("Tier", "gold")
		page.Press("Save")
		wantEqual(t, app.last.Page(), "second")
	}
}

func TestEnterPressesAButtonOfTheShownPage(t *testing.T) {
	page, app := openParcel(t, parcelForm(
		controls.Page("first", "First", controls.Text("tier", "Tier"), controls.Submit("withdraw", "Withdraw")),
		controls.Page("second", "Second", controls.Text("note", "Note")),
	), parcel{})
	page.Press("Continue")
	page.Enter("Note")
	wantEqual(t, app.last.Pressed(), "save")
}

func TestEnterSearchesOnlyALookupInSight(t *testing.T) {
	note, courier := controls.Text("note", "Note"), staffLookup("courier", "Courier")

	page, app := openParcel(t, parcelForm(controls.Page("first", "First", note), controls.Page("second", "Second", courier), controls.Review("review", "Review")), parcel{})
	page.Press("Continue")
	page.Fill("Courier", "An")
	page.Press("Back")
	page.Enter("Note")
	wantEqual(t, app.last.Page(), "second")
	page.Enter("Courier")
	wantEqual(t, app.last.Page(), "second")
	wantEqual(t, len(app.last.Errors()), 0)

	page, app = openParcel(t, parcelForm(note, controls.Checkbox("insured", "Insured"), courier.When("insured")), parcel{Insured: true})
	page.Fill("Courier", "An")
	page.Untick("Insured")
	page.Enter("Note")
	wantEqual(t, app.last.Valid(), true)
}

func TestADefaultThatWasReadOnlyOutlastsAChangeOfAccess(t *testing.T) {
	f := parcelForm(controls.Checkbox("insured", "Insured").Default(true).ReadOnlyIf(isNotAdmin))
	blank := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _ = mustParse(t, f, r).Render(r.Context(), w) })
	sent := formtest.Open(t, blank, "/").Values("Save")
	wantValue(t, mustParse(t, f, asAdmin(postRequest(sent.Encode()))), parcel{Insured: true})
}

func TestTheOnlySubmitButtonCannotBeOnAPageThatIsLeftBehind(t *testing.T) {
	tier, note, save := controls.Text("tier", "Tier"), controls.Text("note", "Note"), controls.Submit("save", "Save")
	for _, c := range []struct {
		first, second controls.FormControl
		isMistake     bool
	}{
		{controls.Page("first", "First", tier), controls.Page("second", "Second", note, save).When("tier"), true},
		{controls.Page("first", "First", tier, save), controls.Page("second", "Second", note), true},
		{controls.Page("first", "First", tier), controls.Page("second", "Second", note, save), false},
	} {
		_, err := form.Build[parcel]("parcel", c.first, c.second)
		wantEqual(t, err != nil && strings.Contains(err.Error(), "move it out of its Page"), c.isMistake)
	}
}

func TestALockedDefaultOnAnotherPageStaysWhenAccessWidens(t *testing.T) {
	type order struct{ Status, Note string }
	locked := true
	isLocked := func(context.Context) bool { return locked }
	app := &paging[order]{form: form.New[order]("f",
		controls.Page("one", "One", controls.Text("status", "Status").Default("new").ReadOnlyIf(isLocked), controls.Text("note", "Note").Default("none")),
		controls.Review("review", "Review"), saveButton)}
	page := formtest.Open(t, app, "/")
	page.Fill("Note", "")
	page.Press("Continue")
	locked = false
	page.Press("Save")
	wantValue(t, app.last, order{Status: "new"})

	page = formtest.Open(t, app, "/")
	page.Fill("Status", "")
	page.Press("Continue")
	page.Press("Save")
	wantValue(t, app.last, order{Note: "none"})
}
