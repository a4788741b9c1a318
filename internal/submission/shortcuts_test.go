package submission

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/rules"
)

type everything struct {
	Text, Again, Clean, Story, Secret, Color, Month, Local, Asked, Loaded, Hidden string

	Whole  int
	Quoted int `json:",string"`
	Slider float64
	Emails []string
	Day    time.Time
	Bytes  []byte
	Choice bool
	Code   int
	Tick   bool
	Fee    int64
}

func everyControl() []controls.FormControl {
	shorter := rules.PerRequest(func(context.Context) (rules.Rule, error) { return rules.MaxLength(1), nil })
	return []controls.FormControl{
		controls.Text("text", "Text").Required().MaxLength(4),
		controls.Text("again", "Again").Rule(rules.EqualTo("text")),
		controls.Text("clean", "Clean").Clean(strings.ToUpper),
		controls.TextArea("story", "Story").MinLength(2),
		controls.Password("secret", "Secret"),
		controls.Color("color", "Color"),
		controls.Month("month", "Month"),
		controls.Text("local", "Local").Number(),
		controls.Text("asked", "Asked").RequiredWhen("tick"),
		controls.Text("loaded", "Loaded").Rule(shorter),
		controls.Hidden("hidden"),
		controls.Integer("whole", "Whole").Min(1),
		controls.Integer("quoted", "Quoted").When("tick"),
		controls.Range("slider", "Slider"),
		controls.Email("emails", "Emails").Multiple(),
		controls.Date("day", "Day"),
		controls.Text("bytes", "Bytes"),
		controls.Select("choice", "Choice", controls.Option{Value: "yes"}, controls.Option{Value: "no"}),
		controls.Select("code", "Code", controls.Option{Value: "07"}),
		controls.Checkbox("tick", "Tick"),
		controls.Money("fee", "Fee", "EUR"),
	}
}

func newConfig(t *testing.T) *Config {
	t.Helper()
	p, err := plan.New("f", reflect.TypeFor[everything](), everyControl())
	if err != nil {
		t.Fatal(err)
	}
	return &Config{
		Plan: p, SubmitName: p.Name, ID: p.ID, Location: time.UTC,
		Limits: Limits{}.WithDefaults(p), Origins: new(http.CrossOriginProtection),
		AsFailure: func(error) *decl.Failure { return nil },
	}
}

// randomBody sends most of c's fields one of a few texts, which suit some controls and not others.
func randomBody(random *rand.Rand, c *Config) (contentType, body string) {
	texts := []string{
		"", "a", " a", "ab", "too long", "é", "a\x01", "0", "7", "07", "1.5", "1,000", "on", "yes", "true", "YWI=",
		"#AABBCC", "06/2025", "2025-06-15", "2025-06-15T00:00:00Z", "a@b.example,c@d.example",
	}
	values, members := url.Values{}, map[string]any{}
	for _, n := range c.Nodes {
		if text := texts[random.IntN(len(texts))]; random.IntN(5) > 0 {
			values.Set(n.Key, text)
			if members[n.Key] = text; json.Valid([]byte(text)) && random.IntN(2) == 0 {
				members[n.Key] = json.RawMessage(text)
			}
		}
	}
	if random.IntN(2) == 0 {
		return "application/x-www-form-urlencoded", values.Encode()
	}
	encoded, _ := json.Marshal(members) // They are strings, or valid JSON.
	return "application/json", string(encoded)
}

// storedSample holds values that random bodies often send back.
func storedSample() everything {
	return everything{
		Text: "a", Again: "ab", Clean: "ab", Story: "a", Secret: "ab", Color: "#AABBCC", Month: "2025-06",
		Local: "1.5", Asked: " a", Loaded: "too long", Hidden: "07",
		Whole: 7, Quoted: 7, Slider: 7, Emails: []string{"a@b.example", "c@d.example"},
		Day: time.Date(2025, time.June, 15, 0, 0, 0, 0, time.UTC), Bytes: []byte("ab"), Choice: true, Code: 7, Tick: true, Fee: 7,
	}
}

// outcomeOf describes all that a request leaves behind.
func outcomeOf(t *testing.T, c *Config, edits bool, contentType, body string) string {
	t.Helper()
	r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", contentType)
	var value everything
	s := new(Submission)
	s.Start(t.Context(), c, reflect.ValueOf(&value).Elem())
	run := s.Parse
	if edits {
		value, run = storedSample(), s.Edit
	}
	if err := run(r); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%+v\n", value)
	s.Root.Each(func(f Field) { fmt.Fprintf(&out, "%s %q %v\n", f.Key, s.Texts(f, nil), s.Changed(f.Key)) })
	for _, e := range s.Errors() {
		fmt.Fprintln(&out, e.Key, e.Message)
	}
	return out.String()
}

func TestShortcutsChangeNoResult(t *testing.T) {
	with, without := newConfig(t), newConfig(t)
	for _, n := range without.Nodes {
		n.Shortcuts = plan.Shortcuts{}
	}
	if all := (plan.Shortcuts{TakesJSONAsText: true, KeepsTidyText: true, StandsAlone: true}); with.Nodes[0].Shortcuts != all {
		t.Fatalf("a text box has only %+v", with.Nodes[0].Shortcuts)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 2000 {
		contentType, body := randomBody(random, with)
		edits := i%2 == 0
		if got, want := outcomeOf(t, with, edits, contentType, body), outcomeOf(t, without, edits, contentType, body); got != want {
			t.Fatalf("%s gives\n%s\nand without shortcuts\n%s", body, got, want)
		}
	}
}
