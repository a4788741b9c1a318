package form

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// A Problem marshals as RFC 9457 problem details, for clients that send JSON.
type Problem struct {
	Type   string  `json:"type"`
	Title  string  `json:"title"`
	Status int     `json:"status"`
	Detail string  `json:"detail,omitempty"`
	Errors []Error `json:"errors,omitempty"`
}

func newProblem(status int, detail string) Problem {
	return Problem{Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: detail}
}

var summaryHeading = &locale.Message{ID: "text.summary"}

// Problem describes why the state is not valid, with status 422.
func (s *state) Problem() Problem {
	p := newProblem(http.StatusUnprocessableEntity, s.say(summaryHeading))
	if p.Errors = s.Errors(); len(p.Errors) == 0 && !s.Valid() {
		p.Detail = "the request does not submit this form for saving"
	}
	return p
}

// ProblemOf describes an error from Parse, Edit or ParseValues. The text of any other error is not shown.
func ProblemOf(err error) Problem {
	if refusal, ok := errors.AsType[*request.Error](err); ok {
		return newProblem(refusal.Status, refusal.Text)
	}
	return newProblem(http.StatusInternalServerError, serverErrorText)
}

// ServeHTTP writes p as application/problem+json, with its status.
func (p Problem) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(cmp.Or(p.Status, http.StatusInternalServerError))
	_ = json.NewEncoder(w).Encode(p) // Only the connection can fail, and then nobody is left to tell.
}
