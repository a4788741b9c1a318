package form

import (
	"reflect"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// Keys that the form itself renders and reads, besides request.NameKey.
const (
	validateKey = "_validate" // the script only wants the messages
	updateKey   = "_update"   // reload dependent options
	addKey      = "_add"      // after a list's key and a dot
	removeKey   = "_remove"   // in a row
	originKey   = "_row"      // in a row: which stored row it was rendered from
)

// A plan is everything about a form that can be worked out once. It is immutable.
type plan struct {
	name  string
	id    string
	root  *scope
	nodes []*node  // of all scopes, in form order
	tags  *tagPlan // nil when the bound type has no validate tags

	validate, update *node
	main             *node // the button that Enter presses; may be nil
	decoy            bool  // another button comes before main
	buttons          int

	multipart   bool
	conditional bool // some control has When
	varies      bool // some options or rules are loaded in each request
	secrets     bool // some password is bound
	anonymous   bool // a submission always holds one of its keys
}

// A scope is the form itself or one row of a list: what a record is an instance of.
type scope struct {
	list      *node   // whose row this is; nil for the form
	top       []*node // its direct children
	nodes     []*node // those and all inside their groups, in form order
	lists     []*node
	pressable []*node // its buttons and lists
	cells     int
	byKey     map[string]*node // what can be submitted, relative to the scope
	keyed     []*node          // the same, as a list
	groups    map[string]*node

	origin, remove *node
	key            *node // by which rows are matched
	plain          *node // the one control of a row that binds to a plain value
	// whole reports that a row has nothing but what the user edits, so matching
	// it to the wrong stored row could do no harm.
	whole bool
}

// A node is one control in its place in a form.
type node struct {
	*decl.Control
	control   controls.FormControl
	converter controls.Converter // nil for most
	checks    *decl.Checks
	initial   decl.Value

	scope    *scope
	parent   *node // the group or list around it
	children []*node
	cell     int    // its index in a record
	serial   int    // its index in plan.nodes
	key      string // relative to the scope
	prefix   string // a group's: of the keys inside it
	id       string // in a row, relative to the row's id
	path     string // for messages to the developer

	row       *scope // a list's
	add       *node  // a list's button
	listIndex int    // a list's, in scope.lists

	bound        bool
	slot         *bind.Slot // nil for a visual group, and for the one control in a row of plain values
	value        *bind.Converter
	embeddedWith []*node // those promoted from the same embedded struct
	rowsType     reflect.Type
	// spellings gives the option for a stored number or bool that is spelled differently.
	spellings map[string]string

	// These four are inherited from the groups and lists around the node.
	disabled, readOnly, unbound, conditional bool

	when, requiredWhen []*condition
	optionsBy          *node
	feedsOptions       bool             // it is another's optionsBy
	others             map[string]*node // what its rules compare with
}

// A condition holds when field has one of values or, with none, any value.
type condition struct {
	field  *node
	values []string
}

// locked reports whether the node keeps what is stored, whatever is posted.
func (n *node) locked() bool { return n.disabled || n.readOnly }

// dependent reports whether some condition bears on the node.
func (n *node) dependent() bool { return n.conditional || len(n.requiredWhen) > 0 }

// visual reports whether the node is a group that changes neither keys nor binding.
func (n *node) visual() bool { return n.Kind == decl.Group && n.Name == "" }

// label is what messages call the node, before translation.
func (n *node) label() string {
	switch {
	case n.Label != "":
		return n.Label
	case n.Name == "":
		return n.path
	}
	if label, ok := n.Attrs.Get("aria-label"); ok {
		return label
	}
	return n.Name
}

// signal returns a node for one of the form's own keys.
func (s *scope) signal(key string) *node {
	n := &node{Control: &decl.Control{Kind: decl.Button}, scope: s, cell: s.cells, key: key}
	s.cells++
	s.byKey[key], s.keyed = n, append(s.keyed, n)
	return n
}
