package controls

import (
	"cmp"
	"encoding/json"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
)

// Reveal adds a button that shows and hides what is being typed. It appears only with the script.
func (p PasswordControl) Reveal() PasswordControl {
	return p.with(func(c *decl.Control) {
		c.Reveal = true
		suggestVerbatim(c)
	})
}

func (v *view) showsReveal() bool { return v.Checks.Control.Reveal && !v.Disabled && !v.ReadOnly }

// revealWords are the button's text, and its name for screen readers, which says what it shows.
type revealWords struct {
	Text string `json:"text"`
	Name string `json:"name"`
}

func (v *view) writeReveal(b *htmlbuilder.Builder) {
	control := v.Checks.Control
	unseenLabel, _ := control.Attrs.Get("aria-label")
	label := []locale.Param{{Name: "label", Value: cmp.Or(control.Label, unseenLabel, control.Name), Kind: locale.Label}}
	words := func(textID, nameID string) revealWords {
		return revealWords{v.Words.Say(&locale.Message{ID: textID}), v.Words.Say(&locale.Message{ID: nameID, Params: label})}
	}
	show, hide := words("text.show", "text.show.label"), words("text.hide", "text.hide.label")
	encoded, _ := json.Marshal(map[string]revealWords{"show": show, "hide": hide}) // Strings always marshal.

	b.Open("button").Attr("type", "button").Attr("id", v.ID.String()+decl.PartID+"reveal").OptionalAttr("class", v.Classes.Theme.SecondaryButton)
	b.Attr("aria-controls", v.ID.String()).Attr("data-fw-reveal", string(encoded)).Flag("hidden", true)
	b.Text(show.Text).Close("button")
}
