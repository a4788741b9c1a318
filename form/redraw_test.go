package form_test

import (
	"net/http"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

type chore struct {
	Title string
	Done  bool
}

type chorePlan struct {
	Name   string
	Public bool
	Days   []string
	Rooms  []string
	Chores []chore
}

var chorePlanForm = form.New[chorePlan]("plan",
	controls.Text("name", "Name"),
	controls.Checkbox("public", "Public"),
	controls.CheckList("days", "Days", optionsOf("mon")...),
	controls.MultiSelect("rooms", "Rooms", optionsOf("hall")...),
	controls.Repeat("chores", "Chores", controls.Text("title", "Title"), controls.Checkbox("done", "Done")),
	controls.Submit("save", "Save"),
)

func fullChorePlan() chorePlan {
	return chorePlan{"a", true, []string{"mon"}, []string{"hall"}, []chore{{"dust", true}}}
}

func TestAPageSentAsAPatchClearsWhatItShowed(t *testing.T) {
	app := &editing[chorePlan]{form: chorePlanForm, stored: fullChorePlan(), method: http.MethodPatch}
	page := formtest.Open(t, app, "/")
	page.Untick("Public")
	page.Untick("MON")
	page.Choose("Rooms")
	page.Untick("Done")
	page.Press("Save")
	wantEqual(t, app.stored, chorePlan{Name: "a", Chores: []chore{{Title: "dust"}}})
}

func TestAPatchKeepsWhatALayoutLeftOut(t *testing.T) {
	app := &editing[chorePlan]{form: chorePlanForm, stored: fullChorePlan(), method: http.MethodPatch}
	app.layout = func(s *form.State[chorePlan]) []form.Piece {
		return []form.Piece{s.Start(), s.Field("public").Piece, s.Buttons(), s.End()}
	}
	page := formtest.Open(t, app, "/")
	page.Untick("Public")
	page.Press("Save")
	want := fullChorePlan()
	want.Public = false
	wantEqual(t, app.stored, want)
}

func TestAPatchWrittenByHandStaysPartial(t *testing.T) {
	want := fullChorePlan()
	want.Name = "b"
	wantValue(t, mustEdit(t, chorePlanForm, newRequest(http.MethodPatch, urlencoded, "_form=plan&name=b"), fullChorePlan()), want)
}

func TestOnlyTurboGetsAnotherStatusForARedraw(t *testing.T) {
	for _, c := range []struct {
		body, header, value string
		want                int
	}{
		{"chores._add=1", "X-Turbo-Request-Id", "1", http.StatusUnprocessableEntity},
		{"_update=x", "Accept", "text/vnd.turbo-stream.html, text/html", http.StatusUnprocessableEntity},
		{"chores._add=1", "Accept", "text/html", http.StatusOK},
		{"name=a", "X-Turbo-Request-Id", "1", http.StatusOK},
	} {
		r := postRequest(c.body)
		r.Header.Set(c.header, c.value)
		wantEqual(t, mustParse(t, chorePlanForm, r).Status(), c.want)
	}
}

func TestAStoredNilChoosesTheBlankRadioButton(t *testing.T) {
	f := singleForm[*bool](controls.Radios("v", "V", optionsOf("true", "false", "")...))
	wantMarkup(t, mustEdit(t, f, getRequest("/"), single[*bool]{}), `value="" checked`)
	wantMarkup(t, mustParse(t, f, getRequest("/")), "!checked")
	wantMarkup(t, mustEdit(t, f, getRequest("/"), single[*bool]{new(false)}), `value="false" checked`, `!value="" checked`)
}
