package render

import (
	"encoding/json"
	"slices"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// conditionAttrs tells the script when f applies.
func conditionAttrs(f submission.Field, add func(name, value string)) {
	when := scriptConditions(f, f.Conditions)
	if len(when) > 0 {
		add("data-fw-when", conditionsJSON(f, when))
	}
	if periods := slices.DeleteFunc(when, func(c *plan.Condition) bool { return !namesPeriod(c) }); len(periods) > 0 {
		add("data-fw-periods", conditionsJSON(f, periods))
	}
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

func scriptKnowsIfApplies(f submission.Field) bool {
	for _, c := range f.Conditions {
		if _, settled := f.SettledByServer(c); !settled && !scriptCanJudge(f, c) {
			return false
		}
	}
	return f.Parent == nil || scriptKnowsIfApplies(f.Related(f.Parent))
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
