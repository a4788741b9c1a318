package jsonschema

import (
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
)

// A field is a node with what decides its schema in this context.
type field struct {
	*plan.Node
	decl.Shape
	checks *decl.Checks

	types     types // of its whole value, apart from null
	itemTypes types // of one text, option or number
	// basic is the built-in type that it binds to with no code of the application's between; nil for any other.
	basic reflect.Type
	// whenAbsent is its value when a body leaves it out, or has no say in it.
	whenAbsent decl.Value
}

func (d *describer) field(n *plan.Node) *field {
	if f := d.fields[n]; f != nil {
		return f
	}
	f := &field{Node: n, checks: d.ChecksOf(n)}
	d.fields[n] = f
	switch {
	case !d.Allows(n):
	case d.Locks(n):
		f.whenAbsent = n.Initial
	default:
		f.whenAbsent.Text = n.Tagging.Fallback
	}
	held := f.heldType()
	if bind.IsBasic(held, f.checks.Tools) {
		f.basic = held
	}
	f.Shape = decl.Shape{Types: f.naturalTypes(held), InParts: n.SeveralTexts, Rewritten: n.SeveralTexts || isRespelledByType(n, held)}
	if own, ok := n.Codec.(decl.Describer); ok {
		own.Describe(d.SubjectOf(n), &f.Shape)
	}
	f.itemTypes = typesOf(f.Types)
	switch {
	case n.IsFile():
		f.types = typeArray | typeString // Both only when empty.
	case n.ChoosesSeveral():
		f.types = typeArray
	case n.IsList(), f.InParts:
		f.types = typeArray | f.itemTypes
	default:
		f.types = f.itemTypes
	}
	return f
}

// isRespelledByType reports whether the Go type has a spelling of its own: base64, or what its converter reads.
func isRespelledByType(n *plan.Node, held reflect.Type) bool {
	isBytes := held.Kind() == reflect.Slice && held.Elem().Kind() == reflect.Uint8
	return n.Options == nil && (isBytes || n.Converter != nil && n.Converter.CanRespell())
}

// heldType returns the Go type of one of f's values, without the pointers, slices and null flags around it.
func (f *field) heldType() reflect.Type {
	t := reflect.TypeFor[any]()
	if f.Scope.PlainValue == f.Node {
		t = f.Scope.Repeat.RowsType.Elem()
	} else if f.Slot != nil {
		t = f.Slot.Type
	}
	for inList := f.IsList(); ; {
		switch {
		case t.Kind() == reflect.Pointer:
			t = t.Elem()
		case inList && t.Kind() == reflect.Slice:
			t, inList = t.Elem(), false
		case bind.IsNullable(t) && t.PkgPath() == "database/sql":
			t = t.Field(0).Type
		default:
			return t
		}
	}
}

// naturalTypes are those of the control, and those that the Go type would be marshalled as.
func (f *field) naturalTypes(held reflect.Type) decl.JSONTypes {
	own := typeOfKind(held)
	if bind.IsColumn(held) {
		own |= columnTypes[bind.ContentOf(held)]
	}
	isDynamic := held.Kind() == reflect.Interface
	switch {
	case f.Kind == decl.Checkbox:
		return decl.JSONBoolean
	case f.checks.Scale == htmlvalue.Number:
		number := decl.JSONNumber
		if f.checks.Whole || f.basic != nil && own == decl.JSONInteger {
			number = decl.JSONInteger
		}
		if isDynamic || f.basic != nil && own != 0 {
			return number
		}
		return number | decl.JSONString // As decimal types and strings hold it.
	case f.checks.Scale != 0:
		return decl.JSONString
	case isDynamic && (f.IsHidden() || f.Type == ""):
		return decl.JSONString | decl.JSONNumber | decl.JSONBoolean
	case own == decl.JSONInteger && f.basic == nil:
		return decl.JSONString | decl.JSONNumber // It may read decimals, as cents do.
	}
	return decl.JSONString | own
}

var columnTypes = map[bind.Content]decl.JSONTypes{
	bind.IntegerContent: decl.JSONInteger, bind.NumberContent: decl.JSONNumber, bind.BoolContent: decl.JSONBoolean,
}

// typeOfKind returns no type for anything but a number or a bool.
func typeOfKind(t reflect.Type) decl.JSONTypes {
	switch zero := reflect.Zero(t); {
	case zero.CanInt(), zero.CanUint():
		return decl.JSONInteger
	case zero.CanFloat():
		return decl.JSONNumber
	case t.Kind() == reflect.Bool:
		return decl.JSONBoolean
	}
	return 0
}

func typesOf(declared decl.JSONTypes) (t types) {
	for one, own := range map[decl.JSONTypes]types{
		decl.JSONString: typeString, decl.JSONInteger: typeInteger, decl.JSONNumber: typeNumber, decl.JSONBoolean: typeBoolean,
	} {
		if declared&one != 0 {
			t |= own
		}
	}
	return t
}

// isAlwaysFilled reports whether every body must fill f in, so that its rules need no exception for a blank.
func (f *field) isAlwaysFilled(applies cases) bool {
	return f.checks.Required != nil && len(f.RequiredConditions) == 0 && applies.isAlways()
}
