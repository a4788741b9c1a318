package submission

import (
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/plan"
)

// setSurelyPasses reports whether the validator would find nothing in the strict tags of
// value, so that it need not run. It knows the usual tags and shapes, and is false for any other.
// set is nil for a value with nothing to check inside.
func setSurelyPasses(set *plan.TaggedSet, value reflect.Value) bool {
	holder := bind.Peek(value)
	switch {
	case holder.Kind() != reflect.Struct: // The plan leaves out the tags of a map's keys.
		return false
	case set == nil:
		return true
	case len(set.StructLevel) > 0:
		return false
	}
	for _, t := range set.Members {
		if len(t.Embedders) > 0 || !surelyPasses(t, t.Slot.Get(holder), holder) {
			return false
		}
	}
	return true
}

func surelyPasses(t *plan.Tagged, value, parent reflect.Value) bool {
	switch {
	case t.IsField() && !t.IsJudged():
		return true // Its Check runs by itself.
	case value.Kind() == reflect.Pointer && value.IsNil():
		return t.PassesNil
	case t.IsField():
		return t.Check != nil && t.Check.SurelyPasses(value, parent)
	case t.IsConverted:
		return false
	case t.Check != nil && !t.Check.SurelyPasses(value, parent):
		return false
	case t.IsGroup():
		return setSurelyPasses(t.Inside, value)
	}
	return rowsSurelyPass(t, bind.Peek(value), parent)
}

func rowsSurelyPass(list *plan.Tagged, rows, parent reflect.Value) bool {
	hasTagForWholeRows := list.Item != nil && list.Item.Node == list.Node
	if rows.Kind() != reflect.Slice || hasTagForWholeRows {
		return false
	}
	for i := range rows.Len() {
		if !rowSurelyPasses(list, rows.Index(i), parent) {
			return false
		}
	}
	return true
}

func rowSurelyPasses(list *plan.Tagged, row, parent reflect.Value) bool {
	if list.Row.PlainValue == nil {
		return setSurelyPasses(list.Inside, row)
	}
	return bind.Peek(row).IsValid() && (list.Item == nil || surelyPasses(list.Item, row, parent))
}
