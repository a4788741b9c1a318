package jsonschema

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/pattern"
)

// These are spelled out, as each engine has its own idea of \s.
const (
	spaces   = `\t-\r \x85\xA0` + "\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000" // what trimming drops
	space    = "[" + spaces + "]"
	nonSpace = "[^" + spaces + "]"
	visible  = "[^" + spaces + "\u200b-\u200f\u2060\ufeff]"
	astral   = "[\U00010000-\U0010FFFF]" // what counts twice in UTF-16
	anything = `[\s\S]`

	numberSyntax = `[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?`

	// maxRepeat is the greatest count that RE2 takes.
	maxRepeat = 1000
)

// padding matches what may stand around f's text.
func (f *field) padding() string {
	if f.Trimmed {
		return space + "*"
	}
	return ""
}

// whole admits the strings whose text, once trimmed, expr matches.
func (f *field) whole(expr string) *schema {
	return &schema{Pattern: "^" + f.padding() + expr + f.padding() + "$"}
}

func (f *field) withoutControlCharacters() *schema {
	const (
		neverSpace = `\x00-\x08\x0E-\x1F\x7F-\x84\x86-\x9F`
		breaks     = `\n-\r\x85`
	)
	expr := "[" + neverSpace + breaks + "]"
	switch {
	case f.Multiple, f.Multiline, f.Respelled != "":
		expr = "[" + neverSpace + "]"
	case f.Trimmed:
		expr = "[" + neverSpace + "]|" + nonSpace + "[" + breaks + "]+" + nonSpace
	}
	return not(&schema{Type: typeString, Pattern: expr})
}

// stringsMeeting is for a string that is not blank.
func (f *field) stringsMeeting(demands []decl.Demand) *schema {
	s := &schema{}
	switch scale := f.checks.Scale; {
	case scale == htmlvalue.Number, f.Options == nil && f.basic != nil && f.itemTypes.has(typeNumber):
		s.add(f.whole(numberSyntax))
	case scale != 0:
		s.add(f.calendarMeeting(demands))
	}
	s.add(f.textMeeting(demands))
	return anyOf(append([]*schema{s}, f.respellings()...)...)
}

// respellings admit the strings that rules see as some other text.
func (f *field) respellings() (spellings []*schema) {
	if f.Multiline {
		spellings = append(spellings, &schema{Pattern: `[\x0B-\r\x85]`})
	}
	if f.checks.Scale.IsCalendar() {
		spellings = append(spellings, &schema{Pattern: instantSyntax})
	}
	if f.Respelled != "" {
		spelling := &schema{Pattern: f.Respelled}
		if f.checks.Scale.IsCalendar() {
			spelling.Not = f.whole(periodOutline)
		}
		spellings = append(spellings, spelling)
	}
	return spellings
}

func (f *field) textMeeting(demands []decl.Demand) *schema {
	s := &schema{}
	for _, demand := range demands {
		if f.Multiple {
			s.add(addressesMeeting(demand))
		} else {
			s.add(f.textMeetingOne(demand))
		}
	}
	return s
}

func (f *field) textMeetingOne(demand decl.Demand) *schema {
	switch demand := demand.(type) {
	case decl.Length:
		return allOf(f.longEnough(demand), f.shortEnough(demand.Max))
	case decl.Match:
		return f.matching(demand.Pattern)
	case decl.OneOf:
		switch {
		case demand.Numbers:
		case demand.Negated:
			return not(enum(texts(slices.DeleteFunc(slices.Clone(demand.Values), f.isPadded))...))
		default:
			return f.textIsOneOf(demand.Values)
		}
	case decl.Either:
		return either(demand, f.textMeeting)
	case decl.TagPart:
		if !demand.OfItems {
			return f.textMeeting(demand.Demands)
		}
	}
	return &schema{}
}

func (f *field) isPadded(text string) bool { return f.Trimmed && strings.TrimSpace(text) != text }

func either(demand decl.Either, meeting func([]decl.Demand) *schema) *schema {
	alternatives := make([]*schema, len(demand.Alternatives))
	for i, demands := range demand.Alternatives {
		alternatives[i] = meeting(demands)
	}
	return anyOf(alternatives...)
}

// longEnough allows for minLength counting code points, and the spaces that trimming drops.
func (f *field) longEnough(length decl.Length) *schema {
	if length.Min <= 1 {
		return &schema{}
	}
	s := &schema{MinLength: length.Min}
	if f.trimsEverySpace() && length.Min <= maxRepeat {
		s.Pattern = fmt.Sprintf("%s%s{%d,}%[1]s", nonSpace, anything, length.Min-2)
	}
	if length.InUnits {
		return anyOf(s, &schema{MinLength: (length.Min + 1) / 2, Pattern: astral})
	}
	return s
}

// trimsEverySpace is false for addresses, around which only ASCII's spaces are dropped.
func (f *field) trimsEverySpace() bool { return f.Trimmed && f.Type != "url" && f.Type != "email" }

func (f *field) shortEnough(most int) *schema {
	switch {
	case most == decl.NoMax:
		return &schema{}
	case !f.Trimmed || most == 0:
		return &schema{MaxLength: &most}
	case most > maxRepeat:
		return anyOf(&schema{MaxLength: &most}, &schema{Pattern: "^" + space + "|" + space + "$"})
	}
	return anyOf(&schema{MaxLength: &most}, f.whole(fmt.Sprintf("%s%s{0,%d}", nonSpace, anything, most-1)))
}

func (f *field) matching(p *pattern.Pattern) *schema {
	s := &schema{}
	for _, clause := range p.Portable(f.padding()) {
		matches := &schema{Pattern: clause.Source}
		switch {
		case !clause.Negated:
			s.add(matches)
		case !f.Trimmed:
			s.add(not(matches))
		}
	}
	if f.Trimmed { // Only the text itself can be held to what it must not match.
		for _, clause := range p.Portable("") {
			if clause.Negated {
				s.add(anyOf(not(&schema{Pattern: clause.Source}), &schema{Pattern: "^" + space + "|" + space + "$"}))
			}
		}
	}
	return s
}

func (f *field) textIsOneOf(values []string) *schema {
	if !f.Trimmed {
		return enum(texts(values)...)
	}
	return anyOf(enum(texts(values)...), f.whole(alternatives(values)))
}

func alternatives(values []string) string {
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = regexp.QuoteMeta(value)
	}
	return "(?:" + strings.Join(quoted, "|") + ")"
}

// addressesMeeting is for addresses between commas, each of which a rule checks alone.
func addressesMeeting(demand decl.Demand) *schema {
	var item string
	switch demand := demand.(type) {
	case decl.Match:
		item, _ = demand.Pattern.PortableItem()
	case decl.OneOf:
		item = alternatives(demand.Values)
	}
	if item == "" {
		return &schema{}
	}
	item = space + "*" + item + space + "*"
	return &schema{Pattern: "^" + item + "(?:," + item + ")*$"}
}
