package derive

import (
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// tagPatterns are the tags that mean exactly a pattern. They stay on the server, where their messages say more.
var tagPatterns = map[string]string{"alpha": `[a-zA-Z]+`, "alphanum": `[a-zA-Z0-9]+`, "number": `[0-9]+`}

func (v *derivation) text() controls.FormControl {
	if v.isPassword() {
		v.addTextRules()
		v.addConfirmation()
		return controls.Password(v.name, v.label)
	}
	if choice, options := oneOf(v.terms()); options != nil {
		v.take(choice.Text)
		return controls.Select(v.name, v.label, options...)
	}
	if v.has("datetime") && v.take("datetime=2006-01-02") {
		return controls.Date(v.name, v.label)
	}
	v.addTextRules()
	switch {
	case v.has("email") && v.take("email"):
		v.rules = append(v.rules, v.inexact(rules.Email()))
		return controls.Email(v.name, v.label)
	case v.has("url") && v.take("url"), v.has("http_url") && v.take("http_url"), v.has("https_url"):
		v.rules = append(v.rules, v.inexact(rules.URL()))
		return controls.URL(v.name, v.label)
	case v.has("e164"):
		return controls.Tel(v.name, v.label)
	}
	return controls.Text(v.name, v.label)
}

// opaqueText returns the control for a type whose tags say nothing of its text.
func (v *derivation) opaqueText() controls.FormControl {
	if v.isPassword() {
		return controls.Password(v.name, v.label)
	}
	return controls.Text(v.name, v.label)
}

func (v *derivation) addTextRules() {
	maxLength := func(n int) rules.Rule { return v.inexact(rules.MaxLength(n)) }
	v.addSizes(v.takeBounds(v.terms()), rules.MinLength, maxLength)
	for _, t := range v.terms() {
		if expr := tagPatterns[t.Name]; expr != "" {
			v.rules = append(v.rules, rules.Pattern(expr).BrowserOnly())
		}
	}
}

// inexact takes a rule that refuses some of what its tag passes. A strict tag has the last word, so the rule only guides the browser.
func (v *derivation) inexact(r rules.Rule) rules.Rule {
	if v.strict {
		return r.BrowserOnly()
	}
	return r
}

// addConfirmation turns a password's eqfield into EqualTo, which a blank confirmation does not skip.
func (v *derivation) addConfirmation() {
	for _, t := range v.terms() {
		i := slices.IndexFunc(v.siblings, func(other structField) bool {
			return other.Name == t.Param && other.Name != v.Name && other.parent == v.parent && v.plainType(other.Type).Kind() == reflect.String
		})
		if t.Name == "eqfield" && i >= 0 && v.take(t.Text) {
			v.rules = append(v.rules, rules.EqualTo(v.siblings[i].name))
		}
	}
}

// isPassword errs towards hiding: a field wrongly hidden is seen at once, and one wrongly shown is not.
func (v *derivation) isPassword() bool {
	names := []string{v.Name, v.name, v.typ.Name(), v.Tag.Get("label")}
	for _, p := range v.level.Parts {
		if t := p.Only(); t.Name == "eqfield" {
			other, _ := v.parent.FieldByName(t.Param)
			names = append(names, other.Name, bind.TagName(other))
		}
	}
	return slices.ContainsFunc(names, namesPassword)
}

func namesPassword(name string) bool {
	words := tags.NameWords(name)
	isInName := func(part string) bool { return strings.Contains(strings.Join(words, ""), part) }
	isShortName := func(word string) bool {
		return slices.Contains([]string{"pass", "pwd", "pw", "pin", "secret"}, strings.TrimRight(word, "0123456789"))
	}
	return slices.ContainsFunc([]string{"password", "passwd", "passphrase", "passcode"}, isInName) || slices.ContainsFunc(words, isShortName)
}
