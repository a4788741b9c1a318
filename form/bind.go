package form

import (
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// A binder writes the fields that have passed into a value.
type binder struct {
	location *time.Location
	// blind blanks the passwords that were kept, for checks that must not see them.
	blind bool
}

func (s *state) bind(dst reflect.Value, blind bool) {
	binder{s.location, blind}.nodes(&s.root, s.root.scope.top, bind.Open(dst))
}

func (b binder) nodes(rec *record, nodes []*node, container reflect.Value) {
	for _, n := range nodes {
		p := place{rec, n}
		switch {
		case n.visual():
			b.nodes(rec, n.children, container)
		case n.slot == nil:
		case n.value != nil && n.slot.Direct() && !b.blind: // Most fields.
			if p.data().writable() {
				b.field(p, container.Field(n.slot.Field.Index[0]))
			}
		case b.writes(p, container):
			dst := n.slot.Begin(container)
			b.set(p, dst)
			n.slot.End(container, dst)
		}
	}
}

// writes reports whether p has anything to put into container.
func (b binder) writes(p place, container reflect.Value) bool {
	c := p.data()
	if p.Kind == decl.Group || p.slot.Embedded() {
		// A nil pointer on the way stays nil until something is entered behind it.
		current := p.slot.Get(container)
		absent := p.slot.Embedded() && !current.IsValid() || p.Kind == decl.Group && current.Kind() == reflect.Pointer && current.IsNil()
		entered := func(n *node) bool { return place{p.rec, n}.any(changed) }
		if absent && !entered(p.node) && (current.IsValid() || !slices.ContainsFunc(p.embeddedWith, entered)) {
			return false
		}
	}
	switch {
	case b.blind && (p.IsSecret() || p.Kind == decl.Group || p.Kind == decl.Repeat && !c.is(idle)):
		return true
	case p.Kind == decl.Group:
		return p.any(write)
	}
	return c.writable() || p.Kind == decl.Repeat && c.is(write) && !c.is(idle)
}

func (c *cell) writable() bool { return c.marks&(write|idle) == write && c.fault == nil }

func (b binder) set(p place, dst reflect.Value) {
	c := p.data()
	switch {
	case p.Kind == decl.Group && c.is(null) && !c.is(idle) && dst.Kind() != reflect.Struct && !p.any(kept):
		dst.SetZero()
		c.set(changed, p.storedData() != nil && !p.storedData().is(zero))
	case p.Kind == decl.Group:
		b.nodes(p.rec, p.children, bind.Open(dst))
	case p.Kind == decl.Repeat:
		b.rows(p, dst)
	case b.blind && p.IsSecret() && (!c.is(write) || c.is(idle)):
		dst.SetZero()
	default:
		b.field(p, dst)
	}
}

func (b binder) field(p place, dst reflect.Value) {
	c, was := p.data(), p.storedData()
	if c.is(null) {
		dst.SetZero()
		return
	}
	c.fault = p.value.Set(dst, &c.value, b.location)
	if c.fault == nil && was != nil && !p.IsSecret() && p.Kind != decl.File {
		// Another spelling of the stored value, such as 007 for 7, is no change.
		now := p.stored(dst, b.location)
		c.set(changed, now.Text != was.value.Text || !slices.Equal(now.List(), was.value.List()) || dst.IsZero() != was.is(zero))
	}
}

func (b binder) rows(list place, dst reflect.Value) {
	records := list.rows()
	if len(records) == 0 && (dst.Kind() != reflect.Interface || list.storedData() != nil) && !list.data().is(changed) {
		return // Nil stays nil, and empty stays empty.
	}
	if len(records) == 0 && dst.Kind() != reflect.Interface {
		dst.SetZero()
		return
	}
	rows := reflect.MakeSlice(list.rowsType, len(records), len(records))
	for i, row := range records {
		item := rows.Index(i)
		if row.stored != nil {
			bind.SetRow(item, row.stored.source)
		}
		if plain := (place{row, row.scope.plain}); plain.node == nil {
			b.nodes(row, row.scope.top, bind.Open(item))
		} else if b.blind && plain.IsSecret() || plain.data().writable() {
			b.set(plain, item)
		}
	}
	bind.SetRows(dst, rows)
}
