package render

import (
	"encoding/json"
	"slices"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// conditionAttrs tells the script when f applies.
func (f *frame) conditionAttrs(add func(name, value string)) {
	conditions := f.Conditions
	if f.inheritsConditions() {
		for outer := f.Parent; outer != nil; outer = outer.Parent {
			conditions = slices.Concat(outer.Conditions, conditions)
		}
	}
	when := scriptConditions(f.Field, conditions)
	if len(when) > 0 {
		add("data-fw-when", conditionsJSON(f.Field, when))
	}
	if periods := slices.DeleteFunc(when, func(c *plan.Condition) bool { return !namesPeriod(c) }); len(periods) > 0 {
		add("data-fw-periods", conditionsJSON(f.Field, periods))
	}
}

// inheritsConditions reports whether f is drawn as a piece, so that the page may lack the conditional group around it.
func (f *frame) inheritsConditions() bool {
	return f.isOutermost && f.Parent != nil && f.Parent.IsConditional
}

// namesPeriod reports whether c asks for a month or week. A browser without a picker sends those in any spelling.
func namesPeriod(c *plan.Condition) bool {
	scale := c.Field.Checks.Scale
	isPeriod := scale == htmlvalue.Month || scale == htmlvalue.Week
	return isPeriod && slices.ContainsFunc(c.Values, func(value string) bool { return value != "" })
}

// dependencyAttrs tells the script when to make the control required, and what its options follow.
func (f *frame) dependencyAttrs(add func(name, value string)) {
	if f.IsLocked() {
		return
	}
	if f.isRequiredByScript() {
		if len(f.RequiredConditions) == 0 || slices.ContainsFunc(f.RequiredConditions, f.holdsForGood) {
			add("data-fw-required", "[]")
		} else if when := scriptConditions(f.Field, f.RequiredConditions); len(when) > 0 {
			add("data-fw-required", conditionsJSON(f.Field, when))
		}
	}
	if f.reloadsOptions() {
		add("data-fw-options-by", f.Related(f.OptionsSource).FullKey())
	}
}

// reloadsOptions reports whether the user can change, on this page, what f's options depend on.
func (f *frame) reloadsOptions() bool {
	return f.OptionsSource != nil && !f.IsLocked() && f.CanSee(f.Related(f.OptionsSource))
}

// holdsForGood reports whether c holds whatever the user does on this page.
func (f *frame) holdsForGood(c *plan.Condition) bool {
	holds, settled := f.SettledByServer(c)
	return settled && holds
}

// isRequiredByScript reports whether the required attribute was withheld for the script to set.
func (f *frame) isRequiredByScript() bool {
	withheld := f.view.Checks.BrowserRequired && f.view.Optional
	return withheld && !f.HoldsFiles() && !f.MayStayBlank() && scriptKnowsIfApplies(f.Field)
}

// scriptConditions returns those of f's conditions that the script can judge from the page. It cannot
// see a stored or kept file or a field that is not on the page, nor read a typed date or a custom
// control as the server does. The rest are left to the server.
func scriptConditions(f submission.Field, conditions []*plan.Condition) []*plan.Condition {
	return slices.DeleteFunc(slices.Clone(conditions), func(c *plan.Condition) bool { return !scriptCanJudge(f, c) })
}

func scriptCanJudge(f submission.Field, c *plan.Condition) bool {
	return scriptCanRead(f, c) && scriptKnowsIfApplies(f.Related(c.Field))
}

func scriptCanRead(f submission.Field, c *plan.Condition) bool {
	source := f.Related(c.Field)
	if !f.CanSee(source) || source.HoldsFiles() {
		return false
	}
	needsValue := len(c.Values) > 0
	return !needsValue || !onlyServerReads(c.Field)
}

func onlyServerReads(n *plan.Node) bool {
	typedAsText := n.Checks.Scale != 0 && n.Checks.Type == "text"
	return n.SeveralTexts || typedAsText || n.Clean != nil
}

// scriptKnowsIfApplies reports whether the script can read all that decides if f applies:
// its conditions, those around it, and in turn those of the fields that they name.
func scriptKnowsIfApplies(f submission.Field) bool {
	deciding := append(make([]*plan.Node, 0, 8), f.Node)
	follow := func(n *plan.Node) {
		if n != nil && n.IsConditional && !slices.Contains(deciding, n) {
			deciding = append(deciding, n)
		}
	}
	for i := 0; i < len(deciding); i++ {
		field := f.Related(deciding[i])
		follow(field.Parent)
		for _, c := range field.Conditions {
			if _, settled := field.SettledByServer(c); settled {
				continue
			}
			if !scriptCanRead(field, c) {
				return false
			}
			follow(c.Field)
		}
	}
	return true
}

// conditionsJSON gives each of f's conditions as a list: a key, then its values.
func conditionsJSON(f submission.Field, conditions []*plan.Condition) string {
	lists := make([][]string, len(conditions))
	for i, c := range conditions {
		lists[i] = append([]string{f.Related(c.Field).FullKey()}, c.Values...)
	}
	text, _ := json.Marshal(lists) // Strings always marshal.
	return string(text)
}
