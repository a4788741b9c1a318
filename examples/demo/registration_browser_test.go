//go:build browser

package main

import (
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestRegisteringInABrowser(t *testing.T) {
	bothWays(t, "/", func(t *testing.T, v visit) {
		v.Type(named("email"), "grace@")
		expect(t, "status with mistakes", v.press(saveButton), 422)
		v.waitFocus(errorSummary)
		expect(t, "errors", v.Count(errorSummary+" li"), 4)
		expect(t, "email", v.Value(named("email")), "grace@")

		v.Click(errorSummary + " a")
		v.waitFocus(named("name"))
		if browser.Current() == browser.WebKit && !v.script {
			v.Click(named("name")) // Its links give a text box focus, but no caret.
		}
		v.Press("Grace Hopper")
		v.Type(named("email"), "ada@example.com")
		v.tick(option("ticket", "student"))
		v.tick(named("terms"))
		expect(t, "status with a duplicate", v.press(saveButton), 422)
		v.WaitText(errorAt("email"), "already registered")
		expect(t, "errors", v.Count(errorSummary+" li"), 1)

		v.Type(named("email"), "grace@example.com")
		expect(t, "status once corrected", v.press(saveButton), 200)
		expect(t, "notice", v.Text(".notice"), "The registration is saved.")
		expect(t, "newest", v.Text("tbody tr"), "Grace Hopper grace@example.com Student Edit Grace Hopper")
		expect(t, "records", countRows(t, v.db, "registrations"), 2)
	})
}

func TestSearchingAndEditingInABrowser(t *testing.T) {
	bothWays(t, "/registrations", func(t *testing.T, v visit) {
		seedRegistration(t, v.db, "Grace Hopper", "grace@example.com", "student")
		v.Type(named("q"), "%")
		v.Submit("search button")
		expect(t, "result", v.Text(".empty"), "Nobody matches your search.")
		v.Type(named("q"), "love")
		v.Load(func() { v.Press(browser.Enter) })
		expect(t, "URL", v.URL(), v.server.URL+"/registrations?q=love&ticket=")
		expect(t, "found", v.Count("tbody tr"), 1)

		v.Submit("tbody a")
		expect(t, "name", v.Value(named("name")), "Ada Lovelace")
		v.Type(named("name"), "Ada King")
		v.Submit(saveButton)
		v.WaitText("tbody tr:last-child", "Ada King")
		expect(t, "listed", v.Count("tbody tr"), 2)
	})
}

func TestRegistrationIsCheckedLive(t *testing.T) {
	v := newVisit(t, "/", true)
	v.Type(named("name"), "Grace")
	v.tick(option("ticket", "student"))
	v.tick(named("terms"))
	v.Type(named("email"), "grace@"+browser.Tab)
	v.WaitText(errorAt("email"), "name@example.com")
	v.WaitText("[aria-live]", "name@example.com")
	v.waitFocus(named("ticket"))
	v.audit()

	v.Type(named("email"), "grace@example.com"+browser.Tab)
	v.waitGone(errorAt("email"))
	expect(t, "records after checking a faultless form", countRows(t, v.db, "registrations"), 1)
}
