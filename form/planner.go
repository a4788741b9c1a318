package form

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/utils/maputil"
	"github.com/formwork/formwork/utils/strutil"
)

// A planner makes a plan, and gathers the definition's mistakes.
type planner struct {
	*plan
	tools    decl.Tools
	mistakes []error
}

func newPlan(name string, t reflect.Type, cs []controls.FormControl) (*plan, error) {
	if name == "" || decl.CheckText(name, false) != nil {
		return nil, fmt.Errorf("form %q: give it a name, without control characters, to tell it from other forms", name)
	}
	container, ok := bind.Container(t)
	if !ok {
		return nil, fmt.Errorf("form %q: it cannot bind to %s: use a struct, or map[string]any", name, t)
	}
	p := &planner{plan: &plan{name: name, id: formID(name)}}
	p.tools, cs = splitTools(cs)
	p.root = p.newScope(nil, cs)
	p.validate, p.update = p.root.signal(validateKey), p.root.signal(updateKey)
	// Each step relies on a sound result from the one before.
	if len(p.mistakes) == 0 {
		p.bindAll(p.root.top, container)
		p.link()
	}
	if len(p.mistakes) == 0 {
		p.tags = p.planTags(container)
	}
	if len(p.mistakes) > 0 {
		return nil, errors.Join(p.mistakes...)
	}
	p.survey()
	return p.plan, nil
}

func (p *planner) blame(n *node, err error) {
	if err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: control %q: %w", p.name, n.path, err))
	}
}

func (p *planner) blamef(n *node, format string, args ...any) {
	p.blame(n, fmt.Errorf(format, args...))
}

// newScope plans the form's controls, or those of one row of list.
func (p *planner) newScope(list *node, cs []controls.FormControl) *scope {
	s := &scope{list: list, groups: map[string]*node{}}
	for i, c := range cs {
		if n := p.newNode(s, list, c, i); n != nil {
			s.top = append(s.top, n)
		}
	}
	if list != nil && list.RowKey != "" {
		p.findRowKey(s)
	}
	p.checkNames(s.top)
	s.byKey = p.keys(s.top, "")
	s.keyed = slices.SortedFunc(maps.Values(s.byKey), func(a, b *node) int { return a.cell - b.cell })
	for _, n := range s.lists {
		for _, key := range slices.Sorted(maps.Keys(maputil.KeepPrefix(s.byKey, n.key+"."))) {
			p.blamef(s.byKey[key], "its key %q lies among the rows of %q: rename one, or change a Prefix", key, n.path)
		}
		n.add = s.signal(n.key + "." + addKey)
	}
	return s
}

func (p *planner) newNode(s *scope, parent *node, c controls.FormControl, position int) *node {
	n := &node{control: c, scope: s, parent: parent, cell: s.cells, serial: len(p.nodes)}
	if c != nil && bind.Peek(reflect.ValueOf(c)).IsValid() {
		n.Control = opaque.Open(c.Definition())
	}
	n.path = p.pathOf(n, position)
	if _, isTool := c.(tool); isTool {
		p.blamef(n, "UseValidator and UseDecoder are for the whole form: move it out of the group")
		return nil
	}
	if n.Control == nil {
		p.blamef(n, "it is nil or a zero value: make it with a constructor, such as controls.Text")
		return nil
	}
	if n.Kind == decl.Button || n.Kind == decl.Repeat {
		s.pressable = append(s.pressable, n)
	}
	s.cells++
	s.nodes, p.nodes = append(s.nodes, n), append(p.nodes, n)
	n.converter, _ = c.(controls.Converter)
	n.id = p.idOf(n)
	n.inherit()
	p.blame(n, n.Mistake)
	p.blame(n, checkName(n))

	var err error
	if n.checks, err = decl.Compile(n.Control, p.tools); err != nil {
		p.blame(n, err)
	} else {
		p.blame(n, n.setInitial())
	}
	p.addChildren(n)
	return n
}

func (p *planner) pathOf(n *node, position int) string {
	name := "#" + strconv.Itoa(position+1)
	if n.Control != nil && n.Name != "" {
		name = n.Name
	}
	if outer := n.namespace(); outer != nil {
		return outer.path + "." + name
	}
	return name
}

// namespace returns the nearest named group or list around n; nil for the form.
func (n *node) namespace() *node {
	outer := n.parent
	for outer != nil && outer.visual() {
		outer = outer.parent
	}
	return outer
}

func (n *node) inherit() {
	outer := n.parent
	if outer == nil {
		outer = &node{}
	}
	n.disabled = n.Disabled || outer.disabled
	n.readOnly = n.ReadOnly || outer.readOnly
	n.unbound = n.Unbound || outer.unbound
	n.conditional = len(n.When) > 0 || outer.conditional
}

func (p *planner) addChildren(n *node) {
	children := make([]controls.FormControl, len(n.Children))
	for i, child := range n.Children {
		children[i], _ = child.(controls.FormControl)
	}
	switch n.Kind {
	case decl.Group:
		if n.visual() && n.Prefix != nil {
			p.blamef(n, "a Fieldset changes no keys: remove Prefix, or use a Group")
		}
		if len(n.Rules) > 0 {
			p.blamef(n, "a group takes no rules: put them on its controls, or use Form.Check")
		}
		for i, c := range children {
			if child := p.newNode(n.scope, n, c, i); child != nil {
				n.children = append(n.children, child)
			}
		}
	case decl.Repeat:
		if len(children) == 0 {
			p.blamef(n, "its rows are empty: give it controls")
		}
		n.listIndex = len(n.scope.lists)
		n.scope.lists = append(n.scope.lists, n)
		n.row = p.newScope(n, children)
		n.row.origin, n.row.remove = n.row.signal(originKey), n.row.signal(removeKey)
	}
}

func (p *planner) findRowKey(row *scope) {
	name := row.list.RowKey
	for _, n := range named(row.top) {
		if strutil.FoldName(n.Name) == strutil.FoldName(name) {
			row.key = n
		}
	}
	if row.key == nil {
		row.key = p.newNode(row, row.list, controls.Hidden(name).ReadOnly(), len(row.top))
		row.top = append(row.top, row.key)
	}
	if key := row.key; key.Kind != decl.Input && key.Kind != decl.Choice || key.IsSecret() || key.Unbound {
		p.blamef(row.list, "its Key %q must be a bound control with one text value, such as a Hidden", name)
	}
}

func checkName(n *node) error {
	switch {
	case n.visual() || n.Kind == decl.Static:
	case n.Name == "":
		return errors.New("it has no name: give it one")
	case decl.CheckText(n.Name, false) != nil:
		return errors.New("its name has control characters: remove them")
	case slices.Contains([]string{request.NameKey, validateKey, updateKey, addKey, removeKey, originKey, "_charset_"}, n.Name):
		return errors.New("its name is reserved: choose another")
	}
	return nil
}

// named returns the nodes that share a namespace: those of nodes, and of the visual groups among them.
func named(nodes []*node) (found []*node) {
	for _, n := range nodes {
		if n.visual() {
			found = append(found, named(n.children)...)
		} else if n.Name != "" {
			found = append(found, n)
		}
	}
	return found
}

func (p *planner) checkNames(nodes []*node) {
	seen := map[string]bool{}
	for _, n := range named(nodes) {
		if seen[n.Name] {
			p.blamef(n, "its name is repeated: rename one of the two")
		}
		seen[n.Name] = true
		p.checkNames(n.children)
	}
}

// keys gives each node its key, and returns the nodes that can be submitted by
// their keys without outer, the prefix of the groups around them.
func (p *planner) keys(nodes []*node, outer string) map[string]*node {
	found := map[string]*node{}
	add := func(key string, n *node) {
		if other := found[key]; other != nil && other.path != n.path {
			p.blamef(n, "its key %q collides with that of %q: rename one, or change a Prefix", outer+key, other.path)
		}
		found[key] = n
	}
	for _, n := range nodes {
		n.key = outer + n.Name
		if n.Kind != decl.Group {
			if n.Name != "" {
				add(n.Name, n)
			}
			continue
		}
		prefix := n.ownPrefix()
		if n.prefix = outer + prefix; !n.visual() {
			n.scope.groups[n.key] = n
		}
		inner := maputil.AddPrefix(p.keys(n.children, n.prefix), prefix)
		for _, key := range slices.Sorted(maps.Keys(inner)) {
			add(key, inner[key])
		}
	}
	return found
}

func (n *node) ownPrefix() string {
	switch {
	case n.Prefix != nil:
		return *n.Prefix
	case n.visual():
		return ""
	}
	return n.Name + "."
}

// setInitial reads the control's default.
func (n *node) setInitial() error {
	if len(n.Default) == 0 {
		return nil
	}
	if n.IsSecret() {
		return errors.New("a password is never rendered: remove its Default")
	}
	if n.Kind == decl.Choices {
		n.initial.SetList(n.Default)
	} else if n.initial.Text = n.Default[0]; n.Multiple && n.initial.Text != "" {
		n.initial.SetList(strings.Split(strings.ReplaceAll(n.initial.Text, " ", ""), ","))
	}
	for _, value := range n.Default {
		if err := n.checkDeclaredValue(value); err != nil {
			return fmt.Errorf("malformed default: %w", err)
		}
	}
	return nil
}

// checkDeclaredValue refuses a default or a condition's value that the control can never have.
func (n *node) checkDeclaredValue(value string) error {
	if value == "" {
		return nil
	}
	if _, offered := n.Options.Find(value); !offered && n.Options != nil && n.LoadOptions == nil {
		return fmt.Errorf("%q is not an option of %q: use an option's Value", value, n.path)
	}
	if scale := n.checks.Scale; scale != 0 {
		if _, ok := scale.Parse(value); !ok {
			return fmt.Errorf("%q is not a value of %q: write it in HTML's format", value, n.path)
		}
	}
	return nil
}

// survey notes what holds for the form as a whole.
func (p *plan) survey() {
	otherButton := false
	for _, n := range p.nodes {
		p.multipart = p.multipart || n.Kind == decl.File
		p.conditional = p.conditional || n.conditional
		p.varies = p.varies || n.LoadOptions != nil || n.checks.Varies
		p.secrets = p.secrets || n.IsSecret() && n.bound
		alwaysSent := n.Kind == decl.Input || n.Kind == decl.Choice && n.Type == "select"
		p.anonymous = p.anonymous || alwaysSent && n.scope == p.root && !n.locked()

		if n.Kind == decl.Button {
			p.buttons++
		}
		switch {
		case p.main != nil:
		case n.Kind == decl.Button && !n.SkipValidation && !n.disabled && n.scope == p.root:
			p.main = n
		case n.Kind == decl.Button, n.Kind == decl.Repeat, n.optionsBy != nil:
			otherButton = true
		}
	}
	p.decoy = otherButton
}
