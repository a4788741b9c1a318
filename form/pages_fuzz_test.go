package form_test

import (
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/rules"
)

type tourStop struct {
	ID     int
	Town   string
	Nights int
}

// A tour is the value of the form with pages that is fuzzed.
type tour struct {
	Name, Kind, Firm, Locked, Secret, Password string
	Fee                                        *float64
	Budget                                     *int64
	Start                                      *time.Time
	Extras                                     []string
	Ticket                                     *controls.Upload
	Stops                                      []tourStop
	Agree                                      bool
}

func tourForm(f *testing.F) *form.Form[tour] {
	store, err := formstore.Dir(f.TempDir(), formstore.MaxBytes(1<<20))
	if err != nil {
		f.Fatal(err)
	}
	return form.New[tour]("t",
		controls.Page("you", "You",
			controls.Text("name", "Name").Required().MaxLength(5),
			controls.Radios("kind", "Kind", optionsOf("person", "firm")...).Required(),
			controls.Text("locked", "Locked").ReadOnly(),
			controls.File("ticket", "Ticket").MaxSize(16).Accept(".txt"),
		),
		controls.Page("firm", "Firm", controls.Text("firm", "Firm").Required().MinLength(2)).When("kind", "firm"),
		controls.Page("staff", "Staff", controls.Text("secret", "Secret")).AllowIf(isAdmin),
		controls.Page("plan", "Plan",
			controls.Text("fee", "Fee").Number().Min("1").Max("2000"),
			controls.Money("budget", "Budget", "EUR").Min("0.50"),
			controls.Date("start", "Start").Parts().Min("2030-01-01"),
			controls.CheckList("extras", "Extras", optionsOf("a", "b")...).MaxCount(1),
			controls.Repeat("stops", "Stops",
				controls.Text("town", "Town").Required(),
				controls.Integer("nights", "Nights").Required().Min(1).Max(9),
			).Key("id").Min(1).Max(2),
		),
		controls.Review("review", "Review",
			controls.Password("password", "Password").MinLength(3),
			controls.Password("confirm", "Confirm").Unbound().Rule(rules.EqualTo("password")),
			controls.Checkbox("agree", "Agree").Required(),
		),
		controls.Submit("send", "Send"), controls.Submit("later", "Later").SkipValidation(),
	).KeepUploads(store).MergeEdits().IdentifySubmissions()
}

// draftTour breaks rules on each page, as what "Save for later" has stored may.
func draftTour() tour {
	return tour{
		Name: "Too long", Kind: "firm", Firm: "x", Locked: "kept", Secret: "kept",
		Fee: new(5000.0), Budget: new(int64(1)), Start: new(time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC)), Extras: []string{"a", "b"},
		Stops: []tourStop{{1, "", 3}, {2, "Oslo", 40}, {3, "Riga", 1}},
	}
}

// brokenTourRules restates the form's rules without Formwork, and returns those that v breaks.
func brokenTourRules(v, stored tour) (broken []string) {
	units := func(s string) int { return len(utf16.Encode([]rune(s))) }
	isBadStop := func(s tourStop) bool {
		return s.Town == "" || s.Nights < 1 || s.Nights > 9 || s.ID < 0 || s.ID > len(stored.Stops)
	}
	for name, holds := range map[string]bool{
		"name":     v.Name != "" && units(v.Name) <= 5,
		"firm":     v.Kind == "firm" && units(v.Firm) >= 2 || v.Kind == "person" && v.Firm == stored.Firm,
		"access":   v.Locked == stored.Locked && v.Secret == stored.Secret,
		"ticket":   v.Ticket == nil || v.Ticket.Size <= 16,
		"fee":      v.Fee == nil || *v.Fee >= 1 && *v.Fee <= 2000,
		"budget":   v.Budget == nil || *v.Budget >= 50,
		"start":    v.Start == nil || v.Start.Year() >= 2030,
		"extras":   len(v.Extras) == 0 || len(v.Extras) == 1 && slices.Contains([]string{"a", "b"}, v.Extras[0]),
		"stops":    len(v.Stops) >= 1 && len(v.Stops) <= 2 && !slices.ContainsFunc(v.Stops, isBadStop),
		"password": v.Password == "" || units(v.Password) >= 3,
		"agree":    v.Agree,
	} {
		if !holds {
			broken = append(broken, name)
		}
	}
	return broken
}

const (
	tourAnswers = "name=Ana&kind=firm&firm=Tock&_form.value.fee=1234.5&_form.value.budget=12.50&_form.value.start=2031-02-03&extras=a" +
		"&stops.0._row=0&stops.0.id=1&stops.0.town=Bern&stops.0.nights=2&password=abc&confirm=abc&agree=on"
	tourSent = "_form=t&_form.page=review&_form.visited=you+firm+plan+review&" + tourAnswers + "&send=send"
)

// tourBodies returns a valid body first, then that with each pair left out, and then the other moves.
func tourBodies() []string {
	bodies, pairs := []string{tourSent}, strings.Split(tourSent, "&")
	for i := range pairs {
		bodies = append(bodies, strings.Join(slices.Delete(slices.Clone(pairs), i, i+1), "&"))
	}
	return append(bodies,
		"_form.page=you&name=Ana&kind=person&_form.next=next&locked=x&secret=x&ticket._kept=../x",
		"_form.page=plan&_form.visited=you+plan&_form.return=review&_form.next=next&"+tourAnswers,
		"_form.page=plan&_form.back=back&start=1&start=May&start=x&stops._add=add&stops.0._remove=1",
		"_form.page=review&_form.change=staff&_form.value.secret=x&_form.value.locked=x&_form.value.stops.0.nights=99",
		"_form.page=gone&_form.visited=%25zz+gone&send=send&"+tourAnswers,
		"_form.page=plan&_validate=fee&fee=x&later=later",
		"_form.page=review&_form.visited=you+firm+plan&agree=on&send=send",
	)
}

// fuzzTour sends each body through Parse, and through Edit of a draft.
func fuzzTour(f *testing.F, contentType string, encode func(query string) string) {
	tours := tourForm(f)
	parse := func(body string, edit bool) (*form.State[tour], tour, error) {
		r := newRequest(http.MethodPost, contentType, body)
		if edit {
			s, err := tours.Edit(r, draftTour())
			return s, draftTour(), err
		}
		s, err := tours.Parse(r)
		return s, tour{}, err
	}
	for _, edit := range []bool{false, true} {
		if s, _, err := parse(encode(tourSent), edit); err != nil || !s.Valid() {
			f.Fatalf("the first seed gives %v, %v", s, err)
		}
		for _, query := range tourBodies() {
			f.Add(encode(query), edit)
		}
	}
	f.Fuzz(func(t *testing.T, body string, edit bool) {
		s, stored, err := parse(body, edit)
		if err != nil {
			if status := form.StatusOf(err); status/100 != 4 {
				t.Fatalf("status %d: %v", status, err)
			}
			return
		}
		defer s.Close()
		if broken := brokenTourRules(s.Value(), stored); s.Valid() && len(broken) > 0 {
			t.Fatalf("valid, but breaks %v: %+v", broken, s.Value())
		}
		if p := s.Progress(); s.Page() == "staff" || p.Number < 1 || p.Number > p.Count {
			t.Fatalf("shows the page %q as %+v", s.Page(), p)
		}
		if err := s.Render(t.Context(), io.Discard); err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzPagesURLEncoded(f *testing.F) {
	fuzzTour(f, urlencoded, func(query string) string { return query })
}

func FuzzPagesMultipart(f *testing.F) {
	fuzzTour(f, "multipart/form-data; boundary=b", func(query string) string {
		const opening = "--b\r\nContent-Disposition: form-data; name="
		var body strings.Builder
		for pair := range strings.SplitSeq(query, "&") {
			key, escaped, _ := strings.Cut(pair, "=")
			value, _ := url.QueryUnescape(escaped) // Each seed is well formed.
			body.WriteString(opening + `"` + key + "\"\r\n\r\n" + value + "\r\n")
		}
		return body.String() + opening + "\"ticket\"; filename=\"a.txt\"\r\n\r\nsome text\r\n--b--\r\n"
	})
}
