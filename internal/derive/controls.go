package derive

import (
	"encoding"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/rules"
)

// A derivation is one field on its way to being a control.
type derivation struct {
	*deriver
	structField
	typ     reflect.Type // without pointers and sql.Null
	rules   []rules.Rule
	covered decl.Coverage
}

func (d *deriver) control(f structField) (controls.FormControl, error) {
	v := &derivation{deriver: d, structField: f, typ: d.plainType(f.Type)}
	c, err := v.choose()
	if err != nil {
		return nil, err
	}
	kind := Declaration(c).Kind
	if kind.IsField() && !f.optional && (v.take("required") || slices.Contains(f.options, "required") ||
		kind == decl.Checkbox && v.take("eq=true")) {
		v.rules = append(v.rules, rules.Required())
	}
	return redeclare(c, func(c *decl.Control) {
		c.Covered = &v.covered
		c.Rules = slices.Clone(c.Rules)
		for _, r := range v.rules {
			c.Rules = append(c.Rules, opaque.Open(r))
		}
		c.Default = v.defaults(c)
	}), nil
}

// plainType returns the type that picks the control for a t.
func (d *deriver) plainType(t reflect.Type) reflect.Type {
	for !d.readsItself(t) && (t.Kind() == reflect.Pointer || tags.IsNullable(t)) {
		if t.Kind() == reflect.Pointer {
			t = t.Elem()
		} else {
			t = t.Field(0).Type
		}
	}
	return t
}

// readsItself reports whether the application says what a t's text is.
func (d *deriver) readsItself(t reflect.Type) bool {
	return bind.Decodes(d.tools.Decoder, t) ||
		!isTime(t) && reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

func isTime(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.ConvertibleTo(reflect.TypeFor[time.Time]())
}

func (v *derivation) choose() (controls.FormControl, error) {
	name, label, kind := v.name, v.label, v.typ.Kind()
	zero := reflect.Zero(v.typ)
	switch {
	case v.readsItself(v.typ), kind == reflect.Slice && v.typ.Elem().Kind() == reflect.Uint8, kind == reflect.Interface:
		if v.isPassword() {
			return controls.Password(name, label), nil
		}
	case v.typ == reflect.TypeFor[controls.Upload]():
		return controls.File(name, label), nil
	case isTime(v.typ):
		if words := tags.NameWords(v.Name); slices.Contains(words, "time") || slices.Contains(words, "datetime") ||
			slices.Contains(words, "timestamp") || slices.Index(words, "at") == len(words)-1 {
			return controls.DateTime(name, label), nil
		}
		return controls.Date(name, label), nil
	case kind == reflect.Bool:
		return controls.Checkbox(name, label), nil
	case kind == reflect.String:
		return v.text(), nil
	case zero.CanInt(), zero.CanUint():
		return v.integer(zero.CanUint()), nil
	case zero.CanFloat():
		v.floatLimits()
		return controls.Number(name, label), nil
	case kind == reflect.Struct:
		at := v.inside(v.level)
		at.path += name + "."
		at.optional = at.optional || v.Type.Kind() == reflect.Pointer && !v.level.Requires()
		children, err := v.fields(v.typ, at)
		return controls.Group(name, label, children...), err
	case kind == reflect.Slice:
		return v.list()
	}
	return controls.Text(name, label), nil // New reports a type that it cannot bind to.
}

// take reports whether the tag has the part text, and covers it.
func (v *derivation) take(text string) bool {
	found := slices.ContainsFunc(v.level.Parts, func(p tags.Part) bool {
		return p.Text == text && (!p.Omitted || text != "required" && text != "eq=true")
	})
	if found {
		v.covered.Parts = append(v.covered.Parts, text)
	}
	return found
}

// termsOf returns the parts of level that have one term. It has none for a type that the validator sees differently.
func (d *deriver) termsOf(level *tags.Level, t reflect.Type) (terms []tags.Term) {
	if level == nil || d.engine.Converts(d.engine.Underlying(t)) {
		return nil
	}
	for _, p := range level.Parts {
		if len(p.Terms) == 1 {
			terms = append(terms, p.Only())
		}
	}
	return terms
}

func (v *derivation) terms() []tags.Term { return v.termsOf(v.level, v.Type) }

func (v *derivation) has(name string) bool {
	return slices.ContainsFunc(v.terms(), func(t tags.Term) bool { return t.Name == name })
}

// tagPatterns are the tags that mean exactly a pattern. They stay on the server, where their messages say more.
var tagPatterns = map[string]string{"alpha": `[a-zA-Z]+`, "alphanum": `[a-zA-Z0-9]+`, "number": `[0-9]+`}

func (v *derivation) text() controls.FormControl {
	name, label, secret := v.name, v.label, v.isPassword()
	if !secret {
		if options := oneOf(v.terms(), &v.covered.Parts); options != nil {
			return controls.Select(name, label, options...)
		}
		if v.has("datetime") && v.take("datetime=2006-01-02") {
			return controls.Date(name, label)
		}
	}
	lowest, highest := v.bounds()
	v.addSizes(lowest, highest, rules.MinLength, rules.MaxLength)
	for _, t := range v.terms() {
		if expr := tagPatterns[t.Name]; expr != "" {
			v.rules = append(v.rules, rules.Pattern(expr).BrowserOnly())
		}
	}
	switch {
	case secret:
		v.confirm()
		return controls.Password(name, label)
	case v.has("email") && v.take("email"):
		return controls.Email(name, label)
	case v.has("url") && v.take("url"), v.has("http_url") && v.take("http_url"), v.has("https_url"):
		return controls.URL(name, label)
	case v.has("e164"):
		return controls.Tel(name, label)
	}
	return controls.Text(name, label)
}

// confirm turns a password's eqfield into EqualTo, which a blank confirmation does not skip.
func (v *derivation) confirm() {
	for _, t := range v.terms() {
		other, found := v.parent.FieldByName(t.Param)
		if t.Name != "eqfield" || !found || other.Name == v.Name {
			continue
		}
		if f, derived := v.read(v.parent, other, v.site); derived && v.plainType(f.Type).Kind() == reflect.String && v.take(t.Text) {
			v.rules = append(v.rules, rules.EqualTo(f.name))
		}
	}
}

// isPassword errs towards hiding: a field wrongly hidden is seen at once, and one wrongly shown is not.
func (v *derivation) isPassword() bool {
	names := []string{v.Name, v.name, v.typ.Name(), v.Tag.Get("label")}
	for _, t := range v.terms() {
		if t.Name == "eqfield" {
			other, _ := v.parent.FieldByName(t.Param)
			names = append(names, other.Name, bind.TagName(other))
		}
	}
	return slices.ContainsFunc(names, func(name string) bool {
		words := tags.NameWords(name)
		joined := strings.Join(words, "")
		return slices.ContainsFunc([]string{"password", "passwd", "passphrase", "passcode"}, func(w string) bool { return strings.Contains(joined, w) }) ||
			slices.ContainsFunc(words, func(w string) bool {
				return slices.Contains([]string{"pass", "pwd", "pw", "pin", "secret"}, strings.TrimRight(w, "0123456789"))
			})
	})
}

// oneOf returns the options of the first oneof among terms, and covers it.
func oneOf(terms []tags.Term, covered *[]string) (options []controls.Option) {
	i := slices.IndexFunc(terms, func(t tags.Term) bool { return t.Name == "oneof" })
	if i < 0 {
		return nil
	}
	for _, value := range terms[i].Words() {
		if option := (controls.Option{Value: value, Label: value}); value != "" && !slices.Contains(options, option) {
			options = append(options, option)
		}
	}
	if options != nil {
		*covered = append(*covered, terms[i].Text)
	}
	return options
}

func (v *derivation) integer(unsigned bool) controls.FormControl {
	if options := oneOf(v.terms(), &v.covered.Parts); options != nil {
		return controls.Select(v.name, v.label, options...)
	}
	lowest, highest := v.bounds()
	if unsigned && (lowest == nil || *lowest < 0) {
		lowest = new(int64(0))
	}
	if lowest != nil {
		v.rules = append(v.rules, rules.Min(*lowest))
	}
	if highest != nil {
		v.rules = append(v.rules, rules.Max(*highest))
	}
	return controls.Integer(v.name, v.label)
}

// bounds returns the tightest whole limits among the terms, nil for none, and covers them.
func (v *derivation) bounds() (lowest, highest *int64) {
	for _, t := range v.terms() {
		side, strict := tags.Bound(t.Name)
		n, err := strconv.ParseInt(t.Param, 0, 64)
		if side == "" && t.Name != "len" || err != nil || strict && (n == math.MaxInt64 || n == math.MinInt64) {
			continue
		}
		if strict && side == "min" {
			n++
		} else if strict {
			n--
		}
		if side != "max" && (lowest == nil || n > *lowest) {
			lowest = &n
		}
		if side != "min" && (highest == nil || n < *highest) {
			highest = &n
		}
		v.take(t.Text)
	}
	return lowest, highest
}

func (v *derivation) addSizes(lowest, highest *int64, atLeast, atMost func(int) rules.Rule) {
	if lowest != nil && *lowest > 0 {
		v.rules = append(v.rules, atLeast(int(min(*lowest, math.MaxInt32))))
	}
	if highest != nil {
		v.rules = append(v.rules, atMost(int(min(*highest, math.MaxInt32))))
	}
}

// floatLimits leaves gt and lt to the server: HTML's limits are inclusive.
func (v *derivation) floatLimits() {
	lowest, highest := math.Inf(-1), math.Inf(1)
	for _, t := range v.terms() {
		side, strict := tags.Bound(t.Name)
		limit, err := strconv.ParseFloat(t.Param, 64)
		if side == "" || strict || err != nil || math.IsNaN(limit) || math.IsInf(limit, 0) {
			continue
		}
		if v.take(t.Text); side == "min" {
			lowest = max(lowest, limit)
		} else {
			highest = min(highest, limit)
		}
	}
	if !math.IsInf(lowest, 0) {
		v.rules = append(v.rules, rules.Min(lowest))
	}
	if !math.IsInf(highest, 0) {
		v.rules = append(v.rules, rules.Max(highest))
	}
}

// defaults returns the HTML values of the tag option default:, in which a bar separates several.
func (v *derivation) defaults(c *decl.Control) []string {
	for _, option := range v.options {
		value, ok := strings.CutPrefix(option, "default:")
		switch {
		case !ok, value == "", !c.Kind.IsField(), c.IsSecret(), c.Kind == decl.File:
		case c.Kind == decl.Choices:
			return strings.Split(value, "|")
		case c.Kind != decl.Checkbox:
			return []string{value}
		default:
			if ticked, _ := strconv.ParseBool(value); ticked || value == decl.Ticked {
				return []string{decl.Ticked}
			}
		}
	}
	return nil
}
