package plan

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/derive"
	"github.com/formwork/formwork/utils/strutil"
)

// A planner makes a plan, and gathers the definition's mistakes.
type planner struct {
	*Plan
	tools    decl.Tools
	mistakes []error
}

// New plans the form called name, whose value has type t. Its error lists every definition mistake.
func New(name string, t reflect.Type, cs []controls.FormControl) (*Plan, error) {
	if name == "" || decl.CheckText(name, false) != nil {
		return nil, fmt.Errorf("form %q: give it a name, without control characters, to tell it from other forms", name)
	}
	container, ok := bind.Container(t)
	if !ok {
		return nil, fmt.Errorf("form %q: it cannot bind to %s: use a struct, or map[string]any", name, t)
	}
	p := &planner{Plan: &Plan{Name: name, ID: formID(name)}}
	p.tools, cs = derive.SplitSettings(cs)
	cs, err := derive.Complete(container, cs, p.tools)
	if err != nil {
		return nil, fmt.Errorf("form %q: %w", name, err)
	}
	p.RootScope = p.newScope(nil, cs)
	p.RootScope.addFlag(ValidateFlag)
	p.RootScope.addFlag(UpdateFlag)
	// Each step relies on a sound result from the one before.
	if len(p.mistakes) == 0 {
		p.bindAll(p.RootScope.Top, container)
		p.link()
		p.checkPages()
		for _, n := range p.Nodes {
			p.checkAccess(n)
		}
	}
	if len(p.mistakes) == 0 {
		p.checkComputed(t)
		p.Tags = p.planTags(container)
	}
	if len(p.mistakes) > 0 {
		return nil, errors.Join(p.mistakes...)
	}
	p.summarize()
	p.keyAliases = lazyAliases(p.RootScope.Top, container, bind.Schema)
	p.jsonAliases = lazyAliases(p.RootScope.Top, container, bind.JSON)
	return p.Plan, nil
}

// report notes err, unless it is nil, as a mistake in the definition of n.
func (p *planner) report(n *Node, err error) {
	if err != nil {
		p.mistakes = append(p.mistakes, fmt.Errorf("form %q: control %q: %w", p.Name, n.Path, err))
	}
}

func (p *planner) reportf(n *Node, format string, args ...any) {
	p.report(n, fmt.Errorf(format, args...))
}

// newScope plans the form's controls, or those of one row of list.
func (p *planner) newScope(list *Node, cs []controls.FormControl) *Scope {
	s := &Scope{Repeat: list, Groups: map[string]*Node{}}
	if list != nil {
		s.Lists = append(slices.Clip(list.Scope.Lists), list)
	}
	s.Top = p.newNodes(s, list, cs)
	if list != nil && list.RowKey != "" {
		p.findRowKey(s)
	}
	p.checkNames(s.Top)
	p.assignKeys(s)
	p.addControlSignals(s)
	return s
}

func (p *planner) newNodes(s *Scope, parent *Node, cs []controls.FormControl) (nodes []*Node) {
	for i, c := range cs {
		if n := p.newNode(s, parent, c, i); n != nil {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// newNode returns nil for what is not a control.
func (p *planner) newNode(s *Scope, parent *Node, c controls.FormControl, position int) *Node {
	n := &Node{Control: declarationOf(c), Widget: c, Scope: s, Parent: parent, Index: s.Size, Serial: len(p.Nodes)}
	n.Path = pathOf(n, position)
	switch {
	case n.Control == nil:
		p.reportf(n, "it is nil or a zero value: make it with a constructor, such as controls.Text")
		return nil
	case n.Tagging.Names != nil:
		p.reportf(n, "form.Derived needs the struct that its group or list binds to: remove Unbound, or declare the controls")
		return nil
	case n.Configure != nil:
		p.reportf(n, "UseValidator, UseDecoder and StrictTags are for the whole form: move it out of the group")
		return nil
	case n.IsButton(), n.IsRepeat():
		s.Pressable = append(s.Pressable, n)
	}
	s.Size++
	s.Nodes, p.Nodes = append(s.Nodes, n), append(p.Nodes, n)
	n.ID = p.idOf(n)
	_, n.IsFormatted = n.Codec.(decl.Formatter)
	n.inherit()
	p.placeOnPage(n)
	p.report(n, n.Mistake)
	p.report(n, checkName(n))

	var err error
	if n.Checks, err = decl.Compile(n.Control, p.tools); err != nil {
		p.report(n, err)
	} else {
		p.report(n, n.setInitial())
	}
	p.addChildren(n)
	return n
}

func pathOf(n *Node, position int) string {
	name := "#" + strconv.Itoa(position+1)
	if n.Control != nil && n.Name != "" {
		name = n.Name
	} else if n.Control != nil && n.IsPage() {
		name = cmp.Or(n.PageInfo.Name, name)
	}
	if outer := n.Namespace(); outer != nil {
		return outer.Path + "." + name
	}
	return name
}

func (n *Node) inherit() {
	outer := n.Parent
	if outer == nil {
		outer = &Node{}
	}
	n.IsDisabled = n.Disabled || outer.IsDisabled
	n.IsReadOnly = n.ReadOnly || outer.IsReadOnly
	n.IsUnbound = n.Unbound || outer.IsUnbound
	n.IsConditional = len(n.When) > 0 || outer.IsConditional
	n.inheritGuard(outer)
	n.NeverLocked = !n.IsLocked() && !n.HasAccessRule()
}

func (p *planner) addChildren(n *Node) {
	children := make([]controls.FormControl, len(n.Controls))
	for i, child := range n.Controls {
		children[i], _ = child.(controls.FormControl)
	}
	switch {
	case n.IsGroup():
		if n.IsVisualGroup() && n.Prefix != nil {
			p.reportf(n, "a Fieldset changes no keys: remove Prefix, or use a Group")
		}
		if len(n.Rules) > 0 {
			p.reportf(n, "a group takes no rules: put them on its controls, or use Form.Check")
		}
		n.Children = p.newNodes(n.Scope, n, children)
	case n.IsRepeat():
		if len(children) == 0 {
			p.reportf(n, "its rows are empty: give it controls")
		}
		n.Scope.Repeats = append(n.Scope.Repeats, n)
		n.Row = p.newScope(n, children)
		n.Row.addFlag(OriginFlag)
		n.Row.addFlag(RemoveFlag)
	}
}

// findRowKey adds a hidden control for a Key that names none.
func (p *planner) findRowKey(row *Scope) {
	name := row.Repeat.RowKey
	for _, n := range named(row.Top) {
		if strutil.FoldName(n.Name) == strutil.FoldName(name) {
			row.KeyField = n
		}
	}
	if row.KeyField == nil {
		row.KeyField = p.newNode(row, row.Repeat, controls.Hidden(name).ReadOnly(), len(row.Top))
		row.Top = append(row.Top, row.KeyField)
	}
	if key := row.KeyField; !key.HasOneText() || key.IsSecret() || key.Unbound {
		p.reportf(row.Repeat, "its Key %q must be a bound control with one text value, such as a Hidden", name)
	}
}
