package form_test

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

// A parityWay is one way to declare a recorded input.
type parityWay int

const (
	parityLiteral  parityWay = iota // with KeepSpaces and AnyScheme, and numbers as Number
	parityInteger                   // numbers as Integer
	parityDefaults                  // without KeepSpaces and AnyScheme
)

// parityControl declares the input of c. Its error says why no call gives those attributes.
func parityControl(c parityCase, way parityWay) (controls.FormControl, error) {
	const name, label = "field", "Field"
	anyStep := c.Attrs["step"] == "any" || c.Attrs["step"] == "ANY"
	switch c.Type {
	case "text":
		return parityText(controls.Text(name, label), c, way)
	case "search":
		return parityText(controls.Search(name, label), c, way)
	case "tel":
		return parityText(controls.Tel(name, label), c, way)
	case "password":
		return parityText(controls.Password(name, label), c, way)
	case "textarea":
		return parityText(controls.TextArea(name, label), c, way)
	case "email":
		if _, multiple := c.Attrs["multiple"]; multiple {
			return parityText(controls.Email(name, label).Multiple(), c, way)
		}
		return parityText(controls.Email(name, label), c, way)
	case "url":
		if way == parityDefaults {
			return parityText(controls.URL(name, label), c, way)
		}
		return parityText(controls.URL(name, label).AnyScheme(), c, way)
	case "number":
		switch {
		case way == parityInteger && anyStep:
			return nil, errors.New("an Integer always has a step")
		case way == parityInteger:
			return parityRules(controls.Integer(name, label), c)
		case anyStep:
			return parityRules(controls.Number(name, label), c)
		}
		return parityRules(controls.Number(name, label).Step(1), c)
	case "time":
		if anyStep {
			return parityRules(controls.Text(name, label).Rule(rules.Time()), c)
		}
		return parityRules(controls.Time(name, label), c)
	case "datetime-local":
		if anyStep {
			return parityRules(controls.Text(name, label).Rule(rules.DateTime()), c)
		}
		return parityRules(controls.DateTime(name, label), c)
	case "range":
		return parityRules(controls.Range(name, label), c)
	case "date":
		return parityRules(controls.Date(name, label), c)
	case "month":
		return parityRules(controls.Month(name, label), c)
	case "week":
		return parityRules(controls.Week(name, label), c)
	case "color":
		return parityRules(controls.Color(name, label), c)
	}
	return nil, fmt.Errorf("no control has the type %s", c.Type)
}

type parityChain[C any] interface {
	controls.FormControl
	Rule(...rules.Rule) C
	Attr(name, value string) C
}

func parityText[C interface {
	parityChain[C]
	KeepSpaces() C
}](control C, c parityCase, way parityWay) (controls.FormControl, error) {
	if way != parityDefaults {
		control = control.KeepSpaces()
	}
	return parityRules(control, c)
}

func parityRules[C parityChain[C]](control C, c parityCase) (controls.FormControl, error) {
	for _, name := range slices.Sorted(maps.Keys(c.Attrs)) {
		text := c.Attrs[name]
		var rule rules.Rule
		ok := true
		switch name {
		case "multiple", "value": // The constructor and the stored value give these.
		case "required":
			rule = rules.Required()
		case "pattern":
			rule = rules.Pattern(text)
		case "min":
			rule = parityLimit(text, rules.Min[int64], rules.Min[float64], rules.Min[string])
		case "max":
			rule = parityLimit(text, rules.Max[int64], rules.Max[float64], rules.Max[string])
		case "minlength":
			rule, ok = parityLength(text, rules.MinLength)
		case "maxlength":
			rule, ok = parityLength(text, rules.MaxLength)
		case "step":
			rule, ok = parityStep(text, c.Type == "time" || c.Type == "datetime-local")
		default:
			control = control.Attr(name, text)
		}
		if !ok {
			return nil, fmt.Errorf("no argument is written as %s=%q", name, text)
		}
		control = control.Rule(rule)
	}
	return control, nil
}

// parityLimit passes a limit as the type that an application would use.
func parityLimit(text string, whole func(int64) rules.Rule, decimal func(float64) rules.Rule, verbatim func(string) rules.Rule) rules.Rule {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil && strconv.FormatInt(n, 10) == text {
		return whole(n)
	}
	if f, err := strconv.ParseFloat(text, 64); err == nil && strconv.FormatFloat(f, 'f', -1, 64) == text {
		return decimal(f)
	}
	return verbatim(text)
}

func parityLength(text string, rule func(int) rules.Rule) (rules.Rule, bool) {
	n, err := strconv.Atoi(text)
	return rule(n), err == nil && strconv.Itoa(n) == text
}

func parityStep(text string, clock bool) (rules.Rule, bool) {
	size, ok := parityNumber(text)
	switch {
	case !ok:
		return rules.Rule{}, text == "any" || text == "ANY"
	case clock:
		nanoseconds := size.Mul(size, big.NewRat(int64(time.Second), 1))
		return rules.Step(time.Duration(nanoseconds.Num().Int64())), nanoseconds.IsInt()
	case size.IsInt() && size.Num().IsInt64():
		return rules.Step(size.Num().Int64()), true
	}
	f, _ := size.Float64()
	return rules.Step(f), true
}

var parityNumeral = regexp.MustCompile(`^-?(\d+|\d*\.\d+)([eE][-+]?\d{1,4})?$`)

// parityNumber reads HTML's number syntax exactly, without the code under test.
func parityNumber(text string) (*big.Rat, bool) {
	if !parityNumeral.MatchString(text) {
		return nil, false
	}
	return new(big.Rat).SetString(text)
}

func paritySameNumber(a, b string) bool {
	x, xOK := parityNumber(a)
	y, yOK := parityNumber(b)
	return xOK && yOK && x.Cmp(y) == 0
}

func parityWhole(text string) bool {
	n, ok := parityNumber(text)
	return ok && n.IsInt()
}
