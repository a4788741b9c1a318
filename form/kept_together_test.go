package form_test

import (
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

func TestKeptFilesAndRemovalsTravelThroughPages(t *testing.T) {
	store := newWatchedStore()
	f := form.New[filing]("f",
		controls.Page("files", "Files", cvControl.Required(), docsControl.Removable()),
		controls.Page("you", "You", controls.Text("name", "Name").Required()),
		controls.Submit("save", "Save"),
	).KeepUploads(store).MergeEdits()
	p := openFiling(t, f, filing{Docs: storedFiles("x", "y")})
	p.Attach("CV", textFile("a"))
	p.Tick("Remove x")
	p.Press("Continue")
	p.Press("Back")
	wantEqual(t, p.Ticked("Remove x"), true)
	p.Press("Continue")

	clear(store.entries)
	p.Fill("Name", "Ada")
	p.Press("Save")
	wantErrors(t, p.state, "cv:expired")
	p.Attach("CV", textFile("b"))
	store.failsPut = true
	p.Press("Continue")
	wantMarkup(t, p.state.Summary(), "could not be kept")
	store.failsPut = false
	p.Attach("CV", textFile("c"))
	p.Press("Continue")
	saved := p.save()
	wantEqual(t, contents(t, append(saved.Docs, saved.CV)...), "[y] c")
}

func TestAFileIsKeptThroughAConflict(t *testing.T) {
	stored := []filing{{CV: storedFiles("old")[0], Docs: storedFiles("x", "y")}}
	f := filingForm(cvControl.Removable(), docsControl.Removable()).KeepUploads(newWatchedStore()).MergeEdits()
	p := openFiling(t, f, stored...)
	stored[0] = filing{CV: storedFiles("theirs")[0], Docs: storedFiles("x", "y", "z")}
	p.Fill("Name", "Ada")
	p.Attach("CV", textFile("mine"))
	p.Press("Save")
	wantErrors(t, p.state, "cv:conflict")
	saved := p.save()
	wantEqual(t, contents(t, append(saved.Docs, saved.CV)...), "[x] [y] [z] mine")
}

func TestAFileThatMakesTooManyIsAskedForAgain(t *testing.T) {
	type album struct{ Pics []*controls.Upload }
	f := form.New[album]("f", controls.File("pics", "Pics").Multiple().Removable().MaxCount(1), saveButton).KeepUploads(newWatchedStore())
	app := &editing[album]{form: f, stored: album{[]*controls.Upload{{Name: "old"}}}}
	page := formtest.Open(t, app, "/")
	page.Attach("Pics", textFile("new"))
	page.Press("Save")
	wantErrors(t, app.last, "pics:maxcount")
	wantMarkup(t, app.last, "Choose the file again")
}

func TestAFileThatIsRefusedOnGoingBackIsAskedForAgainBesideAKeptOne(t *testing.T) {
	type album struct{ Pics []*controls.Upload }
	app := &paging[album]{form: form.New[album]("f", controls.Page("one", "One", controls.Paragraph("Hello")),
		controls.Page("two", "Two", controls.File("pics", "Pics").Multiple().MaxSize(5)), saveButton).KeepUploads(newWatchedStore())}
	page := formtest.Open(t, app, "/")
	page.Press("Continue")
	page.Attach("Pics", textFile("ok"), textFile("too large"))
	page.Press("Back")
	page.Press("Continue")
	wantMarkup(t, app.last, "Uploaded: ok", "Choose the file again")
}
