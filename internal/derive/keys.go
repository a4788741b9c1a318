package derive

import (
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/rules"
)

// requiresKey reports whether f has the option required, where that counts.
func (f *structField) requiresKey() bool {
	if !slices.Contains(f.options, "required") {
		return false
	}
	if f.strict {
		return !f.indirect
	}
	return !f.optional
}

// defaultText returns what follows the option default:, or "".
func (f *structField) defaultText() string {
	for _, option := range f.options {
		if text, ok := strings.CutPrefix(option, "default:"); ok && text != "" {
			return text
		}
	}
	return ""
}

// followKeyOptions gives c what the options of f's form and schema tags ask for, unless it has its own.
func (d *deriver) followKeyOptions(c *decl.Control, f *structField) {
	if f.requiresKey() {
		c.Tagging.KeyRequired = true
		isRequired := slices.ContainsFunc(c.Rules, func(r *decl.Rule) bool { return r.Stage == decl.StageRequired && r.Side != decl.Browser })
		if !isRequired && !c.IsGroup() {
			addRules(c, rules.Required())
			c.Tagging.OptionalWhenStored = f.strict && c.IsSecret()
		}
	}
	if f.defaultText() == "" || !c.IsField() || c.WriteOnly {
		return
	}
	values, fits := d.defaultValues(c, f)
	if !fits && !c.Tagging.Derived {
		return // The application's control has no such value. For a derived one, package plan reports it.
	}
	if len(c.Default) == 0 {
		c.Default = values
	}
	if f.strict && c.HasOneText() && !c.Multiple && len(values) == 1 {
		c.Tagging.Fallback = values[0]
	}
}

// defaultValues returns the HTML values of f's default, in which a bar separates several, and whether c can hold them.
func (d *deriver) defaultValues(c *decl.Control, f *structField) (values []string, fits bool) {
	text := f.defaultText()
	values = []string{text}
	checks, err := decl.Compile(c, d.tools)
	switch {
	case err != nil:
		return values, false
	case c.Kind == decl.Checkbox:
		if ticked, _ := decl.ParseBool(text); ticked || strings.EqualFold(text, "t") {
			return []string{decl.Ticked}, true
		}
		return nil, true
	case c.ChoosesSeveral():
		values = strings.Split(text, "|")
	case c.Options == nil || c.Tagging.Spellings != nil:
		values[0] = shownAs(checks, d.plainType(f.Type), text)
	}
	return values, !slices.ContainsFunc(values, func(value string) bool { return !canHold(checks, value) })
}

// shownAs returns the HTML value of a number or bool that is written as Go writes it. A control may have another unit.
func shownAs(checks *decl.Checks, t reflect.Type, text string) string {
	if t.PkgPath() != "" || t.Kind() == reflect.String {
		return text
	}
	plain, err := bind.For(t, &decl.Checks{Control: new(decl.Control)})
	if err != nil {
		return text
	}
	own, err := bind.For(t, checks)
	value := reflect.New(t).Elem()
	if err != nil || plain.Set(value, &decl.Value{Text: text}, time.UTC) != nil {
		return text
	}
	return own.Get(value, time.UTC).Text
}

func canHold(checks *decl.Checks, value string) bool {
	if c := checks.Control; c.Options != nil && c.LoadOptions == nil {
		_, offered := c.Options.Find(value)
		return offered
	}
	if checks.Scale == 0 {
		return true
	}
	_, ok := checks.Scale.Parse(value)
	return ok
}
