package form

import (
	"cmp"
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// load fills r from a stored value.
func (r *record) load(value reflect.Value, loc *time.Location) {
	r.stored, r.source = r, value
	r.loadNodes(r.scope.top, value, loc)
}

func (r *record) loadNodes(nodes []*node, holder reflect.Value, loc *time.Location) {
	for _, n := range nodes {
		src, c := holder, &r.cells[n.cell]
		if n.slot != nil {
			src = n.slot.Get(holder)
		}
		c.set(zero, !src.IsValid() || src.IsZero())
		c.set(unborn, !src.IsValid() && n.slot != nil && !n.slot.InMap())
		switch {
		case n.Kind == decl.Group:
			r.loadNodes(n.children, src, loc)
		case !n.bound:
			c.value = n.initial
			c.set(zero, false)
		case n.Kind == decl.Repeat:
			if rows := bind.Peek(src); rows.Kind() == reflect.Slice {
				for i := range rows.Len() {
					place{r, n}.addRow().load(rows.Index(i), loc)
				}
			}
		case !n.IsSecret(): // A stored password is never even read.
			c.value = n.stored(src, loc)
			if n.LoadOptions == nil {
				c.dropUnchosen(n, n.Options)
			}
		}
	}
}

// dropUnchosen blanks a stored zero that is not among options: it stands for no choice made.
func (c *cell) dropUnchosen(n *node, options *decl.Options) {
	if _, offered := options.Find(c.value.Text); n.Kind == decl.Choice && c.is(zero) && !offered {
		c.value.Text = ""
	}
}

// stored returns the HTML value of src.
func (n *node) stored(src reflect.Value, loc *time.Location) decl.Value {
	value := n.value.Get(src, loc)
	if option, ok := n.spellings[value.Text]; ok {
		value.Text = option
	}
	if n.spellings != nil {
		list := slices.Clone(value.List())
		for i, item := range list {
			list[i] = cmp.Or(n.spellings[item], item)
		}
		value.SetList(list)
	}
	return value
}

// loadDefaults fills r as a blank form or a new row.
func (r *record) loadDefaults() {
	for _, n := range r.scope.nodes {
		c := &r.cells[n.cell]
		c.value = n.initial
		c.marks |= kept
		c.set(write, !n.initial.IsBlank())
	}
}

// pad adds new rows to each list in r that has fewer than its minimum.
func (r *record) pad(checksOf func(*node) *decl.Checks) {
	for _, n := range r.scope.lists {
		list := place{r, n}
		for !n.locked() && len(list.rows()) < checksOf(n).MinSize {
			list.addRow().loadDefaults()
		}
		for _, row := range list.rows() {
			row.pad(checksOf)
		}
	}
}
