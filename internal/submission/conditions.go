package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// Applies reports whether the conditions of f, and of all around it, hold.
func (f Field) Applies() bool {
	if !f.IsConditional {
		return true
	}
	st := f.state()
	if st.relevance == undecided {
		st.relevance = inapplicable
		if f.conditionsHold() {
			st.relevance = applicable
		}
	}
	return st.relevance == applicable
}

func (f Field) conditionsHold() bool {
	if f.Parent != nil && !f.Related(f.Parent).Applies() {
		return false
	}
	return !slices.ContainsFunc(f.Conditions, func(c *plan.Condition) bool { return !f.Record.holds(c) })
}

// isRequiredNow reports whether f, if it has a required rule, must obey it.
func (f Field) isRequiredNow() bool {
	return len(f.RequiredConditions) == 0 || slices.ContainsFunc(f.RequiredConditions, f.Record.holds)
}

// holds judges a field around the rows once for all of them, as its value may be huge.
func (r *Record) holds(c *plan.Condition) bool {
	field := r.Field(c.Field)
	owner := field.Record
	if owner == r {
		return field.satisfies(c)
	}
	extras, key := r.owner.needExtras(), fieldCondition{owner, c}
	verdict, known := extras.verdicts[key]
	if !known {
		verdict = field.satisfies(c)
		if extras.verdicts == nil {
			extras.verdicts = map[fieldCondition]bool{}
		}
		extras.verdicts[key] = verdict
	}
	return verdict
}

// satisfies counts a field that does not apply as blank.
func (f Field) satisfies(c *plan.Condition) bool {
	if !f.Applies() {
		return f.valueSatisfies(new(decl.Value), c)
	}
	return f.valueSatisfies(f.Value(), c)
}

func (f Field) valueSatisfies(value *decl.Value, c *plan.Condition) bool {
	switch {
	case len(c.Values) == 0:
		return !value.IsBlank()
	case len(value.List()) > 0:
		return slices.ContainsFunc(value.List(), func(item string) bool { return slices.Contains(c.Values, item) })
	}
	return slices.Contains(c.Values, f.Canonical(value.Text))
}
