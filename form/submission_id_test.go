package form_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

var identifiedOrderForm = sharedOrderForm.IdentifySubmissions()

func TestASubmissionIDIsEqualOnlyForRepeats(t *testing.T) {
	first := []bodyPart{
		{"_form.nonce", "n1"}, {"name", "Ana"}, {"password", "p1"}, {"csrf", "t1"}, {"_form.base", "b1"},
		{"lines.0.id", "1"}, {"lines.0.item", "nut"}, {"scan@a.txt", "one"}, {"save", "save"},
	}
	idWith := func(position int, part bodyPart) string {
		parts := append([]bodyPart(nil), first...)
		parts[position] = part
		return mustParse(t, identifiedOrderForm, multipartRequest(parts...)).SubmissionID() // Each has a new boundary.
	}
	id := idWith(0, first[0])
	for position, part := range map[int]bodyPart{2: {"password", "p2"}, 3: {"csrf", "t2"}, 4: {"_form.base", "b2"}} {
		if idWith(position, part) != id {
			t.Errorf("%s changes the id", part.key)
		}
	}
	for position, part := range map[int]bodyPart{
		0: {"_form.nonce", "n2"}, 1: {"note", "Ana"}, 3: {"gift", "on"}, 5: {"lines.0.id", "2"},
		6: {"lines.1.item", "nut"}, 7: {"scan@a.txt", "two"}, 8: {"draft", "draft"},
	} {
		if idWith(position, part) == id {
			t.Errorf("%s leaves the id as it was", part.key)
		}
	}
}

func TestASubmissionIDCoversTheFormAndItsInstance(t *testing.T) {
	plain := singleForm[string](controls.Text("v", "V")).IdentifySubmissions()
	ids := map[string]bool{}
	for name, f := range map[string]*form.Form[single[string]]{"f": plain, "f%231": plain.Instance("1"), "f%232": plain.Instance("2")} {
		ids[mustPost(t, f, "_form="+name+"&_form.nonce=n&v=x").SubmissionID()] = true
	}
	wantEqual(t, len(ids), 3)
}

func TestASubmissionIDIsRandomWithoutANonceOrAKey(t *testing.T) {
	idOf := func(key string) string {
		r := jsonRequest(`{"name":"Ana"}`)
		r.Header.Set("Idempotency-Key", key)
		s := mustParse(t, identifiedOrderForm, r)
		wantEqual(t, s.SubmissionID(), s.SubmissionID())
		return s.SubmissionID()
	}
	same := func(a, b string) bool { return idOf(a) == idOf(b) }
	wantEqual(t, []bool{same("a", "a"), same("a", "b"), same("", "")}, []bool{true, false, false})
}

func TestARepeatKeepsItsIDThoughTheFirstWasSaved(t *testing.T) {
	_, app := openOrder(t)
	app.form = identifiedOrderForm
	page := formtest.Open(t, app, "/")
	page.Press("Add a line")
	page.Fill("Name", "Bo")
	body := page.Values("Save").Encode()
	first := mustEdit(t, app.form, postRequest(body), app.stored)
	saved := first.Value()
	saved.Lines[3].ID = 4
	wantEqual(t, mustEdit(t, app.form, postRequest(body), saved).SubmissionID(), first.SubmissionID())
}

func TestTheNonceSurvivesRedrawsButNotAnotherLoad(t *testing.T) {
	failing := true
	app := &paging[proposal]{form: proposalForm().IdentifySubmissions(), onValid: func(s *form.State[proposal]) {
		if failing {
			s.AddError("", "Try again")
		}
	}}
	page := toReview(t, app)
	send(page)
	id := app.last.SubmissionID()
	failing = false
	page.Press("Send")
	wantEqual(t, []any{app.last.Valid(), app.last.SubmissionID()}, []any{true, id})

	send(toReview(t, app))
	wantEqual(t, app.last.SubmissionID() == id, false)
}

func TestASubmissionIDOutlastsTheRequestsFiles(t *testing.T) {
	parse := func() *form.State[sharedOrder] {
		return mustParse(t, identifiedOrderForm, multipartRequest(bodyPart{"_form.nonce", "n"}, bodyPart{"name", "Ana"}, bodyPart{"scan@a.txt", strings.Repeat("x", 2<<20)}))
	}
	closed := parse()
	if err := closed.Close(); err != nil {
		t.Fatal(err)
	}
	wantEqual(t, closed.SubmissionID(), parse().SubmissionID())
}

func ExampleState_SubmissionID() {
	order := form.New[struct{ Item string }]("order", controls.Text("item", "Item")).IdentifySubmissions()
	saved := map[string]bool{} // In an application, a unique index on the user and the id.
	for range 2 {
		r, _ := http.NewRequest(http.MethodPost, "/", strings.NewReader(`{"item":"Clock"}`))
		r.Header.Set("Content-Type", "application/json")
		r.Header.Set("Idempotency-Key", "4f1c")
		if s, err := order.Parse(r); err == nil && s.Valid() {
			fmt.Println("a repeat:", saved[s.SubmissionID()])
			saved[s.SubmissionID()] = true
		}
	}
	// Output:
	// a repeat: false
	// a repeat: true
}

func TestARepeatKeepsItsIDByEnterOrClickAndOnceItsFieldsAreLocked(t *testing.T) {
	f := parcelForm(controls.Text("note", "Note").ReadOnlyIf(isNotAdmin), staffLookup("courier", "Courier")).IdentifySubmissions()
	const answers = "_form.nonce=n&note=x&save="
	first := mustParse(t, f, asAdmin(postRequest(answers+"save"))).SubmissionID()
	wantEqual(t, mustParse(t, f, asAdmin(postRequest(answers+"_enter"))).SubmissionID(), first)
	wantEqual(t, mustPost(t, f, answers+"save").SubmissionID(), first)
}
