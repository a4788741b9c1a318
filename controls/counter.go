package controls

import (
	"encoding/json"

	"golang.org/x/text/feature/plural"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// Counter shows the MaxLength under the box and, with the script, how many characters are left.
// The browser then takes more than the limit, so that a paste is never cut off, and the server refuses it.
func (t TextAreaControl) Counter() TextAreaControl {
	return t.with(func(c *decl.Control) { c.Counter = true })
}

// showsCounter is false when nothing can be typed, or this request has no limit.
func (v *view) showsCounter() bool {
	return v.Checks.Control.Counter && v.Checks.MaxSize >= 0 && !v.Disabled && !v.ReadOnly
}

func (v *view) counterID() string { return v.ID.String() + decl.PartID + "counter" }

// counterData is what the script counts with.
type counterData struct {
	Max      int           `json:"max"`
	Language string        `json:"language"`
	Forms    []counterForm `json:"forms"`
}

// A counterForm is the wording for every count that has the plural form of Like.
type counterForm struct {
	Like int    `json:"like"`
	Left string `json:"left"`
	Over string `json:"over"`
}

// sampleCounts has a count in each plural form of any language.
var sampleCounts = []int{100, 1, 2, 3, 6, 7, 11, 0}

func (v *view) writeCounter(b *htmlbuilder.Builder) {
	tag := v.Words.Locale().Tag
	data := counterData{Max: v.Checks.MaxSize, Language: tag.String()}
	seen := map[plural.Form]bool{}
	for _, count := range sampleCounts {
		form := plural.Cardinal.MatchPlural(tag, count, 0, 0, 0, 0)
		if seen[form] {
			continue
		}
		seen[form] = true
		data.Forms = append(data.Forms, counterForm{
			Like: count,
			Left: v.Words.Say(&locale.Message{ID: "text.counter.left", Count: count, Counted: true}),
			Over: v.Words.Say(&locale.Message{ID: "text.counter.over", Count: count, Counted: true}),
		})
	}
	encoded, _ := json.Marshal(data) // Strings and numbers always marshal.
	limit := locale.Count("text.counter", "max", data.Max)
	b.Open("div").Attr("id", v.counterID()).OptionalAttr("class", v.Classes.Theme.Hint).Attr("data-fw-counter", string(encoded))
	b.Text(v.Words.Say(&limit)).Close("div")
}
