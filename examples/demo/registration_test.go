package main

import (
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func fillRegistration(p *formtest.Page, name, email string) {
	p.Fill("Full name", name)
	p.Fill("Email", email)
	p.Choose("Ticket", "Student")
	p.Tick("I accept the code of conduct")
}

func TestRegistration(t *testing.T) {
	t.Run("mistakes are shown, and the corrected form is saved", func(t *testing.T) {
		h, db := newSite(t)
		p := formtest.Open(t, h, "/")
		p.Fill("Email", "ada@")
		p.Choose("Workshops", "Testing", "Profiling", "Accessibility")
		p.Fill("Dinner guests", "0")
		p.Fill("Dietary or access needs", "No nuts\nStep-free")
		p.Press("Save registration")
		expect(t, "status", p.Status(), http.StatusUnprocessableEntity)
		expect(t, "number of errors", len(p.Errors()), 5)
		expect(t, "email", p.Value("Email"), "ada@")
		expect(t, "records", countRows(t, db, "registrations"), 0)

		fillRegistration(p, "Ada <Lovelace>", "ada@example.com")
		p.Choose("Workshops", "Testing", "Profiling")
		p.Press("Save registration")
		expect(t, "location", p.Location(), "/registrations?saved")
		expect(t, "listed", strings.Contains(p.Body(), "Ada &lt;Lovelace&gt;"), true)
		r, err := db.registration(t.Context(), 1)
		if err != nil || r.Guests == nil {
			t.Fatalf("stored %+v, %v", r, err)
		}
		expect(t, "stored", []any{r.Ticket, r.Workshops, *r.Guests, r.Notes}, "[student [testing profiling] 0 No nuts\nStep-free]")
	})

	t.Run("a duplicate email in any case is an error on its field", func(t *testing.T) {
		h, db := newSite(t)
		seedRegistration(t, db, "Ada", "ada@example.com", "standard")
		seedRegistration(t, db, "Grace", "grace@example.com", "standard")
		for _, path := range []string{"/", "/registrations/2/edit"} {
			p := formtest.Open(t, h, path)
			fillRegistration(p, "Another", "ADA@example.com")
			p.Press("Save registration")
			expect(t, "status", p.Status(), http.StatusUnprocessableEntity)
			expect(t, "error", p.ErrorOn("Email"), "Use another email address: this one is already registered")
			expect(t, "name", p.Value("Full name"), "Another")
		}
		expect(t, "records", countRows(t, db, "registrations"), 2)
	})

	t.Run("editing changes the record in place", func(t *testing.T) {
		h, db := newSite(t)
		seedRegistration(t, db, "Ada", "ada@example.com", "supporter")
		p := formtest.Open(t, h, "/registrations/1/edit")
		expect(t, "ticket", p.Chosen("Ticket"), "[Supporter]")
		p.Fill("Full name", "Ada King")
		p.Press("Save registration")
		p.Visit("/registrations?q=king")
		expect(t, "found", listedIDs(p), "[1]")
		r, err := db.registration(t.Context(), 1)
		expect(t, "stored", []any{r.Name, r.Email, r.Guests, err}, "[Ada King ada@example.com <nil> <nil>]")
		expect(t, "records", countRows(t, db, "registrations"), 1)
	})
}
