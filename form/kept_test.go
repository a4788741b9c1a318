package form_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/rules"
)

func TestAKeptFileIsPutOnceAndBoundAsIfJustSent(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl.Required().Accept("image/*")).KeepUploads(store)
	p := openFiling(t, f)
	p.Attach("CV", formtest.File{Name: `<me & "I">.png`, Content: []byte(pngHeader)})
	for range 3 {
		p.comeBack("")
		wantMarkup(t, p.state.Field("cv"), "Uploaded: &lt;me &amp;", "! required", "!again")
	}
	again := p.Values("Save")
	cv := p.save().CV
	wantEqual(t, []any{cv.Name, cv.Size, cv.Type, contents(t, cv)}, []any{`<me & "I">.png`, int64(len(pngHeader)), "image/png", pngHeader})
	wantEqual(t, []any{store.puts, p.state.Changed("cv"), time.Until(store.expires).Round(time.Hour)}, []any{1, true, 24 * time.Hour})

	again.Set("name", "Ada")
	wantEqual(t, contents(t, mustPost(t, f, again.Encode()).Value().CV), pngHeader)
}

func TestNothingIsPutUntilAFormThatIsNotValidIsRendered(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl).KeepUploads(store)
	markupOf(t, mustParse(t, f, multipartRequest(bodyPart{"cv@a", "a"}, bodyPart{"_validate", "name"})))
	mustParse(t, f, multipartRequest(bodyPart{"cv@a", "a"}))
	s := mustParse(t, f, multipartRequest(bodyPart{"cv@a", "a"}, bodyPart{"name", "Ada"}))
	markupOf(t, s)
	wantEqual(t, store.puts, 0)

	s.AddError("name", "Taken")
	wantEqual(t, keptKeysIn(t, s), keptKeysIn(t, s.Field("cv").Control()))
	wantEqual(t, store.puts, 1)
}

func TestAKeptFileCanBeReplacedOrRemoved(t *testing.T) {
	keeping := func(t *testing.T, c controls.FormControl, stored ...filing) *filingPage {
		p := openFiling(t, filingForm(c).KeepUploads(newWatchedStore()), stored...)
		p.Attach("CV", textFile("a.txt"))
		p.comeBack("")
		return p
	}
	t.Run("a new file replaces it", func(t *testing.T) {
		p := keeping(t, cvControl)
		p.Attach("CV", textFile("b.txt"))
		p.comeBack("")
		wantMarkup(t, p.state, "b.txt", "!a.txt")
		wantEqual(t, contents(t, p.save().CV), "b.txt")
	})
	t.Run("a refused file does not", func(t *testing.T) {
		p := keeping(t, cvControl.MaxSize(5))
		p.Attach("CV", textFile("large.txt"))
		p.comeBack("cv:maxsize")
		wantEqual(t, contents(t, p.save().CV), "a.txt")
	})
	t.Run("its box removes it", func(t *testing.T) {
		p := keeping(t, cvControl.Required())
		p.Tick("Remove a.txt")
		p.comeBack("cv:required")
		wantMarkup(t, p.state.Field("cv"), " required", "!a.txt")
	})
	t.Run("the stored file then stays", func(t *testing.T) {
		p := keeping(t, cvControl.Required(), filing{CV: &controls.Upload{Name: "old"}})
		wantMarkup(t, p.state, "Currently: old", "Uploaded: a.txt")
		p.Tick("Remove a.txt")
		wantEqual(t, contents(t, p.save().CV), "[old]")
		wantEqual(t, p.state.Changed("cv"), false)
	})
}

func TestSeveralFilesAreKeptOneByOne(t *testing.T) {
	store := newWatchedStore()
	p := openFiling(t, filingForm(docsControl.MaxSize(5).MinCount(2).MaxCount(3)).KeepUploads(store))
	p.Attach("Docs", textFile("a"))
	p.comeBack("docs:mincount")
	p.Attach("Docs", textFile("too large"), textFile("b"))
	p.comeBack("docs:maxsize")
	p.Attach("Docs", textFile("c"), textFile("d"))
	p.comeBack("docs:maxcount")
	wantMarkup(t, p.state, "Uploaded: a, b <br>Choose the file again")
	p.Tick("Remove a")
	p.Attach("Docs", textFile("b"), formtest.File{Name: "b", Content: []byte("B")}) // The first is chosen twice.
	p.comeBack("")
	wantEqual(t, contents(t, p.save().Docs...), "b B")
	wantEqual(t, store.puts, 3)
}

func TestAFileThatWasRefusedOrDoesNotApplyIsNotKept(t *testing.T) {
	refuse := rules.Func(func(context.Context, *controls.Upload) error { return rules.Reject("Infected") })
	for _, c := range []controls.FormControl{
		cvControl.Accept(".pdf"), cvControl.Rule(refuse), cvControl.Rule(rules.MinDimensions(1, 1)),
		cvControl.When("name"), cvControl.ReadOnly(), cvControl.AllowIf(func(context.Context) bool { return false }),
	} {
		store := newWatchedStore()
		wantMarkup(t, mustParse(t, filingForm(c).KeepUploads(store), multipartRequest(bodyPart{"cv@a.txt", "a"})), "!_kept")
		wantEqual(t, store.puts, 0)
	}
}

func TestKeptFilesFollowTheirRows(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", controls.File("doc", "Doc").Required().MaxSize(5)).RowLabel("Row").Min(1)
	store := newWatchedStore()
	p := openFiling(t, filingForm(rows).KeepUploads(store))
	p.Attach("Doc", textFile("a"))
	p.Press("Add to “Rows”")
	p.Within("Row 2").Attach("Doc", textFile("too large"))
	p.Press("Add to “Rows”")
	wantMarkup(t, p.state.Field("rows.1.doc").Hint(), "too large is too large")
	p.Within("Row 2").Attach("Doc", textFile("b"))
	p.Within("Row 3").Attach("Doc", textFile("c"))
	p.Press("Remove Row 1")
	saved := p.save().Rows
	wantEqual(t, contents(t, saved[0].Doc, saved[1].Doc), "b c")
	wantEqual(t, store.puts, 3)
}

func TestKeptFilesAndTicksMoveWithTheirRowsInATable(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", controls.File("doc", "Doc").Removable()).RowLabel("Row").Table().Reorderable()
	stored := filing{Rows: []struct{ Doc *controls.Upload }{{&controls.Upload{Name: "x"}}, {&controls.Upload{Name: "y"}}}}
	p := openFiling(t, filingForm(rows).KeepUploads(newWatchedStore()), stored)
	p.Tick("Remove x")
	p.Within("Row 2").Attach("Doc", textFile("a"))
	p.Press("Move Row 2 up")
	saved := p.save().Rows
	wantEqual(t, contents(t, saved[0].Doc, saved[1].Doc), "a nil")
}

func TestKeptFilesServeRowsOfPlainUploads(t *testing.T) {
	p := openFiling(t, filingForm(controls.Repeat("docs", "Docs", controls.File("file", "File")).Min(1)).KeepUploads(newWatchedStore()))
	p.Attach("File", textFile("a"))
	p.comeBack("")
	wantEqual(t, contents(t, p.save().Docs...), "a")
}

func TestKeptFilesCountInConditionsAndSurviveTheScriptsRequests(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl, controls.Text("title", "Title").Required().When("cv")).KeepUploads(store)
	key := keepOne(t, f, bodyPart{"cv@a", "a"})
	s := mustPost(t, f, "name=Ada&cv._kept="+key)
	wantErrors(t, s, "title:required")
	wantMarkup(t, s, "!data-fw-when") // The script would take the empty picker for no file.
	wantEqual(t, keptKeysIn(t, mustPost(t, f, "_update=title&cv._kept="+key)), []string{key})

	store.failsToEnd = true // Live validation has no use for the content.
	s = mustPost(t, f, "_validate=name&name=Ada&cv._kept="+key)
	wantErrors(t, s, "title:required")
	wantEqual(t, []any{keptKeysIn(t, s), store.puts, s.StoreError()}, []any{[]string{key}, 1, nil})
}

func TestAKeptFileWaitsWhileItsControlDoesNotApply(t *testing.T) {
	p := openFiling(t, filingForm(controls.Text("title", "Title"), cvControl.When("title")).KeepUploads(newWatchedStore()))
	p.Attach("CV", textFile("a"))
	for _, title := range []string{"Dr", ""} {
		p.Fill("Title", title)
		p.comeBack("")
	}
	wantEqual(t, contents(t, p.state.Value().CV), "nil")
	p.Fill("Title", "Dr")
	wantEqual(t, contents(t, p.save().CV), "a")
}

func TestAFailingStoreLosesNothingElseAndSaysWhy(t *testing.T) {
	for name, fail := range map[string]func(*watchedStore) string{
		"to put":     func(w *watchedStore) string { w.failsPut = true; return "cv:unkept" },
		"to open":    func(w *watchedStore) string { w.failsOpen = true; return "cv:expired" },
		"in reading": func(w *watchedStore) string { w.failsToEnd = true; return "cv:expired" },
	} {
		t.Run("it fails "+name, func(t *testing.T) {
			store := newWatchedStore()
			p := openFiling(t, filingForm(cvControl, controls.Text("title", "Title")).KeepUploads(store))
			p.Fill("Title", "Dr")
			p.Attach("CV", textFile("a.txt"))
			want := fail(store)
			if !store.failsPut {
				p.comeBack("")
			}
			p.comeBack(want)
			wantMarkup(t, p.state.Summary(), "Choose the file for “CV” again")
			if err := p.state.StoreError(); !errors.Is(err, errStoreDown) || strings.Contains(p.Body(), "down") || store.puts != 1 {
				t.Errorf("after %d puts the application learns %v, and the page is\n%s", store.puts, err, p.Body())
			}
			p.comeBack("")
			wantMarkup(t, p.state, "Choose the file again", `value="Dr"`)
		})
	}
}

func TestAHandWrittenPickerKeepsItsFiles(t *testing.T) {
	s := mustParse(t, filingForm(cvControl).KeepUploads(newWatchedStore()), multipartRequest(bodyPart{"cv@a", "a"}))
	for _, test := range []struct {
		carrier controls.Component
		others  controls.Component
	}{{s.Field("cv").Files(), s.Rest()}, {s.Rest(), s.End()}, {s.End(), s.Summary()}} {
		markupOf(t, s.Start())
		if _, err := s.Field("cv").View(t.Context()); err != nil {
			t.Fatal(err)
		}
		wantMarkup(t, test.carrier, "cv._kept")
		wantMarkup(t, test.others, "!cv._kept")
	}
}

func TestWithoutAStoreTheReminderStaysUntilAFileIsChosen(t *testing.T) {
	p := openFiling(t, filingForm(cvControl, docsControl))
	p.Attach("CV", textFile("a"))
	for range 3 {
		p.comeBack("")
		wantMarkup(t, p.state.Field("cv"), "Choose the file again")
		wantMarkup(t, p.state.Field("docs"), "!again")
	}
	p.Attach("CV", textFile("b"))
	wantEqual(t, contents(t, p.save().CV), "b")
}
