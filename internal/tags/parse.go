package tags

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A Level is what a tag asks of one value: all of it up to a dive.
type Level struct {
	Parts []Part
	// Omit is the widest of its omitnil, omitempty and omitzero.
	Omit Omit
	// SkipFields and SkipStruct turn off the tags inside a struct, and its struct-level validation.
	SkipFields, SkipStruct bool
	// Items is what follows a dive; nil without one.
	Items *Level
}

// A Part stands between commas, and holds when any of its terms does.
type Part struct {
	Text  string
	Terms []Term
	// Alias is the application's alias that the part came from, or "".
	Alias string
	// Omit is the widest omission before the part.
	Omit Omit
}

// An Omit says which values skip the rest of a tag. Each takes in those before it.
type Omit uint8

// The omissions.
const (
	OmitNothing Omit = iota
	OmitNil
	OmitEmpty // nil, or a zero that is not behind a pointer
	OmitZero  // nil, or any zero
)

var omissions = map[string]Omit{"omitnil": OmitNil, "omitempty": OmitEmpty, "omitzero": OmitZero}

// PassesNil reports whether the validator passes a nil pointer under tag without reading on.
func PassesNil(tag string) bool {
	first, _, _ := strings.Cut(tag, ",")
	return tag == "" || omissions[first] != OmitNothing
}

// A Term is one validation, such as min=3.
type Term struct{ Text, Name, Param string }

// Only returns the part's term when it has just one, and otherwise the zero Term.
func (p Part) Only() Term {
	if len(p.Terms) != 1 {
		return Term{}
	}
	return p.Terms[0]
}

// Requires reports whether the level refuses a blank value whatever other fields hold.
func (l *Level) Requires() bool {
	return slices.ContainsFunc(l.Parts, func(p Part) bool { return p.Omit == OmitNothing && p.Only().Name == "required" })
}

// AsksPresence reports whether some term is about whether the field is filled in.
func (l *Level) AsksPresence() bool {
	return slices.ContainsFunc(l.Parts, func(p Part) bool {
		return slices.ContainsFunc(p.Terms, func(t Term) bool { return presenceOf(t.Name) != nil })
	})
}

// Without returns a copy of the level that lacks the parts with the given texts.
func (l *Level) Without(texts ...string) *Level {
	rest := *l
	rest.Parts = slices.DeleteFunc(slices.Clone(l.Parts), func(p Part) bool { return slices.Contains(texts, p.Text) })
	return &rest
}

var (
	escapes = strings.NewReplacer("0x2C", ",", "0x7C", "|")
	word    = regexp.MustCompile(`'[^']*'|\S+`)
)

// Words splits the parameter at spaces outside single quotes.
func (t Term) Words() []string {
	words := word.FindAllString(t.Param, -1)
	for i := range words {
		words[i] = strings.ReplaceAll(words[i], "'", "")
	}
	return words
}

// Parse reads a tag, and refuses one with an unknown name.
func (e *Engine) Parse(tag string) (*Level, error) {
	top := new(Level)
	if tag == "" || tag == "-" {
		top.SkipFields, top.SkipStruct = tag == "-", tag == "-"
		return top, nil
	}
	parts, err := e.expand(tag, nil)
	if err != nil {
		return nil, err
	}
	level, inKeys := top, false
	for i, part := range parts {
		switch part.Text {
		case "omitempty", "omitnil", "omitzero":
			if !inKeys {
				level.Omit = max(level.Omit, omissions[part.Text])
			}
		case "structonly":
			level.SkipFields = true
		case "nostructlevel":
			level.SkipFields, level.SkipStruct = true, true
		case "dive":
			level.Items = new(Level)
			level = level.Items
		case "keys", "endkeys":
			if part.Text == "keys" && (i == 0 || parts[i-1].Text != "dive") || part.Text == "endkeys" && !inKeys {
				return nil, errors.New("its keys are out of place: write dive,keys,...,endkeys")
			}
			inKeys = part.Text == "keys"
		default:
			if part.Terms, err = e.terms(part.Text); err != nil {
				return nil, err
			}
			if part.Omit = level.Omit; !inKeys { // A map's keys are the names of controls, not the user's.
				level.Parts = append(level.Parts, part)
			}
		}
	}
	return top, nil
}

// expand splits tag at its commas and replaces the application's aliases. within are those being replaced.
func (e *Engine) expand(tag string, within []string) (parts []Part, err error) {
	for text := range strings.SplitSeq(tag, ",") {
		meaning := entry(e.aliases, text)
		if !meaning.IsValid() || builtInAlias(text) {
			if parts = append(parts, Part{Text: text}); len(within) > 0 {
				parts[len(parts)-1].Alias = within[0]
			}
			continue
		}
		if slices.Contains(within, text) {
			return nil, fmt.Errorf("the alias %q contains itself: correct it", text)
		}
		inner, err := e.expand(meaning.String(), append(slices.Clip(within), text))
		if err != nil {
			return nil, err
		}
		parts = append(parts, inner...)
	}
	return parts, nil
}

// builtInAlias reports whether name is one of the validator's own aliases, which have messages of their own.
func builtInAlias(name string) bool {
	return name == "iscolor" || name == "country_code" || name == "eu_country_code"
}

func (e *Engine) terms(part string) (terms []Term, err error) {
	for text := range strings.SplitSeq(part, "|") {
		name, param, _ := strings.Cut(text, "=")
		switch {
		case name == "":
			return nil, errors.New("it has an empty part: remove the extra comma or bar")
		case name != strings.TrimSpace(name):
			return nil, fmt.Errorf("%q has a space around it: remove the space", name)
		case text != part && slices.Contains([]string{"omitempty", "omitnil", "omitzero", "dive"}, name):
			return nil, fmt.Errorf("%s cannot be an alternative: follow it with a comma", name)
		case e.runner(name) == nil:
			return nil, fmt.Errorf("the validator has no tag %q: correct it, or register it and pass form.UseValidator", name)
		}
		terms = append(terms, Term{Text: text, Name: name, Param: escapes.Replace(param)})
	}
	return terms, nil
}
