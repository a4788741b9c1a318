package decl

import (
	"context"

	"github.com/formwork/formwork/internal/locale"
)

// Stage orders a control's rules whatever order they were chained in, so that
// cheap checks shield costly ones and a step knows its minimum.
type Stage uint8

// The stages, first to last.
const (
	StageFormat Stage = iota // what the text is; one to a control
	StageRequired
	StageSize
	StageMin
	StageMax
	StageStep
	StageContent
	StagePicture // once the file is known to be of the right type
	StageFunc
)

// Side says who enforces a rule.
type Side uint8

// The sides.
const (
	Both Side = iota
	Server
	Browser
)

// A Test returns nil, a *Failure, or the server's own error.
type Test func(s *Subject) error

// A Rule is a rule as declared, before it meets a control.
type Rule struct {
	Code     string
	Stage    Stage
	Side     Side
	Template string // the application's own message
	Stacks   bool   // several with this code hold together; otherwise the last replaces the others
	Other    string // a field to compare with
	// Zoned marks a limit given as an instant, which needs the form's location.
	Zoned bool

	// Prepare fits the rule to a control: it records limits and attributes in c and
	// returns the server's test. Its error is a definition mistake, and gives the fix.
	Prepare func(c *Checks, r *Rule) (Test, error)
	// Demands says what the test asks for, once c is compiled. Without it, a schema only says that the server checks more.
	Demands func(c *Checks, r *Rule) []Demand
	// Resolve, when set, supplies the rule for each request instead. It may return nil.
	Resolve func(ctx context.Context) (*Rule, error)
}

// Fail returns r's failure, worded by the message id.
func (r *Rule) Fail(id string, params ...locale.Param) *Failure {
	return r.FailWith(locale.Message{ID: id, Params: params})
}

// FailWith returns r's failure, worded by m.
func (r *Rule) FailWith(m locale.Message) *Failure {
	return &Failure{Message: m, Code: r.Code, Template: r.Template}
}

func (r *Rule) replaces(earlier *Rule) bool {
	if r.Stacks || earlier.Stacks {
		return false
	}
	if r.Stage == StageFormat && earlier.Stage == StageFormat {
		return true
	}
	return r.Code == earlier.Code && (r.Side == earlier.Side || r.Side == Both || earlier.Side == Both)
}
