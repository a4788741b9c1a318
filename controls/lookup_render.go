package controls

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
)

// A lookupWriter writes a lookup as it works without the script: a text box, a search
// button, and after a search a box for each match. The script makes a combobox of these.
type lookupWriter struct {
	*view
	b       *htmlbuilder.Builder
	classes *decl.LookupStyle
	several bool
}

func renderLookup(b *htmlbuilder.Builder, v *view) {
	w := lookupWriter{v, b, v.Classes.Lookup, v.Checks.Control.ChoosesSeveral()}
	if v.Disabled || v.ReadOnly {
		w.locked()
		return
	}
	b.Open("div").OptionalAttr("class", w.classes.Wrapper)
	b.Attr("data-fw-lookup", v.Key.String()).Attr("data-fw-failure", v.Lookup.Failure)
	shown := w.shown()
	w.bar(shown.Text)
	w.hidden(v.Key.String()+decl.ShownSuffix, shown.String())
	switch {
	case w.several:
		w.chosenBoxes()
	case !v.Lookup.Searched: // Otherwise the radio buttons have the value.
		w.hidden(v.Key.String(), strings.Join(valuesOf(v.Lookup.Chosen), ""))
	}
	if v.Lookup.Searched {
		w.matches()
	}
	b.Close("div")
}

// locked writes the labels as text. The values are there only for conditions to read.
func (w lookupWriter) locked() {
	labels := make([]string, len(w.Lookup.Chosen))
	for i, option := range w.Lookup.Chosen {
		labels[i] = option.Label
	}
	w.textBox("", strings.Join(labels, decl.AnswerSeparator))
	for _, option := range w.Lookup.Chosen {
		w.hidden(w.Key.String(), option.Value)
		w.b.Flag("disabled", true)
	}
}

func (w lookupWriter) shown() decl.Shown {
	switch l := w.Lookup; {
	case w.several && l.Searched:
		return decl.Shown{Text: l.Query, Values: valuesOf(l.Matches)}
	case w.several, len(l.Chosen) == 0:
		return decl.Shown{Text: l.Query}
	case l.Searched:
		return decl.Shown{Text: l.Query, Values: valuesOf(l.Chosen)}
	default:
		return decl.Shown{Text: l.Chosen[0].Label, Values: valuesOf(l.Chosen)}
	}
}

func (w lookupWriter) bar(text string) {
	w.b.Open("div").OptionalAttr("class", w.classes.Bar)
	w.textBox(w.Key.String()+decl.QuerySuffix, text)
	w.b.Open("button").Attr("type", "submit").Attr("name", w.Key.String()+decl.SearchSuffix).Attr("value", "search")
	w.b.OptionalAttr("class", w.classes.Button).Attr("aria-label", w.Lookup.SearchButtonName)
	w.b.Flag("formnovalidate", true).Flag("data-fw-search", true)
	w.b.Text(w.Lookup.SearchButton).Close("button").Close("div")
}

func (w lookupWriter) textBox(key, text string) {
	box := *w.view
	box.Key = decl.Name{Rest: key}
	box.Optional = box.Optional || w.Lookup.Searched // A blank search has matches too.
	box.Autofocus = box.Autofocus || w.Lookup.Focus && w.firstOffered() == nil
	write := writeTo(w.b)
	w.b.Open("input").Attr("type", "text")
	box.fixedAttrs(func(name, value string) {
		if name != "type" && name != "multiple" {
			write(name, value)
		}
	})
	if _, own := w.Checks.Control.Attrs.Get("autocomplete"); !own {
		w.b.Attr("autocomplete", "off") // The browser's suggestions would cover the matches.
	}
	w.b.OptionalAttr("value", text)
}

func (w lookupWriter) hidden(key, value string) {
	w.b.Open("input").Attr("type", "hidden").Attr("name", key).Attr("value", value)
}

// chosenBoxes writes a ticked box for each chosen record, so that unticking removes it.
func (w lookupWriter) chosenBoxes() {
	w.b.Open("div").OptionalAttr("class", w.classes.Chosen).Flag("data-fw-chosen", true)
	for _, option := range w.Lookup.Chosen {
		w.box(option, true)
	}
	w.b.Close("div")
}

func (w lookupWriter) matches() {
	w.b.Open("fieldset").OptionalAttr("class", w.classes.Matches).Flag("data-fw-matches", true)
	w.b.Open("legend").OptionalAttr("class", w.Classes.OptionGroupLabel).Text(w.Lookup.Outcome).Close("legend")
	w.b.Open("div").OptionalAttr("class", w.Classes.Choices)
	if !w.several {
		for _, option := range w.Lookup.Chosen {
			w.box(option, true)
		}
	}
	for _, option := range w.unchosenMatches() {
		w.box(option, false)
	}
	w.b.Close("div").Close("fieldset")
}

func (w lookupWriter) unchosenMatches() []decl.Option {
	chosen := valuesOf(w.Lookup.Chosen)
	return slices.DeleteFunc(slices.Clone(w.Lookup.Matches), func(o decl.Option) bool { return slices.Contains(chosen, o.Value) })
}

// firstOffered returns the first match that can be chosen, or nil.
func (w lookupWriter) firstOffered() *decl.Option {
	for _, option := range w.unchosenMatches() {
		if !option.Disabled {
			return &option
		}
	}
	return nil
}

func (w lookupWriter) box(option decl.Option, chosen bool) {
	b, id := w.b, w.boxID(option.Value)
	kind, class := "radio", w.Classes.Choice
	if w.several {
		kind, class = "checkbox", w.classes.ChosenItem
	}
	b.Open("div").OptionalAttr("class", class)
	b.Open("input").Attr("type", kind).Attr("id", id).Attr("name", w.Key.String()).Attr("value", option.Value)
	b.OptionalAttr("class", w.classes.Box).Flag("checked", chosen).Flag("disabled", option.Disabled && !chosen)
	if w.Lookup.Focus && !chosen {
		first := w.firstOffered()
		b.Flag("autofocus", first != nil && first.Value == option.Value)
	}
	if option.Hint != "" {
		b.Attr("aria-describedby", id+"-hint")
	}
	b.Open("label").OptionalAttr("class", w.Classes.ChoiceLabel).Attr("for", id).Text(option.Label).Close("label")
	if option.Hint != "" {
		b.Open("div").Attr("id", id+"-hint").OptionalAttr("class", w.classes.Hint).Text(option.Hint).Close("div")
	}
	b.Close("div")
}

// boxID follows the value, so that the script can gather boxes from several searches.
func (w lookupWriter) boxID(value string) string {
	sum := fnv.New64a()
	_, _ = sum.Write([]byte(value)) // A hash never fails.
	return w.ID.String() + decl.PartID + strconv.FormatUint(sum.Sum64(), 36)
}

func valuesOf(options []decl.Option) []string {
	values := make([]string, len(options))
	for i, option := range options {
		values[i] = option.Value
	}
	return values
}
