package submission

import (
	"cmp"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
)

// choicesPerLookup is how many new values one field may send, unless its MaxCount is higher.
const choicesPerLookup = 500

func (e *Env) mostChoices(n *plan.Node) int { return max(choicesPerLookup, e.ChecksOf(n).MaxSize) }

// foundOptions returns what the lookup's find function gives for the values of f and its namesakes in other rows.
func (e *Env) foundOptions(f Field) *decl.Options {
	key := optionsKey{node: f.Node}
	if options := e.cache.options[key]; options != nil {
		return options
	}
	if e.err != nil || !f.Exists() {
		return f.Options
	}
	var found []decl.Option
	if values := e.valuesToFind(f); len(values) > 0 {
		var err error
		if found, err = f.Lookup.Find(e.Context(), values); err != nil {
			e.fail(f.Node, err)
			return f.Options
		}
	}
	e.cache.options[key] = decl.NewOptions(usableOptions(f.Node, found))
	return e.cache.options[key]
}

// valuesToFind puts new values first: find decides whether those are accepted, and only labels the rest.
func (e *Env) valuesToFind(lookup Field) []string {
	s := lookup.Record.owner
	most := e.mostChoices(lookup.Node)
	var added, stored []string
	s.Root.Each(func(f Field) {
		if f.Node == lookup.Node {
			values := f.newValues()
			added = append(added, values[:min(len(values), most)]...)
			stored = append(stored, f.StoredOptions()...)
		}
	})
	if s.merge() != nil { // A conflict may show a stored row that is not on the page.
		s.Root.stored.Each(func(f Field) {
			if f.Node == lookup.Node {
				stored = append(stored, f.StoredOptions()...)
			}
		})
	}
	if lookup.InRow() {
		most = max(most, e.Limits.Rows)
	}
	values := fittingValues(lookup.Node, added, most)
	return fittingValues(lookup.Node, append(values, stored...), max(most, e.Limits.Rows))
}

// fittingValues returns the first distinct values that n's field can hold, up to most.
func fittingValues(n *plan.Node, values []string, most int) (fitting []string) {
	seen := map[string]bool{}
	for _, value := range values {
		if seen[value] || len(fitting) == most {
			continue
		}
		seen[value] = true
		if _, fits := n.Respell(value); fits {
			fitting = append(fitting, value)
		}
	}
	return fitting
}

// chosenValues returns the value of a choice as a list, which must not be changed.
func (f Field) chosenValues() []string {
	if text := f.Value().Text; text != "" {
		return []string{text}
	}
	return f.Value().List()
}

// newValues returns the chosen values that are not stored ones.
func (f Field) newValues() []string {
	stored := map[string]bool{}
	for _, value := range f.StoredOptions() {
		stored[value] = true
	}
	return slices.DeleteFunc(slices.Clone(f.chosenValues()), func(value string) bool { return stored[value] })
}

// usableOptions drops repeats and what n's field cannot hold, and gives each option a label of one line.
func usableOptions(n *plan.Node, options []decl.Option) (usable []decl.Option) {
	seen := map[string]bool{}
	for _, option := range options {
		value, fits := n.Respell(option.Value)
		if fits && !seen[value] {
			seen[value] = true
			option.Value, option.Label = value, cmp.Or(decl.OneLine(option.Label), value)
			usable = append(usable, option)
		}
	}
	return usable
}

// checkChoiceCount refuses a list that is too long to look up.
func (e *Env) checkChoiceCount(f Field) *decl.Failure {
	most := e.mostChoices(f.Node)
	if len(f.Value().List()) <= most || len(f.newValues()) <= most {
		return nil
	}
	if declared := e.ChecksOf(f.Node).MaxSize; declared >= 0 {
		most = declared
	}
	return &decl.Failure{Code: "maxcount", Message: locale.Count("maxcount.choices", "max", most)}
}

// ChosenRecords returns the options that the lookup f holds. A value that find
// does not know is its own label, so that it is never dropped unseen.
func (e *Env) ChosenRecords(f Field) (chosen []decl.Option) {
	found := e.OptionsOf(f)
	values := f.chosenValues()
	most := e.mostChoices(f.Node) + len(f.StoredOptions())
	for _, value := range values[:min(len(values), most)] {
		if i, ok := found.Find(value); ok {
			chosen = append(chosen, found.List()[i])
		} else {
			chosen = append(chosen, decl.Option{Value: value, Label: cmp.Or(decl.OneLine(value), value)})
		}
	}
	return chosen
}
