package form

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/internal/submission"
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

// Problem describes why the state is not valid, with status 422.
func (s *State[T]) Problem() Problem { return validationProblem(s.submission()) }

func validationProblem(s *submission.Submission) Problem {
	p := newProblem(http.StatusUnprocessableEntity, s.Say(submission.SummaryHeading))
	if p.Errors = errorsOf(s); len(p.Errors) == 0 && !s.Valid() {
		p.Detail = "the request does not submit this form for saving"
	}
	return p
}

// ProblemOf describes an error from Parse, Edit or ParseValues. The text of any other error is not shown.
func ProblemOf(err error) Problem {
	if refusal, ok := errors.AsType[*request.Error](err); ok {
		return newProblem(refusal.Status, refusal.Text)
	}
	return newProblem(http.StatusInternalServerError, submission.ServerErrorText)
}

// ServeHTTP writes p as application/problem+json, with its status.
func (p Problem) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(cmp.Or(p.Status, http.StatusInternalServerError))
	_ = json.NewEncoder(w).Encode(p) // Only the connection can fail, and then nobody is left to tell.
}
