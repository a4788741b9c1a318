package plan

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// A Node is one control in its place in a form.
type Node struct {
	*decl.Control
	Widget  controls.FormControl // what renders it; nil for a signal
	Checks  *decl.Checks
	Initial decl.Value // its default

	Scope     *Scope
	Parent    *Node // the group or list around it
	Page      *Node // the page that it is, or is on; nil for none
	Children  []*Node
	Index     int    // of its data in a record
	Flag      Flag   // for a signal that is one; otherwise 0
	Serial    int    // its index in Plan.Nodes
	Key       string // relative to the scope
	KeyPrefix string // a group's: of the keys inside it
	ID        string // in a row, relative to the row's id
	Path      string // what messages to the developer call it

	// These are a list's.
	Row       *Scope
	AddSignal *Node
	RowsType  reflect.Type

	FileSignals *FileSignals // a file control's

	IsBound      bool
	Slot         *bind.Slot // nil for a visual group, and for the one control in a row of plain values
	Converter    *bind.Converter
	EmbeddedWith []*Node // those promoted from the same embedded struct
	// Spellings gives the option for a stored number or bool that is spelled differently.
	Spellings map[string]string
	// IsFormatted reports that its codec is a decl.Formatter, so it may show something other than its HTML value.
	IsFormatted bool
	Shortcuts

	// These are inherited from the groups and lists around the node.
	IsDisabled, IsReadOnly, IsUnbound, IsConditional bool

	// NeverLocked reports that it is neither disabled nor read-only, and has no Guard.
	NeverLocked bool
	// Guard is the nearest node, this or one around it, that has AllowIf or ReadOnlyIf; nil when there is none.
	Guard *Node

	// Toggles reports that it can start or stop applying while the user sees it.
	Toggles bool

	Conditions, RequiredConditions []*Condition
	OptionsSource                  *Node            // the field that its options depend on
	FeedsOptions                   bool             // it is another's OptionsSource
	IsTestedForBlank               bool             // another's condition asks whether it has a value
	ComparedWith                   map[string]*Node // the fields that its rules name
	LookupSignals                  *LookupSignals
}

// A Condition holds when Field has one of Values or, with none, any value.
type Condition struct {
	Field  *Node
	Values []string
}

// IsLocked reports whether the node keeps what is stored in every request.
func (n *Node) IsLocked() bool { return n.IsDisabled || n.IsReadOnly }

// DependsOnCondition reports whether a condition decides, on the page, if the node applies or is required.
func (n *Node) DependsOnCondition() bool { return n.Toggles || len(n.RequiredConditions) > 0 }

// IsVisualGroup reports whether the node is a group that changes neither keys nor binding.
func (n *Node) IsVisualGroup() bool { return n.IsGroup() && n.Name == "" }

// InRow reports whether the node is inside a list.
func (n *Node) InRow() bool { return n.Scope.Repeat != nil }

// IsInside reports whether group, which is nil for the form, is around n.
func (n *Node) IsInside(group *Node) bool {
	return n.Parent == group || n.Parent != nil && n.Parent.IsInside(group)
}

// Title is what messages to the user call the node, before translation.
func (n *Node) Title() string {
	switch {
	case n.Label != "":
		return n.Label
	case n.Name == "":
		return n.Path
	}
	if label, ok := n.Attrs.Get("aria-label"); ok {
		return label
	}
	return n.Name
}

// Namespace returns the nearest named group or list around n; nil for the form.
func (n *Node) Namespace() *Node {
	outer := n.Parent
	for outer != nil && outer.IsVisualGroup() {
		outer = outer.Parent
	}
	return outer
}

// GoType returns the type that n binds to, or nil.
func (n *Node) GoType() reflect.Type {
	switch {
	case n.Slot != nil:
		return n.Slot.Type
	case n == n.Scope.PlainValue:
		return n.Scope.Repeat.RowsType.Elem()
	}
	return nil
}

// Canonical spells equal numbers and times alike.
func (n *Node) Canonical(value string) string {
	if scale := n.Checks.Scale; scale != 0 {
		if position, ok := scale.Parse(value); ok {
			return scale.Format(position)
		}
	}
	return value
}

// isEditable reports whether a node in a row is a field whose whole value the user sees and sets.
func (n *Node) isEditable() bool {
	hasOwnAccessRule := n.Guard != n.Scope.Repeat.Guard
	return n.IsField() && !n.WriteOnly && !n.IsLocked() && !n.IsConditional && !hasOwnAccessRule
}

func (n *Node) isAlwaysSent() bool {
	return n.IsField() && !n.OmittedWhenBlank && !n.InRow() && !n.IsLocked() && !n.HasAccessRule()
}

// CanBeMainButton reports whether Enter may press n.
func (n *Node) CanBeMainButton() bool {
	return n.IsButton() && !n.SkipValidation && !n.IsDisabled && !n.InRow()
}

func (n *Node) rendersButton() bool { return n.IsButton() || n.IsRepeat() || n.OptionsSource != nil }

// named returns the nodes that share a namespace: those of nodes, and of the visual groups among them.
func named(nodes []*Node) (found []*Node) {
	for _, n := range nodes {
		if n.IsVisualGroup() {
			found = append(found, named(n.Children)...)
		} else if n.Name != "" {
			found = append(found, n)
		}
	}
	return found
}

// BoundNodes returns the nodes of one namespace that need a place in the value.
func BoundNodes(nodes []*Node) []*Node {
	return slices.DeleteFunc(named(nodes), func(n *Node) bool { return n.IsUnbound || n.IsButton() })
}
