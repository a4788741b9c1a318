package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

const sound = "email=ada@example.com&class=standard&seat=12C"

func post(path, body string) (saved Booking, status int) {
	r, w := httptest.NewRequest(http.MethodPost, path, strings.NewReader(body)), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	routes(func(b Booking) { saved = b }).ServeHTTP(w, r)
	return saved, w.Code
}

func TestBothHandlersGiveTheSameAnswers(t *testing.T) {
	for extra, want := range map[string]int{
		"": 303, "&phone=%2B14155550123&voucher=SPRING&notes=aisle": 303, "&class=business&company=Acme": 303,
		"&class=business": 422, "&class=first": 422, "&email=x": 422, "&email=a@b": 422, "&phone=x": 422, "&seat=C12": 422,
		"&voucher=WINTER": 422, "&notes=" + strings.Repeat("a", 501): 422,
	} {
		old, oldStatus := post("/before", sound+extra)
		moved, status := post("/after", sound+extra)
		if oldStatus != want || status != want || old != moved {
			t.Errorf("%.40q: before %d %+v, after %d %+v; want %d", extra, oldStatus, old, status, moved, want)
		}
	}
}

func TestOnlyTheOldHandlerLetsARequestSetAnUntaggedField(t *testing.T) {
	old, _ := post("/before", sound+"&Paid=true")
	moved, status := post("/after", sound+"&Paid=true")
	if !old.Paid || moved.Paid || status != http.StatusSeeOther {
		t.Errorf("Paid is %v before and %v after, with status %d", old.Paid, moved.Paid, status)
	}
}

func TestUsersReadWhatToDoBesideEachField(t *testing.T) {
	var saved Booking
	page := formtest.Open(t, routes(func(b Booking) { saved = b }), "/after")
	page.Fill("Email", "ada@example.com")
	page.Choose("Class", "business")
	page.Fill("Seat", "12C")
	page.Press("Book")
	if got := page.ErrorOn("Company"); got != "Fill in “Company”" {
		t.Errorf("the error is %q", got)
	}
	page.Fill("Company", "Acme")
	page.Press("Book")
	if want := (Booking{Email: "ada@example.com", Class: "business", Company: "Acme", Seat: Seat{12, 'C'}}); saved != want {
		t.Errorf("saved %+v, with the errors %q", saved, page.Errors())
	}
}
