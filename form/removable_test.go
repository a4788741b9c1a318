package form_test

import (
	"net/url"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func storedFiles(names ...string) (uploads []*controls.Upload) {
	for _, name := range names {
		uploads = append(uploads, &controls.Upload{Name: name})
	}
	return uploads
}

func TestAStoredFileCanBeRemoved(t *testing.T) {
	stored := filing{CV: storedFiles("old")[0]}
	t.Run("it stays while its box is not ticked", func(t *testing.T) {
		p := openFiling(t, filingForm(cvControl.Removable()), stored)
		wantEqual(t, []any{p.save().CV == stored.CV, p.state.Changed("cv")}, []any{true, false})
	})
	t.Run("the tick outlasts an error, and then removes it", func(t *testing.T) {
		p := openFiling(t, filingForm(cvControl.Removable(), controls.Text("title", "Title").Required().When("cv")), stored)
		p.Tick("Remove old")
		p.comeBack("")
		wantEqual(t, []any{contents(t, p.save().CV), p.state.Changed("cv")}, []any{"nil", true})
	})
	t.Run("a required one must be replaced", func(t *testing.T) {
		p := openFiling(t, filingForm(cvControl.Removable().Required()), stored)
		p.Tick("Remove old")
		p.comeBack("cv:required")
		p.Attach("CV", textFile("new"))
		wantEqual(t, contents(t, p.save().CV), "new")
	})
	t.Run("only a control that is removable and editable obeys the box", func(t *testing.T) {
		p := openFiling(t, filingForm(cvControl.Removable()), stored)
		p.Fill("Name", "Ada")
		p.Tick("Remove old")
		for _, c := range []controls.FormControl{cvControl, cvControl.Removable().ReadOnly(), cvControl.Removable().Disabled()} {
			s := mustEdit(t, filingForm(c), postRequest(p.Values("Save").Encode()), stored)
			wantEqual(t, contents(t, s.Value().CV), "[old]")
			wantMarkup(t, s, "!Remove")
		}
	})
	t.Run("in JSON null removes it, and Required refuses that", func(t *testing.T) {
		const body = `{"name":"Ada","cv":null}`
		wantValue(t, mustEdit(t, filingForm(cvControl.Removable()), jsonRequest(body), stored), filing{Name: "Ada"})
		wantErrors(t, mustEdit(t, filingForm(cvControl.Removable().Required()), jsonRequest(body), stored), "cv:required")
	})
}

func TestSeveralStoredFilesAreRemovedAndAddedToOneByOne(t *testing.T) {
	stored := filing{Docs: storedFiles("a", "b", "c")}
	p := openFiling(t, filingForm(docsControl.Removable().MinCount(2).MaxCount(3)).KeepUploads(newWatchedStore()), stored)
	p.Attach("Docs", textFile("d"))
	p.comeBack("docs:maxcount")
	p.Tick("Remove a")
	p.Tick("Remove b")
	p.comeBack("docs:mincount")
	p.Untick("Remove a")
	p.Attach("Docs", textFile("d"))
	p.comeBack("")
	saved := p.save()
	wantEqual(t, contents(t, saved.Docs...), "[a] [c] d")
	wantEqual(t, []any{saved.Docs[0] == stored.Docs[0], contents(t, stored.Docs...)}, []any{true, "[a] [b] [c]"})

	p = openFiling(t, filingForm(docsControl), stored)
	p.Attach("Docs", textFile("d"))
	wantEqual(t, contents(t, p.save().Docs...), "d")
}

func TestARepeatedRemovalSparesTheFilesNamesake(t *testing.T) {
	f := form.New[map[string]any]("f", docsControl.Removable())
	first, second := &controls.Upload{Name: "image.jpg"}, &controls.Upload{Name: "image.jpg"}
	value := map[string]any{"docs": []*controls.Upload{first, second}}
	var boxes []string
	for _, n := range domOf(t, f.Fill(value)) {
		if n.attr("type") == "checkbox" {
			boxes = append(boxes, url.Values{n.attr("name"): {n.attr("value")}}.Encode())
		}
	}
	for range 2 {
		value = mustEdit(t, f, postRequest(boxes[0]), value).Value()
		if docs, _ := value["docs"].([]*controls.Upload); len(docs) != 1 || docs[0] != second {
			t.Fatalf("got %v", docs)
		}
	}
}

func TestAStoredFileIsLinkedAndAPictureIsPreviewed(t *testing.T) {
	shown := func(u controls.Upload) controls.Component { return filingForm(cvControl).Fill(filing{CV: &u}) }
	wantMarkup(t, shown(controls.Upload{Name: "<a>.pdf", URL: `/files/1?a=b:"c"`}),
		`Currently: <a href="/files/1?a=b:&#34;c&#34;" target="_blank" class="fw-file-link">&lt;a&gt;.pdf</a>`, "!<img")
	wantMarkup(t, shown(controls.Upload{Name: "me.JPG", URL: "HTTPS://example.com/1"}), `<img src="HTTPS://example.com/1" alt="me.JPG"`)
	wantMarkup(t, shown(controls.Upload{Name: "me", Type: "image/webp", URL: "1"}), "<img")
	wantMarkup(t, shown(controls.Upload{Name: "me.png", Type: "text/html", URL: "1"}), "!<img")
	for _, unsafe := range []string{"", "javascript:alert(1)", " JavaScript:x", "java\tscript:x", "\x01javascript:x", "data:text/html,x", "vbscript:x", "blob:x"} {
		wantMarkup(t, shown(controls.Upload{Name: "me.png", URL: unsafe}), "Currently: me.png", "!<a ", "!<img")
	}
}
