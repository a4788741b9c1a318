package rules

import (
	"regexp"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// htmlFormats describes the values whose usual message does not show how they are written.
var htmlFormats = map[htmlvalue.Scale]struct {
	pattern, example string
	shape            *regexp.Regexp
}{
	htmlvalue.Date:     {"YYYY-MM-DD", "2025-06-15", regexp.MustCompile(`^\d{4,}-\d\d-\d\d$`)},
	htmlvalue.Time:     {"HH:MM", "09:30", regexp.MustCompile(`^` + clockShape + `$`)},
	htmlvalue.DateTime: {"YYYY-MM-DDTHH:MM", "2025-06-15T09:30", regexp.MustCompile(`^\d{4,}-\d\d-\d\d[T ]` + clockShape + `$`)},
}

const clockShape = `\d\d:\d\d(:\d\d(\.\d{1,3})?)?`

// halfFilled is what the script sends for a picker that its browser cannot read. A picker
// shows its region's format, so HTML's would only mislead.
const halfFilled = "?"

// formatHint returns a failure that shows the format, when text is written in another.
// It is nil for 2025-02-30, which is written well and does not exist.
func formatHint(r *decl.Rule, scale htmlvalue.Scale, text string) *decl.Failure {
	format, ok := htmlFormats[scale]
	if !ok || text == halfFilled || format.shape.MatchString(text) {
		return nil
	}
	return r.Fail("date.format", locale.Param{Name: "format", Value: format.pattern}, locale.Param{Name: "value", Value: format.example})
}
