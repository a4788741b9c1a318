package request

import "net/http"

// FormName returns the form that the body of r names, or "". It stops reading
// at the name, and leaves r.Body whole and any fault in it for [Read] to report.
func FormName(r *http.Request, limits Limits) string {
	_, name, _ := read(r, &Options{Limits: limits}) // Every name is another form's.
	return name
}
