package main

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func newPost(path string, body io.Reader) *http.Request {
	r := httptest.NewRequest(http.MethodPost, path, body)
	r.Header.Set("Content-Type", urlencoded)
	return r
}

// postAtOnce sends all the bodies together, and counts the answers, each as its status and location.
func postAtOnce(h http.Handler, path string, bodies []url.Values) map[string]int {
	var mu sync.Mutex
	var wg sync.WaitGroup
	answers, start := map[string]int{}, make(chan struct{})
	for _, body := range bodies {
		wg.Go(func() {
			w := httptest.NewRecorder()
			<-start
			h.ServeHTTP(w, newPost(path, strings.NewReader(body.Encode())))
			mu.Lock()
			defer mu.Unlock()
			answers[fmt.Sprint(w.Code, " ", w.Header().Get("Location"))]++
		})
	}
	close(start)
	wg.Wait()
	return answers
}

// addItem adds a row to the order that p edits, which has rows before it.
func addItem(p *formtest.Page, before int) {
	p.Press("Add an item")
	p.Within(fmt.Sprint("Item ", before+1)).Fill("Quantity", "7")
	row := p.Within(fmt.Sprint("Item ", before+1))
	row.Choose("Product", p.Within("Item 1").Chosen("Product")...)
}

func TestFiftyRepeatsOfASubmissionAreSavedOnce(t *testing.T) {
	for name, c := range map[string]struct {
		fill                    func(*testing.T, http.Handler) *formtest.Page
		button, location, table string
		rows                    int
	}{
		"a registration, whose email is unique": {func(t *testing.T, h http.Handler) *formtest.Page {
			p := formtest.Open(t, h, "/")
			fillRegistration(p, "Ada", "ada@example.com")
			return p
		}, "Save registration", "/registrations?saved", "registrations", 1},
		"an edit that adds the last item allowed": {func(t *testing.T, h http.Handler) *formtest.Page {
			p := formtest.Open(t, h, "/orders/1/edit")
			addItem(p, 3)
			return p
		}, "Save order", "/orders/1?saved", "items", 4},
		"an edit that removes an item": {func(t *testing.T, h http.Handler) *formtest.Page {
			p := formtest.Open(t, h, "/orders/1/edit")
			p.Press("Remove item 1")
			return p
		}, "Save order", "/orders/1?saved", "items", 2},
		"a draft with a kept photo": {func(t *testing.T, h http.Handler) *formtest.Page {
			p := toProfile(t, h, "Myself")
			p.Attach("Photo", formtest.File{Name: "grace.png", Content: pngOf(t, 300)})
			p.Press("Continue")
			return p
		}, "Save for later", "/applications?draft", "photos", 1},
		"an application": {func(t *testing.T, h http.Handler) *formtest.Page {
			p := toProfile(t, h, "Myself")
			p.Press("Continue")
			addTalk(p, "Talk 1", "Compilers")
			p.Press("Continue")
			p.Tick("My talks may be recorded")
			return p
		}, "Send application", "/applications?saved", "applications", 1},
	} {
		t.Run(name, func(t *testing.T) {
			h, db := newSite(t)
			seedOrder(t, db)
			p := c.fill(t, h)
			repeats := make([]url.Values, 50)
			for i := range repeats {
				repeats[i] = p.Values(c.button)
			}
			expect(t, "answers", postAtOnce(h, p.Location(), repeats), map[string]int{"303 " + c.location: 50})
			expect(t, "rows and submissions", []int{countRows(t, db, c.table), countRows(t, db, "submissions")}, []int{c.rows, 1})
		})
	}
}

func TestTheSameAnswersFromAnotherPageLoadAreANewRecord(t *testing.T) {
	h, db := newSite(t)
	for range 2 {
		toProfile(t, h, "Myself").Press("Save for later")
	}
	expect(t, "records", countRows(t, db, "applications"), 2)
}

func TestTwoEditors(t *testing.T) {
	openTwice := func(t *testing.T, h http.Handler, path string) (first, second *formtest.Page) {
		return formtest.Open(t, h, path), formtest.Open(t, h, path)
	}

	t.Run("changes to different fields and rows of an order are all kept", func(t *testing.T) {
		h, db := newSite(t)
		seedOrder(t, db)
		ann, bob := openTwice(t, h, "/orders/1/edit")
		ann.Fill("Phone", "123")
		addItem(ann, 3)
		bob.Press("Remove item 1")
		bob.Within("Item 1").Fill("Quantity", "9")
		ann.Press("Save order")
		bob.Press("Save order")
		o := storedOrder(t, db, 1)
		expect(t, "stored", []any{o.Phone, o.Items}, "[123 [{2 mug 9 false } {3 notebook 3 true For Charles} {4 shirt 7 false }]]")
	})

	t.Run("the second to change a field is shown the first's value", func(t *testing.T) {
		h, db := newSite(t)
		seedRegistration(t, db, "Ada", "ada@example.com", "standard")
		ann, bob := openTwice(t, h, "/registrations/1/edit")
		ann.Fill("Full name", "Ada King")
		ann.Press("Save registration")
		bob.Fill("Full name", "Ada Byron")
		bob.Press("Save registration")
		expect(t, "the error shows the other name", strings.Contains(bob.ErrorOn("Full name"), "Ada King"), true)
		bob.Press("Save registration")
		r, err := db.registration(t.Context(), 1)
		expect(t, "stored", []any{r.Name, err}, "[Ada Byron <nil>]")
	})

	t.Run("an invoice keeps one's note and the other's line", func(t *testing.T) {
		h, db := newInvoiceSite(t)
		ann, bob := openTwice(t, h, "/invoices/1/edit")
		ann.Fill("Note to the customer", "Thank you")
		bob.Within("Line 2").Fill("Quantity", "5")
		bob.Press("Save invoice")
		ann.Press("Save invoice")
		invoice := storedInvoice(t, db, 1)
		expect(t, "stored", []any{invoice.Notes, invoice.Lines[1].Quantity}, "[Thank you 5]")
	})

	t.Run("a page that one has passed takes the other's change", func(t *testing.T) {
		h, db := newSite(t)
		seedApplication(t, db)
		ann, bob := openTwice(t, h, "/applications/1/edit")
		ann.Fill("Email", "ann@example.com")
		continueToReview(t, ann)
		bob.Fill("Full name", "Ada King")
		bob.Press("Save for later")
		sendApplication(ann)
		a := storedApplication(t, db)
		expect(t, "stored", []any{a.Sent, a.Name, a.Email, len(a.Talks)}, "[true Ada King ann@example.com 2]")
	})

	t.Run("a save that lands while another's request is arriving is kept", func(t *testing.T) {
		h, db := newSite(t)
		seedOrder(t, db)
		ann, bob := openTwice(t, h, "/orders/1/edit")
		ann.Fill("Phone", "123")
		bob.Fill("Full name", "Ada King")
		body := ann.Values("Save order").Encode()
		arriving, sender := io.Pipe()
		var wg sync.WaitGroup
		wg.Go(func() { h.ServeHTTP(httptest.NewRecorder(), newPost("/orders/1/edit", arriving)) })
		fmt.Fprint(sender, body[:10]) // It returns once the handler has loaded the order and is reading.
		bob.Press("Save order")
		fmt.Fprint(sender, body[10:])
		sender.Close()
		wg.Wait()
		o := storedOrder(t, db, 1)
		expect(t, "stored", []string{o.Name, o.Phone}, "[Ada King 123]")
	})
}
