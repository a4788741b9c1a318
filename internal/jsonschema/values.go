package jsonschema

import (
	"regexp"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// blank admits only values that leave f blank.
func (f *field) blank() *schema {
	switch {
	case f.IsFile():
		return &schema{}
	case f.Kind == decl.Checkbox:
		return enum(false, nil)
	case f.types == typeArray:
		return &schema{Type: typeArray | typeNull, Items: enum("")}
	case f.Trimmed:
		return &schema{Type: typeString | typeNull, Pattern: "^" + space + "*$"}
	}
	return enum("", nil)
}

// maybeFilled admits every value that passes Required.
func (f *field) maybeFilled() *schema {
	switch {
	case f.IsFile():
		return nothing()
	case f.Kind == decl.Checkbox:
		return &schema{Type: typeBoolean, Enum: []any{true}}
	}
	s := &schema{Type: f.types}
	if f.types.has(typeArray) {
		s.MinItems, s.Contains = 1, not(enum(""))
	}
	if f.types.has(typeString) {
		s.MinLength = 1
		switch {
		case f.Kind != decl.Input, f.IsSecret():
		case f.Clean == nil:
			s.Pattern = visible
		case f.Trimmed:
			s.Pattern = nonSpace
		}
	}
	return s
}

// surelyFilled admits only values that are not blank. It is nil when there are none.
func (f *field) surelyFilled() *schema {
	switch {
	case f.IsFile(), f.Clean != nil:
		return nil
	case f.Kind == decl.Checkbox, f.ChoosesSeveral():
		return f.maybeFilled()
	}
	t := f.itemTypes
	if f.Rewritten && !f.Regional { // The application's function may make a blank of any text.
		t &^= typeString
	}
	switch {
	case t == 0, f.InParts:
		return nil
	case f.checks.Scale.IsCalendar():
		return allOf(f.filledString(), not(&schema{Pattern: zeroInstant}))
	case f.Respelled != "": // Nothing may be left of such a string.
		return allOf(f.filledString(), not(&schema{Pattern: f.Respelled}))
	case t.has(typeString):
		return f.filledString().withTypes(t)
	}
	return &schema{Type: t}
}

// filledString admits the strings that are not blank.
func (f *field) filledString() *schema {
	if f.Trimmed {
		return &schema{Type: typeString, Pattern: nonSpace}
	}
	return &schema{Type: typeString, MinLength: 1}
}

func (s *schema) withTypes(t types) *schema {
	s.Type = t
	return s
}

// oneOf admits only values that give f one of some HTML values. It is nil when none surely does.
func (f *field) oneOf(values []string) *schema {
	values = slices.DeleteFunc(slices.Clone(values), func(value string) bool {
		return value == "" || f.Trimmed && strings.TrimSpace(value) != value || strings.ContainsAny(value, "\v\f\r\u0085") && f.Options == nil
	})
	switch {
	case len(values) == 0, f.Clean != nil, f.IsFile(), f.Multiple, f.InParts, f.Rewritten && !f.isNumber():
		return nil
	case f.Kind == decl.Checkbox:
		return enum(true)
	case f.ChoosesSeveral():
		return &schema{Type: typeArray, Contains: enum(f.spellings(values)...)}
	case f.Options != nil:
		return enum(f.spellings(values)...)
	case f.isNumber():
		return enum(f.numbers(values, f.Shift)...)
	case lowersCase(f.checks):
		return nil
	}
	return enum(texts(values)...)
}

// noneOf admits only values that are not blank, and give f none of some HTML values. It is nil when none surely does.
func (f *field) noneOf(values []string) *schema {
	filled := f.surelyFilled()
	switch {
	case filled == nil, f.OpenOptions, f.Multiple, f.NeverBlank, lowersCase(f.checks):
		return nil
	case f.Kind == decl.Checkbox && slices.Contains(values, decl.Ticked):
		return nil
	case f.Kind == decl.Checkbox:
		return filled
	case f.isNumber():
		return &schema{Type: typeNumber, Not: enum(f.numbers(values, f.Shift)...)}
	case f.checks.Scale != 0: // A date or time has several spellings.
		return nil
	case f.ChoosesSeveral():
		return allOf(filled, &schema{Items: not(enum(f.spellings(values)...))})
	case f.Options != nil:
		return allOf(filled, not(enum(f.spellings(values)...)))
	case f.Rewritten:
		return nil
	}
	return allOf(f.filledString(), not(anyOf(append(f.respellings(), f.textIsOneOf(values))...)))
}

func (f *field) isNumber() bool { return f.checks.Scale == htmlvalue.Number && f.Options == nil }

var jsonNumber = regexp.MustCompile(`^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?$`)

// spellings returns the JSON values, in f's types, that choose the options with some values.
func (f *field) spellings(values []string) (spellings []any) {
	seen := map[any]bool{}
	add := func(spelling any) {
		if !seen[spelling] {
			seen[spelling], spellings = true, append(spellings, spelling)
		}
	}
	for _, value := range values {
		add(value)
		add(decl.LF(value))
		add(strings.ReplaceAll(decl.LF(value), "\n", "\r\n"))
		for _, text := range spellingsOf(value, f.Tagging.Spellings) {
			add(text)
		}
		for _, text := range append(spellingsOf(value, f.Spellings, f.Tagging.Spellings), value) {
			if f.itemTypes.has(typeNumber) && jsonNumber.MatchString(text) {
				add(numberOf(ratOf(text)))
			}
			if f.itemTypes.has(typeBoolean) && (text == "true" || text == "false") {
				add(text == "true")
			}
		}
	}
	return spellings
}

// spellingsOf returns the texts that some table gives option for.
func spellingsOf(option string, tables ...map[string]string) (texts []string) {
	for _, table := range tables {
		for text, meant := range table {
			if meant == option {
				texts = append(texts, text)
			}
		}
	}
	slices.Sort(texts)
	return texts
}

func texts(values []string) (list []any) {
	for _, value := range slices.Compact(slices.Sorted(slices.Values(values))) {
		list = append(list, value)
	}
	return list
}

// readable admits all that f's control can read and its Go type can hold.
func (f *field) readable() *schema {
	if f.IsFile() {
		return enum(nil, "", []any{})
	}
	s := &schema{}
	if f.types&typeNumber == typeInteger {
		s.Type = f.types | typeNull
	}
	if f.types.has(typeArray) {
		s.items().Type = f.itemTypes
	}
	if f.Kind == decl.Input && f.types.has(typeString) && !f.Rewritten {
		s.add(f.withoutControlCharacters())
	}
	return s
}

// meeting admits all the values of f that meet demands, and unless filled is set, all blank ones.
func (f *field) meeting(demands []decl.Demand, filled bool) *schema {
	if f.ChoosesSeveral() {
		return f.choicesMeeting(demands)
	}
	s := &schema{}
	if f.itemTypes.has(typeNumber) && !f.InParts && f.Clean == nil {
		s.add(f.numbersMeeting(demands))
	}
	if !f.itemTypes.has(typeString) || f.Rewritten || f.IsFile() {
		return s
	}
	switch text := f.stringsMeeting(demands); {
	case f.Multiple:
		each := ifThen(&schema{Type: typeString, Pattern: "[^," + spaces + "]"}, text)
		s.add(each)
		if !each.isEmpty() {
			s.items().add(each)
		}
	case filled && f.types == typeString:
		s.add(text)
	default:
		s.add(ifThen(f.filledString(), text))
	}
	return s
}
