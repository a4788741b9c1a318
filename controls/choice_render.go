package controls

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/markup"
)

// A Choice is an option as one request shows it.
type Choice struct {
	Option
	ID     string // for its input and that input's label
	Chosen bool
}

// Choices returns the options to show, translated. A stored value that is no
// longer offered comes last, so that saving the form does not lose it.
func (v View) Choices() []Choice {
	d := v.data()
	var choices []Choice
	d.eachOption(nil, func(o shownOption) {
		choices = append(choices, Choice{
			Option: Option{Value: o.Value, Label: d.label(o), Disabled: o.disabled, Group: d.Words.Own(o.Group), Hint: d.Words.Own(o.Hint)},
			ID:     d.optionID(o), Chosen: o.chosen,
		})
	})
	return choices
}

type shownOption struct {
	*decl.Option
	index int
	optionState
	memo *htmlbuilder.Memo
}

type optionState struct {
	chosen, disabled bool
	leads            bool // the first enabled one, where links to the field land
}

// indexes appends the position in the options of each value that is there, and sorts them.
func (v *view) indexes(into []int, values []string) []int {
	into = slices.Grow(into, len(values))
	for _, value := range values {
		if i, ok := v.Options.Find(value); ok {
			into = append(into, i)
		}
	}
	slices.Sort(into)
	return slices.Compact(into)
}

// eachOption visits the options to show. When visit writes them to b, which may be nil, runs of them are replayed instead.
func (v *view) eachOption(b *htmlbuilder.Builder, visit func(shownOption)) {
	texts := v.Texts
	if v.Checks.Control.Kind == decl.Choice && len(texts) > 1 {
		texts = texts[len(texts)-1:]
	}
	var room [16]int
	chosen, stored := v.indexes(room[:0], texts), v.indexes(nil, v.Stored)
	if len(chosen) == 0 && v.choosesBlankOption() {
		chosen = v.indexes(chosen, []string{""})
	}
	list := v.Options.List()
	leader := slices.IndexFunc(list, func(o decl.Option) bool { return !o.Disabled })
	visitRun := func(from, to int) {
		for i := from; i < to; i++ {
			o := shownOption{Option: &list[i], index: i, optionState: optionState{disabled: list[i].Disabled, leads: i == leader}}
			if len(chosen) > 0 && chosen[0] == i {
				o.chosen, chosen = true, chosen[1:]
			}
			if o.disabled && slices.Contains(stored, i) {
				o.disabled = false
			} else {
				o.memo = v.optionMemo(i, o.chosen)
			}
			visit(o)
		}
	}
	for from := 0; from < len(list); from += decl.RunLength {
		to := min(from+decl.RunLength, len(list))
		hasChosen := len(chosen) > 0 && chosen[0] < to
		if memo := v.Memo.Run(from); b != nil && !hasChosen && memo != nil {
			v.once(b, memo, func() { visitRun(from, to) })
		} else {
			visitRun(from, to)
		}
	}
	for i, value := range v.Stored {
		if _, offered := v.Options.Find(value); !offered {
			visit(shownOption{Option: &decl.Option{Value: value}, index: len(list) + i, optionState: optionState{chosen: slices.Contains(texts, value)}})
		}
	}
}

func (v *view) optionMemo(i int, chosen bool) *htmlbuilder.Memo {
	switch {
	case v.Memo == nil || v.Memo.Options == nil:
		return nil
	case chosen:
		return &v.Memo.Options[i][1]
	}
	return &v.Memo.Options[i][0]
}

// choosesBlankOption reports whether an option with the value "" stands for no other being chosen. In a
// drop-down list it must, or the browser would choose the first. Among radio buttons it is a stored answer.
func (v *view) choosesBlankOption() bool {
	control := v.Checks.Control
	if !control.ChoosesOne() || slices.Contains(v.Stored, v.value()) {
		return false
	}
	return !control.IsBoxes() || v.OfStoredValue && v.value() == ""
}

func (v *view) label(o shownOption) string { return cmp.Or(v.Words.Own(o.Label), o.Value) }

func (v *view) optionID(o shownOption) string {
	if o.leads {
		return v.ID.String()
	}
	return v.ID.String() + decl.PartID + strconv.Itoa(o.index)
}

// optionHintID returns "" for an option without a hint.
func (v *view) optionHintID(o shownOption) string {
	if o.Hint == "" {
		return ""
	}
	return v.ID.String() + decl.HintID + strconv.Itoa(o.index)
}

// A grouper puts each run of options that share a heading into one element.
type grouper struct{ tag, heading string }

// next reports whether heading starts a run, and closes the run before it.
func (g *grouper) next(b *htmlbuilder.Builder, heading string) bool {
	return heading != g.heading && g.change(b, heading)
}

func (g *grouper) change(b *htmlbuilder.Builder, heading string) bool {
	if g.heading != "" {
		b.Close(g.tag)
	}
	g.heading = heading
	return heading != ""
}

var choose = &locale.Message{ID: "text.choose"}

func renderSelect(b *htmlbuilder.Builder, v *view) {
	v.open(b, "select")
	if _, offered := v.Options.Find(""); v.Checks.Control.Kind == decl.Choice && !offered {
		label, _ := v.Checks.Control.Attrs.Get("placeholder")
		if label = v.Words.Own(label); label == "" {
			label = v.Words.Say(choose)
		}
		stampOption(b, "", label)
	}
	groups := grouper{tag: "optgroup"}
	v.eachOption(b, func(o shownOption) {
		if groups.next(b, o.Group) {
			b.Open("optgroup").Attr("label", v.Words.Own(o.Group))
		}
		if o.memo == nil && !o.chosen && !o.disabled {
			stampOption(b, o.Value, v.label(o))
			return
		}
		v.once(b, o.memo, func() {
			b.Open("option").Attr("value", o.Value).Flag("selected", o.chosen).Flag("disabled", o.disabled)
			b.Text(v.label(o)).Close("option")
		})
	})
	groups.next(b, "")
	b.Close("select")
}

var plainOption htmlbuilder.Memo

// stampOption writes an option that is neither chosen nor disabled.
func stampOption(b *htmlbuilder.Builder, value, label string) {
	decl.Stamp(b, &plainOption, markup.Text{Value: value}, markup.Text{Value: label}, func(value, label string) {
		b.Open("option").Attr("value", value).Text(label).Close("option")
	})
}

// renderBoxes writes radio buttons or checkboxes.
func renderBoxes(b *htmlbuilder.Builder, v *view) {
	classes := v.Classes
	v.once(b, v.startMemo(), func() { b.Open("div").OptionalAttr("class", classes.Choices) })
	groups := grouper{tag: "fieldset"}
	v.eachOption(b, func(o shownOption) {
		if groups.next(b, o.Group) {
			b.Open("fieldset").OptionalAttr("class", classes.OptionGroup)
			b.Open("legend").OptionalAttr("class", classes.OptionGroupLabel).Text(v.Words.Own(o.Group)).Close("legend")
		}
		v.once(b, o.memo, func() {
			id := v.optionID(o)
			b.Open("div").OptionalAttr("class", classes.Choice).Open("input").Attr("id", id)
			v.fixedAttrs(writeTo(b))
			b.Attr("value", o.Value).Flag("checked", o.chosen).Flag("disabled", o.disabled && !v.disabled())
			b.Flag("autofocus", v.Autofocus && o.leads)
			hintID := v.optionHintID(o)
			b.OptionalAttr("aria-describedby", hintID)
			b.Open("label").OptionalAttr("class", classes.ChoiceLabel).Attr("for", id).Text(v.label(o)).Close("label")
			if o.Hint != "" {
				b.Open("div").Attr("id", hintID).OptionalAttr("class", classes.Theme.Addons.ChoiceHint).Text(v.Words.Own(o.Hint)).Close("div")
			}
			b.Close("div")
		})
	})
	groups.next(b, "")
	b.Close("div")
}
