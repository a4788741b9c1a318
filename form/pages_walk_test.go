package form_test

import (
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

// A walkField is a generated control, and the answers that a user may give it. The first is good.
type walkField struct {
	name, page string
	kind       int
	answers    []string
	initial    string
}

const (
	walkText = iota
	walkNumber
	walkBox
	walkRow
	walkKinds
)

// A walkForm is a generated form with pages, and its twin on one page.
type walkForm struct {
	fields      []walkField
	paged, flat *form.Form[map[string]any]
	reviewed    bool
}

func generateWalkForm(r *rand.Rand) *walkForm {
	g := &walkForm{reviewed: r.IntN(3) > 0}
	var paged, flat []controls.FormControl
	for i := range 2 + r.IntN(3) {
		name, earlier := "p"+strconv.Itoa(i), g.fields
		var cs []controls.FormControl
		for range 1 + r.IntN(3) {
			cs = append(cs, g.addField(r, name))
		}
		page, fieldset := controls.Page(name, name, cs...).ButtonLabels("Next", "Previous"), controls.Fieldset(name, cs...)
		if box := someBox(r, earlier); box != "" {
			page, fieldset = page.When(box), fieldset.When(box)
		}
		paged, flat = append(paged, page), append(flat, fieldset)
	}
	if g.reviewed {
		paged = append(paged, controls.Review("review", "Review").ButtonLabels("Alter", "Previous"))
	}
	g.paged = form.New[map[string]any]("f", append(paged, controls.Submit("send", "Send"))...)
	g.flat = form.New[map[string]any]("f", flat...)
	return g
}

// someBox returns the name of a checkbox among fields half of the time, and otherwise "".
func someBox(r *rand.Rand, fields []walkField) string {
	boxes := slices.DeleteFunc(slices.Clone(fields), func(f walkField) bool { return f.kind != walkBox })
	if len(boxes) == 0 || r.IntN(2) == 0 {
		return ""
	}
	return boxes[r.IntN(len(boxes))].name
}

func (g *walkForm) addField(r *rand.Rand, page string) controls.FormControl {
	f := walkField{name: "f" + strconv.Itoa(len(g.fields)), page: page, kind: r.IntN(walkKinds)}
	var c controls.FormControl
	switch f.kind {
	case walkText:
		f.answers, c = []string{"good", "x", "", ` <b>"&amp; `}, controls.Text(f.name, f.name).Required().MinLength(2)
	case walkNumber:
		f.answers, f.initial = []string{"1.234", "1234.5", "-1", "lots", ""}, "2.5"
		c = controls.Text(f.name, f.name).Number().Min("0").Default(f.initial)
	case walkBox:
		f.answers = []string{"on", ""}
		f.initial = f.answers[r.IntN(2)]
		c = controls.Checkbox(f.name, f.name).Default(f.initial != "")
	case walkRow:
		f.answers, c = []string{"one\ntwo", ""}, controls.Repeat(f.name, "Rows", controls.TextArea("text", f.name).Required()).Min(1)
	}
	if box := someBox(r, g.fields); box != "" && r.IntN(2) == 0 {
		c = controls.Fieldset("", c).When(box)
	}
	g.fields = append(g.fields, f)
	return c
}

// A walker is a user with a browser, and what they have answered so far.
type walker struct {
	*walkForm
	t       *testing.T
	r       *rand.Rand
	app     *paging[map[string]any]
	page    *formtest.Page
	answers map[string]string
	history []walkStep
	now     walkStep
}

// A walkStep is a page as it was served.
type walkStep struct {
	body, page string
	language   language.Tag
	answers    map[string]string
}

// ServeHTTP serves an earlier page again at /history, as the browser's own Back would.
func (w *walker) ServeHTTP(out http.ResponseWriter, r *http.Request) {
	if r.Method == http.MethodGet && r.URL.Path == "/history" {
		out.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = io.WriteString(out, w.now.body)
		return
	}
	w.app.ServeHTTP(out, r)
}

func (w *walker) arrive() {
	w.now = walkStep{w.page.Body(), w.app.last.Page(), w.app.language, maps.Clone(w.answers)}
	w.history = append(w.history, w.now)
}

func (w *walker) shows(text string) bool { return strings.Contains(w.now.body, text) }

func (w *walker) shownFields() []walkField {
	return slices.DeleteFunc(slices.Clone(w.fields), func(f walkField) bool { return !w.shows(">" + f.name + "</label>") })
}

// typed writes a number as the page's language does, without grouping.
func (w *walker) typed(f walkField, answer string) string {
	if f.kind == walkNumber && w.now.language == language.German {
		return strings.ReplaceAll(answer, ".", ",")
	}
	return answer
}

func (w *walker) wantNothingLost() {
	for _, f := range w.shownFields() {
		want := w.answers[f.name]
		if f.kind == walkBox {
			wantEqual(w.t, w.page.Ticked(f.name), want != "")
			continue
		}
		got := w.page.Value(f.name)
		if want == "1234.5" {
			got = strings.NewReplacer("1,234.5", "1234.5", "1.234,5", "1234,5").Replace(got)
		}
		wantEqual(w.t, got, w.typed(f, want))
	}
}

func (w *walker) answer(f walkField, answer string) {
	w.answers[f.name] = answer
	switch {
	case f.kind != walkBox:
		w.page.Fill(f.name, w.typed(f, answer))
	case answer == "":
		w.page.Untick(f.name)
	default:
		w.page.Tick(f.name)
	}
}

func (w *walker) press(button string) {
	w.page.Press(button)
	if button == "Send" && (w.app.last.Valid() || w.app.last.Page() <= w.now.page || w.reviewed) {
		w.wantSameAsAtOnce()
	} else if w.app.last.Valid() {
		w.t.Errorf("%s gave a valid state", button)
	}
	w.arrive()
}

func (w *walker) wantSameAsAtOnce() {
	values := url.Values{}
	for _, f := range w.fields {
		key := f.name
		if f.kind == walkRow {
			key += ".0.text"
		}
		values.Set(key, w.answers[f.name])
	}
	atOnce, got := mustPost(w.t, w.flat, values.Encode()), w.app.last
	if got.Valid() != atOnce.Valid() || len(got.Errors()) > 0 && got.Errors()[0].Field != atOnce.Errors()[0].Field {
		w.t.Errorf("errors are %q; at once they are %q", errorCodes(got), errorCodes(atOnce))
	} else if got.Valid() {
		wantEqual(w.t, fmt.Sprint(got.Value()), fmt.Sprint(atOnce.Value()))
	}
}

func (w *walker) onward() string {
	if w.shows(">Send<") {
		return "Send"
	}
	return "Next"
}

func (w *walker) wander() {
	w.wantNothingLost()
	if w.r.IntN(8) == 0 {
		w.now = w.history[w.r.IntN(len(w.history))]
		w.answers = maps.Clone(w.now.answers)
		w.page.Visit("/history")
	}
	hasNumber := false
	for _, f := range w.shownFields() {
		hasNumber = hasNumber || f.kind == walkNumber
		if w.r.IntN(3) > 0 {
			w.answer(f, f.answers[w.r.IntN(2)*w.r.IntN(len(f.answers))])
		}
	}
	// What is typed on the page itself is read in the language of the request that sends it.
	if w.app.language = w.now.language; !hasNumber && w.r.IntN(3) == 0 {
		w.app.language = []language.Tag{language.English, language.German}[w.r.IntN(2)]
	}
	buttons := []string{w.onward(), w.onward()}
	for _, button := range []string{"Previous", "Alter p0", "Alter p1", "Alter p2"} {
		if w.shows(">"+button+"<") || w.shows(`"`+button+`"`) {
			buttons = append(buttons, button)
		}
	}
	w.press(buttons[w.r.IntN(len(buttons))])
}

// finish mends every page until the form is valid.
func (w *walker) finish() {
	for range 20 {
		w.wantNothingLost()
		for _, f := range w.shownFields() {
			if f.kind != walkBox {
				w.answer(f, f.answers[0])
			}
		}
		if w.press(w.onward()); w.app.last.Valid() {
			return
		}
	}
	w.t.Error("the form cannot be finished")
}

func TestAnyWalkThroughPagesEqualsSendingTheAnswersAtOnce(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 17))
		w := &walker{walkForm: generateWalkForm(r), t: t, r: r, answers: map[string]string{}}
		for _, f := range w.fields {
			w.answers[f.name] = f.initial
		}
		w.app = &paging[map[string]any]{form: w.paged, language: language.English}
		w.page = formtest.Open(t, w, "/")
		w.arrive()
		for range 20 {
			w.wander()
		}
		if w.finish(); t.Failed() {
			t.Fatalf("with the seed %d", seed)
		}
	}
}
