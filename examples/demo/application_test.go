package main

import (
	"bytes"
	"database/sql"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func titleOf(p *formtest.Page) string {
	return regexp.MustCompile(`<title>(.*)</title>`).FindStringSubmatch(p.Body())[1]
}

func storedApplication(t *testing.T, db *store) Application {
	t.Helper()
	a, err := db.application(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// seedApplication stores application 1 as a complete draft, with talks 1 and 2.
func seedApplication(t *testing.T, db *store) {
	t.Helper()
	err := db.saveApplication(t.Context(), Application{
		Name: "Ada Lovelace", Email: "ada@example.com", SpeaksFor: "company", Bio: "I write notes.", Company: "Analytical Engines",
		Talks: []Talk{{Title: "Loops", Length: "long"}, {Title: "Cards", Length: "short"}},
	}, false)
	if err != nil {
		t.Fatal(err)
	}
}

// toProfile fills in the first page of a new application, and the biography on the second.
func toProfile(t *testing.T, h http.Handler, speaksFor string) *formtest.Page {
	t.Helper()
	p := formtest.Open(t, h, "/applications/new")
	p.Fill("Full name", "Grace Hopper")
	p.Fill("Email", "grace@example.com")
	p.Tick(speaksFor)
	p.Press("Continue")
	p.Fill("Biography", "I find moths.")
	return p
}

func addTalk(p *formtest.Page, row, title string) {
	p.Within(row).Fill("Title", title)
	p.Within(row).Tick("40 minutes")
}

// continueToReview passes over pages that are complete.
func continueToReview(t *testing.T, p *formtest.Page) {
	t.Helper()
	for !strings.HasPrefix(titleOf(p), "Check your answers") {
		if p.Press("Continue"); len(p.Errors()) > 0 {
			t.Fatalf("%s has the errors %q", titleOf(p), p.Errors())
		}
	}
}

func sendApplication(p *formtest.Page) {
	p.Tick("My talks may be recorded")
	p.Press("Send application")
}

func TestAnApplicationIsStoredOnlyWhenItsLastPageIsSent(t *testing.T) {
	h, db := newSite(t)
	p := toProfile(t, h, "A company")
	expect(t, "title", titleOf(p), "Your profile (Page 2 of 5) – Speak at Gopher Day – Formwork")
	p.Attach("Photo", formtest.File{Name: "grace.png", Content: pngOf(t, 300)})
	p.Press("Continue")
	p.Press("Continue")
	expect(t, "title", titleOf(p), "Error: Your company (Page 3 of 5) – Speak at Gopher Day – Formwork")
	p.Fill("Company name", "Remington Rand")
	p.Press("Continue")
	addTalk(p, "Talk 1", "Compilers")
	p.Press("Add a talk")
	addTalk(p, "Talk 2", "Nanoseconds")
	p.Press("Continue")
	expect(t, "the review names the photo", strings.Contains(p.Body(), "grace.png"), true)

	p.Press("Change About you")
	p.Tick("Myself")
	p.Press("Continue")
	expect(t, "title", titleOf(p), "Check your answers (Page 4 of 4) – Speak at Gopher Day – Formwork")
	expect(t, "records", countRows(t, db, "applications"), 0)
	sendApplication(p)
	expect(t, "location", p.Location(), "/applications?saved")
	a := storedApplication(t, db)
	expect(t, "stored", []any{a.Sent, a.Company, a.Talks}, "[true  [{1 Compilers long } {2 Nanoseconds long }]]")
	p.Visit("/applications/1/photo")
	expect(t, "same photo", p.Body() == string(pngOf(t, 300)), true)
}

func TestSaveForLater(t *testing.T) {
	t.Run("a draft keeps its answers and its photo, and is finished later", func(t *testing.T) {
		h, db := newSite(t)
		p := toProfile(t, h, "Myself")
		p.Attach("Photo", formtest.File{Name: "grace.png", Content: pngOf(t, 300)})
		p.Press("Back")
		p.Fill("Email", "grace@")
		p.Press("Save for later")
		expect(t, "what could not be saved has an error", p.ErrorOn("Email") != "", true)
		p.Fill("Email", "")
		p.Press("Save for later")
		expect(t, "location and sent", []any{p.Location(), storedApplication(t, db).Sent}, "[/applications?draft false]")

		p.Visit("/applications/1/edit")
		expect(t, "name", p.Value("Full name"), "Grace Hopper")
		p.Press("Continue")
		expect(t, "errors", len(p.Errors()), 1)
		p.Fill("Email", "grace@example.com")
		p.Press("Continue")
		p.Press("Continue")
		addTalk(p, "Talk 1", "Compilers")
		p.Press("Continue")
		sendApplication(p)
		a := storedApplication(t, db)
		expect(t, "stored", []any{a.Sent, a.Bio, a.Photo != nil, a.Talks}, "[true I find moths. true [{1 Compilers long }]]")
	})

	t.Run("pages that were not opened stay as they are", func(t *testing.T) {
		h, db := newSite(t)
		seedApplication(t, db)
		want := storedApplication(t, db)
		want.Name = "Ada King"
		p := formtest.Open(t, h, "/applications/1/edit")
		p.Fill("Full name", want.Name)
		p.Press("Save for later")
		expect(t, "stored", storedApplication(t, db), want)
	})

	t.Run("a conflict is shown before the draft is saved", func(t *testing.T) {
		h, db := newSite(t)
		seedApplication(t, db)
		phone, laptop := formtest.Open(t, h, "/applications/1/edit"), formtest.Open(t, h, "/applications/1/edit")
		laptop.Fill("Full name", "Ada Byron")
		laptop.Press("Continue")
		phone.Fill("Full name", "Ada King")
		phone.Press("Save for later")
		laptop.Press("Save for later")
		expect(t, "the error shows the other name", strings.Contains(laptop.ErrorOn("Full name"), "Ada King"), true)
		expect(t, "stored", storedApplication(t, db).Name, "Ada King")
		laptop.Press("Save for later")
		expect(t, "stored", storedApplication(t, db).Name, "Ada Byron")
	})

	for name, file := range map[string]formtest.File{
		"is no picture": {Name: "grace.png", Content: []byte("<script>")},
		"is too large":  {Name: "grace.png", Content: pngOf(t, maxPhotoBytes+1)},
	} {
		t.Run("a photo that "+name+" is refused in a draft too", func(t *testing.T) {
			h, db := newSite(t)
			p := toProfile(t, h, "Myself")
			p.Attach("Photo", file)
			p.Press("Save for later")
			expect(t, "status and photos", []int{p.Status(), countRows(t, db, "photos")}, "[422 0]")
			expect(t, "has an error", p.ErrorOn("Photo") != "", true)
			expect(t, "biography", p.Value("Biography"), "I find moths.")
		})
	}
}

func TestEveryPageOfAnApplicationIsInArabic(t *testing.T) {
	h, db := newSite(t)
	seedApplication(t, db)
	// Markup, users' own text, and names that stay as they are.
	allowed := regexp.MustCompile(`(?s)<(bdi|textarea)[^>]*>[^<]*|<[^>]*>|Formwork|English|Čeština|Deutsch|PNG|JPEG`)
	next := regexp.MustCompile(`name="_form.next"[^>]*>([^<]+)`)
	p := formtest.Open(t, h, "/applications/1/edit?lang=ar")
	for number := 1; ; number++ {
		expect(t, "English in "+titleOf(p), regexp.MustCompile(`[A-Za-z]+`).FindAllString(allowed.ReplaceAllString(p.Body(), " "), -1), "[]")
		button := next.FindStringSubmatch(p.Body())
		if button == nil || number > 5 {
			expect(t, "pages", number, 5)
			return
		}
		p.Press(button[1])
	}
}

func TestAnOlderDatabaseTakesApplications(t *testing.T) {
	path := filepath.Join(t.TempDir(), "demo.db")
	script, err := os.ReadFile("testdata/version1-logo.sql")
	if err != nil || bytes.Contains(script, []byte("applications")) {
		t.Fatalf("the older database is unreadable, or has applications: %v", err)
	}
	old, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := old.Exec(string(script)); err != nil {
		t.Fatal(err)
	}
	old.Close()

	db, err := openStore(path)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	toProfile(t, newHandler(db), "Myself").Press("Save for later")
	expect(t, "records", []int{countRows(t, db, "applications"), countRows(t, db, "orders")}, "[1 1]")
}
