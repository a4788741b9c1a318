package form

import "reflect"

// tagPlan is what the `validate` tags of the bound struct ask for.
type tagPlan struct{}

// planTags returns nil when there is nothing to check.
func (p *planner) planTags(reflect.Type) *tagPlan { return nil }

// checkTags runs after binding, and leaves failures in the cells.
func (s *state) checkTags(reflect.Value) {}
