package main

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

var editLink = regexp.MustCompile(`/registrations/(\d+)/edit`)

func listedIDs(p *formtest.Page) (ids []string) {
	for _, match := range editLink.FindAllStringSubmatch(p.Body(), -1) {
		ids = append(ids, match[1])
	}
	return ids
}

func TestSearch(t *testing.T) {
	h, db := newSite(t)
	seedRegistration(t, db, "Karel Čapek", "karel@example.com", "standard")
	seedRegistration(t, db, "100% O'Neil", "o_neil@example.com", "student")
	seedRegistration(t, db, `ليلى \ Layla`, "layla@example.org", "student")

	for _, c := range []struct{ name, text, ticket, want string }{
		{"a blank search lists all, newest first", "", "Any", "[3 2 1]"},
		{"case and accents do not count", "CAPEK", "Any", "[1]"},
		{"typed accents match too", "čapek", "Any", "[1]"},
		{"other scripts match", "ليلى", "Any", "[3]"},
		{"the ticket narrows the text", "example.com", "Student", "[2]"},
		{"a percent sign is text", "%", "Any", "[2]"},
		{"an underscore is text", "_", "Any", "[2]"},
		{"a backslash is text", `\`, "Any", "[3]"},
		{"a quote is text", "' OR '1'='1", "Any", "[]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := formtest.Open(t, h, "/registrations")
			p.Fill("Name or email", c.text)
			p.Choose("Ticket", c.ticket)
			p.Press("Search")
			expect(t, "found", listedIDs(p), c.want)
			expect(t, "text", p.Value("Name or email"), c.text)
		})
	}

	t.Run("a search with a mistake shows it and lists nothing", func(t *testing.T) {
		p := formtest.Open(t, h, "/registrations?ticket=free")
		expect(t, "status", p.Status(), http.StatusUnprocessableEntity)
		expect(t, "has an error", p.ErrorOn("Ticket") != "", true)
		expect(t, "found", listedIDs(p), "[]")
	})

	t.Run("a long list is cut and says so", func(t *testing.T) {
		for i := range listLimit {
			seedRegistration(t, db, "Guest", fmt.Sprintf("guest%d@example.com", i), "standard")
		}
		for target, cut := range map[string]bool{"/registrations": true, "/registrations?q=guest": false} {
			p := formtest.Open(t, h, target)
			expect(t, "listed", len(listedIDs(p)), listLimit)
			expect(t, "says so", strings.Contains(p.Body(), "Only the newest"), cut)
		}
	})
}
