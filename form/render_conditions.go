package form

import (
	"encoding/json"
	"slices"
)

// conditionAttrs tells the script when p applies.
func conditionAttrs(p place, add func(name, value string)) {
	if when := p.rec.visible(p.when); len(when) > 0 {
		add("data-fw-when", conditionsJSON(p.rec, when))
	}
}

// dependencyAttrs tells the script when to make the control required, and what its options follow.
func (f *frame) dependencyAttrs(add func(name, value string)) {
	if f.locked() {
		return
	}
	if f.view.Checks.BrowserRequired && f.view.Optional && len(f.storedFiles()) == 0 && f.visiblyApplies() {
		if when := f.rec.visible(f.requiredWhen); len(when) > 0 || len(f.requiredWhen) == 0 {
			add("data-fw-required", conditionsJSON(f.rec, when))
		}
	}
	if f.optionsBy != nil {
		add("data-fw-options-by", f.rec.at(f.optionsBy).fullKey())
	}
}

// visible returns the conditions that the script can judge from the page. It cannot
// see a stored file, nor read a typed date or a custom control as the server does.
// The rest are left to the server, and their fields stay shown.
func (r *record) visible(conditions []*condition) []*condition {
	return slices.DeleteFunc(slices.Clone(conditions), func(c *condition) bool {
		typed := c.field.converter != nil || c.field.checks.Scale != 0 && c.field.checks.Type == "text"
		return typed && len(c.values) > 0 || len(r.at(c.field).storedFiles()) > 0
	})
}

// visiblyApplies reports whether the script can tell that p applies.
func (p place) visiblyApplies() bool {
	return len(p.rec.visible(p.when)) == len(p.when) && (p.parent == nil || p.rec.at(p.parent).visiblyApplies())
}

// conditionsJSON gives each condition as a list: a key, then its values.
func conditionsJSON(rec *record, conditions []*condition) string {
	lists := make([][]string, len(conditions))
	for i, c := range conditions {
		lists[i] = append([]string{rec.at(c.field).fullKey()}, c.values...)
	}
	text, _ := json.Marshal(lists) // Strings always marshal.
	return string(text)
}
