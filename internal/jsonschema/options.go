package jsonschema

import (
	"fmt"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// maxLoads is the most values of a field for which the options that depend on it are loaded. There are fewer countries.
const maxLoads = 300

type optionsKey struct {
	node        *plan.Node
	sourceValue string
}

func (d *describer) constrainOptions(f *field, applies cases) {
	all, known := d.allOptions(f)
	if !known {
		return
	}
	d.noteOptions(f.Node, all)
	d.ask(f.Node, applies, within(f.Node, f.offering(all, f.isAlwaysFilled(applies))))
	source := f.OptionsSource
	if source == nil {
		return
	}
	values, _ := d.sourceValues(source)
	for _, value := range values {
		d.ask(f.Node, applies.and(d.hasOneOf(source, []string{value})), within(f.Node, f.offering(d.options(f.Node, value), false)))
	}
	d.ask(f.Node, applies.and(d.isBlank(source)), within(f.Node, f.offering(enabled(f.Options.List()), false)))
}

// offering admits the given options, and unless filled is set, no choice.
func (f *field) offering(options []decl.Option, filled bool) *schema {
	values := f.spellings(valuesOf(options))
	switch {
	case f.ChoosesSeveral():
		return &schema{Items: enum(append(values, "")...)}
	case filled:
		return enum(values...)
	}
	return enum(append(values, "", nil)...)
}

// allOptions returns those that f can offer, whatever the field that they depend on holds.
func (d *describer) allOptions(f *field) (all []decl.Option, known bool) {
	if f.OptionsSource == nil {
		return d.options(f.Node, ""), true
	}
	values, known := d.sourceValues(f.OptionsSource)
	all = enabled(f.Options.List())
	for _, value := range values {
		all = append(all, d.options(f.Node, value)...)
	}
	return all, known
}

// sourceValues returns every value, but the blank, that options can depend on n to have.
func (d *describer) sourceValues(n *plan.Node) (values []string, known bool) {
	switch source := d.field(n); {
	case d.Locks(n) && source.whenAbsent.IsBlank():
		return nil, true
	case d.Locks(n):
		return []string{source.whenAbsent.Text}, true
	case n.Kind == decl.Checkbox:
		return []string{decl.Ticked}, true
	case n.Options != nil && !source.OpenOptions:
		options, known := d.allOptions(source)
		if values = valuesOf(options); known && len(values) <= maxLoads {
			return values, true
		}
	}
	return nil, false
}

// options returns the enabled options of n, loading them once for each value that they depend on.
func (d *describer) options(n *plan.Node, sourceValue string) []decl.Option {
	key := optionsKey{n, sourceValue}
	if options, ok := d.loaded[key]; ok {
		return options
	}
	options := n.Options.List()
	if n.LoadOptions != nil && d.failure() == nil {
		more, err := n.LoadOptions(d.Context(), sourceValue)
		if err != nil {
			d.loadErr = fmt.Errorf("control %q: %w", n.Path, err)
		}
		options = slices.Concat(options, more)
	}
	d.loaded[key] = enabled(options)
	return d.loaded[key]
}

func enabled(options []decl.Option) []decl.Option {
	return slices.DeleteFunc(slices.Clone(options), func(o decl.Option) bool { return o.Disabled || o.Value == "" })
}

// valuesOf gives each value once.
func valuesOf(options []decl.Option) (values []string) {
	seen := map[string]bool{}
	for _, option := range options {
		if !seen[option.Value] {
			seen[option.Value], values = true, append(values, option.Value)
		}
	}
	return values
}

// choicesMeeting allows for the form dropping blanks and repeats before it counts.
func (f *field) choicesMeeting(demands []decl.Demand) *schema {
	s := &schema{}
	for _, demand := range demands {
		switch demand := demand.(type) {
		case decl.Count:
			if demand.Min > 1 {
				s.add(anyOf(&schema{MinItems: demand.Min}, &schema{Items: enum("")}))
			}
			if demand.Max != decl.NoMax {
				s.add(anyOf(append([]*schema{{MaxItems: &demand.Max}}, f.mayShrink()...)...))
			}
		case decl.TagPart:
			if !demand.OfItems {
				s.add(f.choicesMeeting(demand.Demands))
			} else if each := f.itemMeeting(demand); !each.isEmpty() {
				s.items().add(each)
			}
		}
	}
	return s
}

func (f *field) itemMeeting(part decl.TagPart) *schema {
	return allOf(f.numbersTagged(part), ifThen(f.filledString(), f.textMeeting(part.Demands)))
}

// mayShrink returns the ways in which an array can have more items than choices.
func (f *field) mayShrink() []*schema {
	ways := []*schema{not(&schema{UniqueItems: true}), {Contains: enum("")}}
	if other := f.itemTypes &^ typeString; other != 0 { // 1 and "1" are one choice.
		ways = append(ways, allOf(&schema{Contains: &schema{Type: typeString}}, &schema{Contains: &schema{Type: other}}))
	}
	return ways
}
