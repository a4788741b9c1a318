package form_test

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/form/formtest"
)

// These tests use the features together, which is where their faults hide.

type claimLine struct {
	ID      int
	What    string
	Cents   int64
	Receipt *controls.Upload
	Audit   string
}

type expenseClaim struct {
	Site     string
	Day      time.Time
	Month    time.Time
	Approver int
	Helpers  []int
	Urgent   *bool
	Lines    []claimLine
}

func staff(values ...string) (found []controls.Option) {
	names := map[string]string{"1": "Ana", "2": "Bo", "3": "Cy"}
	for _, value := range values {
		if names[value] != "" {
			found = append(found, controls.Option{Value: value, Label: names[value]})
		}
	}
	return found
}

func staffLookup(name, label string) controls.LookupControl {
	return controls.Lookup(name, label,
		func(context.Context, string, int) ([]controls.Option, error) { return staff("1", "2", "3"), nil },
		func(_ context.Context, values []string) ([]controls.Option, error) { return staff(values...), nil })
}

func claimForm(t *testing.T) *form.Form[expenseClaim] {
	t.Helper()
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	total := func(_ context.Context, c expenseClaim) string {
		var cents int64
		for _, line := range c.Lines {
			cents += line.Cents
		}
		return fmt.Sprint(cents, " cents")
	}
	return form.New[expenseClaim]("claim",
		controls.Page("trip", "Trip",
			controls.Text("site", "Site").Clean(strings.ToUpper),
			controls.Date("day", "Date").Parts(),
			controls.Month("month", "Period"),
			staffLookup("approver", "Approver"),
			staffLookup("helpers", "Helpers").Multiple(),
			controls.Checkbox("urgent", "Urgent"),
		).ButtonLabels("Next", ""),
		controls.Page("costs", "Costs",
			controls.Repeat("lines", "Line",
				controls.Text("what", "What"),
				controls.Money("cents", "Amount", "EUR"),
				controls.File("receipt", "Receipt").Removable(),
				controls.Text("audit", "Audit").AllowIf(isAdmin),
			).Key("id").Table().Reorderable().ButtonLabels("Add", ""),
			controls.Output("total", "Total", total),
		).ButtonLabels("Next", "Previous"),
		controls.Review("review", "Review").ButtonLabels("Alter", "Previous"),
		controls.Submit("send", "Send"),
	).KeepUploads(store).MergeEdits().IdentifySubmissions().Instance("7")
}

func storedClaim() *expenseClaim {
	return &expenseClaim{
		Site: "lower case", Day: time.Date(2027, 3, 4, 10, 0, 0, 0, time.UTC), Month: time.Date(2027, 3, 9, 0, 0, 0, 0, time.UTC),
		Approver: 9, Helpers: []int{2, 1},
		Lines: []claimLine{{1, "Train", 123450, &controls.Upload{Name: "t.pdf", Size: 3}, "secret"}, {2, "Hotel", 9900, nil, "secret"}},
	}
}

func pressAll(page *formtest.Page, buttons ...string) {
	for _, button := range buttons {
		page.Press(button)
	}
}

func TestAnUntouchedWalkChangesNothingWhateverTheLanguage(t *testing.T) {
	for _, tag := range []language.Tag{language.English, language.German, language.Arabic, language.Japanese} {
		app := &paging[expenseClaim]{form: claimForm(t), stored: storedClaim()}
		page := formtest.Open(t, app, "/")
		pressAll(page, "Next", "Next")
		app.language = tag
		pressAll(page, "Previous", "Previous", "Next", "Next")
		wantMarkup(t, app.last, "!secret", "133350 cents")
		page.Press("Send")
		wantValue(t, app.last, *storedClaim())
		wantEqual(t, app.last.Changed(""), false)
	}
}

func TestAnUntouchedWalkUndoesNothingThatOthersSave(t *testing.T) {
	buttons := []string{"Next", "Next", "Previous", "Previous", "Next", "Next", "Send"}
	for moment := range buttons {
		app := &paging[expenseClaim]{form: claimForm(t), stored: storedClaim()}
		page := formtest.Open(t, app, "/")
		pressAll(page, buttons[:moment]...)
		*app.stored = expenseClaim{
			Site: "theirs", Day: time.Date(2028, 1, 2, 0, 0, 0, 0, time.UTC), Approver: 2, Helpers: []int{3}, Urgent: new(true),
			Lines: []claimLine{{3, "Taxi", 1, nil, "a"}, {1, "Train", 5, &controls.Upload{Name: "u.pdf"}, "b"}},
		}
		pressAll(page, buttons[moment:]...)
		wantValue(t, app.last, *app.stored)
	}
}

func TestEveryKindOfAnswerSurvivesPagesRowsAndAnotherEditor(t *testing.T) {
	app := &paging[expenseClaim]{form: claimForm(t), stored: storedClaim()}
	page := formtest.Open(t, app, "/")
	page.Fill("Site", "oslo")
	page.Fill("Month", "June")
	page.Search("Approver", "C")
	page.Choose("Approver", "Cy")
	page.Press("Next")
	page.Press("Add")
	page.Within("Line 3").Fill("Amount", "1,000.5")
	page.Within("Line 3").Attach("Receipt", formtest.File{Name: "new.txt", Content: []byte("mine")})
	page.Within("Line 1").Tick("Remove t.pdf")
	pressAll(page, "Move Line 3 up", "Next")
	app.language = language.German
	app.stored.Lines[1].Cents = 1
	pressAll(page, "Alter Trip", "Next", "Send")
	wantErrors(t, app.last, "")

	got, want := app.last.Value(), *storedClaim()
	content, err := got.Lines[1].Receipt.Open()
	if err != nil {
		t.Fatal(err)
	}
	text, _ := io.ReadAll(content)
	wantEqual(t, string(text), "mine")
	want.Site, want.Day, want.Approver = "OSLO", time.Date(2027, 6, 4, 0, 0, 0, 0, time.UTC), 3
	want.Lines = []claimLine{{1, "Train", 123450, nil, "secret"}, {0, "", 100050, got.Lines[1].Receipt, ""}, {2, "Hotel", 1, nil, "secret"}}
	wantEqual(t, got, want)
}

func TestConflictsShowTheOtherValueAsAPersonReadsIt(t *testing.T) {
	app := &paging[expenseClaim]{form: claimForm(t), stored: storedClaim()}
	page := formtest.Open(t, app, "/")
	page.Fill("Day", "5")
	page.Search("Approver", "C")
	page.Choose("Approver", "Cy")
	page.Press("Next")
	page.Within("Line 2").Fill("Amount", "1")
	page.Press("Next")
	app.stored.Day, app.stored.Approver, app.stored.Lines[1].Cents = time.Date(2028, 1, 2, 0, 0, 0, 0, time.UTC), 2, 250
	page.Press("Send")
	app.wantAt(t, "trip", "day:conflict approver:conflict lines.1.cents:conflict")
	wantMarkup(t, app.last, "“01/02/2028”", "“Bo”", "2.50”")
	pressAll(page, "Next", "Next")
	app.wantAt(t, "costs", "lines.1.cents:conflict")
	pressAll(page, "Next", "Send")
	wantErrors(t, app.last, "")
	wantEqual(t, []any{app.last.Value().Day.Day(), app.last.Value().Approver, app.last.Value().Lines[1].Cents}, []any{5, 3, int64(100)})
}

func TestEditCanBeCalledAgainWithTheSameRequest(t *testing.T) {
	r := multipartRequest(bodyPart{"_form", "order"}, bodyPart{"name", "Ana"}, bodyPart{"scan@a.txt", strings.Repeat("x", 2<<20)})
	for range 2 {
		s := mustEdit(t, sharedOrderForm, r, sharedOrder{})
		wantErrors(t, s, "")
		wantEqual(t, s.Value().Scan.Size, int64(2<<20))
	}
}
