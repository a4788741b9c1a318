// Package formtest tests handlers as a person with a browser would use them,
// in process and without a browser.
//
//	page := formtest.Open(t, handler, "/signup")
//	page.Fill("Email", "ada@example.com")
//	page.Choose("Plan", "Team")
//	page.Tick("I accept the terms")
//	page.Press("Sign up")
//	if page.Location() != "/thanks" {
//		t.Errorf("not signed up: %q", page.Errors())
//	}
//
// # Finding things
//
// A field is named by its label, and a set of choices by its legend. Where a
// label repeats, narrow the page with [Page.Within]. Only labels, legends and
// ARIA count, so any theme and hand-written markup work. A mark that a theme
// adds to a label, such as " *" or " (optional)", may be left out.
//
// What a person could not do, such as filling a field that is missing or
// disabled, fails the test at once and lists what the page does have.
//
// # What is sent
//
// A form is submitted as by a browser that has scripts turned off: its enabled
// controls in tree order, with CRLF line ends, in the form's method and encoding.
// The browser's own checks do not run, and [Page.Fill] takes any text, so that
// a test can reach the server's checks.
//
// # Controls of your own
//
// [TestControl] holds a custom control to what the built-in ones promise.
package formtest
