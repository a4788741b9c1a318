package main

import (
	"net/http"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/internal/pgtest"
)

const referrer = "123e4567-e89b-42d3-a456-426614174000"

var tokyo = time.FixedZone("Tokyo", 9*60*60)

// An office is the application, and a way to look into its database.
type office struct {
	store   store
	handler http.Handler
}

// insert adds a customer with the given values after its id, and opens its page.
func (o office) insert(t *testing.T, values string) *formtest.Page {
	t.Helper()
	var id string
	err := o.store.db.QueryRow(t.Context(), `INSERT INTO customers VALUES (DEFAULT, `+values+`) RETURNING id::text`).Scan(&id)
	if err != nil {
		t.Fatal(err)
	}
	return formtest.Open(t, o.handler, "/customers/"+id)
}

// save presses the button, and returns the row as PostgreSQL writes it, without its id.
func (o office) save(t *testing.T, page *formtest.Page) string {
	t.Helper()
	page.Press("Save")
	if len(page.Errors()) > 0 {
		t.Fatalf("refused: %q", page.Errors())
	}
	id := path.Base(page.Location())
	var row string
	if err := o.store.db.QueryRow(t.Context(), `SELECT c::text FROM customers c WHERE id = $1`, id).Scan(&row); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSuffix(strings.TrimPrefix(row, "("+id+","), ")")
}

func wantRow(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("the row is\n%s, want\n%s", got, want)
	}
}

func TestCustomersInPostgreSQL(t *testing.T) {
	s, err := openStore(t.Context(), pgtest.Start(t)+"&timezone=UTC")
	if err != nil {
		t.Fatal(err)
	}
	defer s.db.Close()
	o := office{s, routes(s, tokyo)}

	typed := map[string]string{
		"Email": "ada@example.com", "Born": "1815-12-10", "Seats": "3", "Credit limit": "12345678901234567890.10",
		"Opens": "08:30", "Next call at": "2027-03-04T09:00", "Signed at": "2027-03-04T09:00", "Referrer": referrer,
	}
	const (
		precise = `'Ada', 'ada@example.com', '1815-12-10', 3, 0.10000000000000000001, false, '08:30:15.123456',
			'2027-03-04 09:00:01.654321+09', '2027-03-04 00:00:02.000001', '` + referrer + `'`
		preciseRow = `Ada,ada@example.com,1815-12-10,3,0.10000000000000000001,f,08:30:15.123456,` +
			`"2027-03-04 00:00:01.654321+00","2027-03-04 00:00:02.000001",` + referrer
		nullRow = "Ada,,,,,,,,,"
	)

	t.Run("a new customer is stored exactly, and shown again as typed", func(t *testing.T) {
		page := formtest.Open(t, o.handler, "/customers/new")
		page.Fill("Name", "Ada")
		page.Choose("Newsletter", "Wants it")
		for label, text := range typed {
			page.Fill(label, text)
		}
		wantRow(t, o.save(t, page), `Ada,ada@example.com,1815-12-10,3,12345678901234567890.10,t,08:30:00,`+
			`"2027-03-04 00:00:00+00","2027-03-04 00:00:00",`+referrer)

		page = formtest.Open(t, o.handler, page.Location())
		for label, text := range typed {
			if got := page.Value(label); got != text {
				t.Errorf("%s shows %q, want %q", label, got, text)
			}
		}
	})
	t.Run("blank fields are NULL", func(t *testing.T) {
		page := formtest.Open(t, o.handler, "/customers/new")
		page.Fill("Name", "Ada")
		wantRow(t, o.save(t, page), nullRow)
	})
	t.Run("an untouched save changes nothing", func(t *testing.T) {
		wantRow(t, o.save(t, o.insert(t, precise)), preciseRow)
		wantRow(t, o.save(t, o.insert(t, `'Ada'`)), nullRow)
		wantRow(t, o.save(t, o.insert(t, `'Ada', '', 'infinity', NULL, 'NaN', NULL, '24:00', '-infinity'`)),
			`Ada,"",infinity,,NaN,,24:00:00,-infinity,,`)
	})
	t.Run("each field can be cleared", func(t *testing.T) {
		page := o.insert(t, precise)
		page.Choose("Newsletter", "Not asked")
		for label := range typed {
			page.Fill(label, "")
		}
		wantRow(t, o.save(t, page), nullRow)
	})
	t.Run("a value that its type refuses is an error on its field", func(t *testing.T) {
		page := o.insert(t, precise)
		page.Fill("Referrer", "Grace")
		page.Fill("Seats", "3000000000")
		page.Press("Save")
		if page.ErrorOn("Referrer") == "" || page.ErrorOn("Seats") == "" || page.Value("Referrer") != "Grace" {
			t.Errorf("the errors are %q, and Referrer shows %q", page.Errors(), page.Value("Referrer"))
		}
	})
}
