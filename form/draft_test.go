package form_test

import (
	"context"
	"fmt"
	"net/url"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

func TestADraftMayBreakRulesButLosesNothing(t *testing.T) {
	for body, c := range map[string]struct {
		ok           bool
		errors, page string
	}{
		"_form.page=you&name=A&later=later":                     {true, "", "you"},
		"_form.page=talks&talks.0.title=&later=later":           {true, "", "talks"},
		"_form.page=you&name=A&fee=12,3,4&later=later":          {false, "fee:number", "talks"},
		"fee=x&later=later":                                     {false, "fee:number", "talks"},
		"_form.page=talks&fee=x&_form.back=back":                {false, "", "you"},
		"_form.page=talks&fee=x&talks._add=add":                 {false, "", "talks"},
		"_form.page=you&name=Ana&kind=person&_form.next=next":   {false, "", "talks"},
		"_form.page=you&name=A&_validate=name":                  {false, "name:minlength kind:required", "you"},
		"name=Ana&kind=person&talks.0.title=a&agree=on&send=on": {false, "", "review"},
	} {
		t.Run(body, func(t *testing.T) {
			s := mustPost(t, proposalForm().Live(), body)
			for range 2 {
				wantEqual(t, []any{s.CheckDraft(), errorCodes(s), s.Page()}, []any{c.ok, c.errors, c.page})
			}
		})
	}
}

func ExampleState_CheckDraft() {
	trip := form.New[map[string]any]("trip",
		controls.Text("town", "Town").Required(),
		controls.Integer("nights", "Nights").Max(14),
		controls.Submit("later", "Save for later").SkipValidation(),
	)
	for _, nights := range []string{"30", "a few"} {
		s, err := trip.ParseValues(context.Background(), url.Values{"nights": {nights}, "later": {"later"}})
		if err != nil {
			panic(err)
		}
		fmt.Println(s.CheckDraft(), len(s.Errors()))
	}
	// Output:
	// true 0
	// false 1
}

func TestAStoredValueOnAnUnopenedPageDoesNotStopADraft(t *testing.T) {
	type contact struct{ Name, Email string }
	app := &paging[contact]{stored: &contact{Email: "n/a"}, form: form.New[contact]("f",
		controls.Page("one", "One", controls.Text("name", "Name")), controls.Page("two", "Two", controls.Email("email", "Email")),
		saveButton, controls.Submit("later", "Later").SkipValidation())}
	page := formtest.Open(t, app, "/")
	page.Fill("Name", "Ada")
	page.Press("Later")
	wantEqual(t, app.last.CheckDraft(), true)
	wantEqual(t, app.last.Value(), contact{"Ada", "n/a"})
}
