package form

import (
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/request"
)

var wrongType = decl.Fail("type")

// receiveObject puts the members of a JSON object into cells. outer is the group that it is for, or nil.
func (s *state) receiveObject(rec *record, outer *node, object *request.JSON) {
	prefix := ""
	if outer != nil {
		prefix = outer.prefix
	}
	for i := range object.Members {
		key, value := prefix+object.Members[i].Name, &object.Members[i].Value
		n, _ := rec.scope.resolve(key)
		if group := rec.scope.groups[key]; group != nil && group != outer && (value.Kind == request.Object || n == nil) {
			n = group
		}
		switch {
		case n == nil || !n.inside(outer):
		case n.Kind == decl.Group:
			s.recognised = true
			s.receiveGroup(place{rec, n}, value)
		default:
			if p, ok := s.route(rec, key); ok {
				s.receiveValue(p, value)
			}
		}
	}
}

// inside reports whether group, which is nil for any, is around n.
func (n *node) inside(group *node) bool {
	return n.parent == group || n.parent != nil && n.parent.inside(group)
}

func (s *state) receiveGroup(p place, value *request.JSON) {
	p.data().set(null, value.Kind == request.Null)
	switch value.Kind {
	case request.Object:
		s.receiveObject(p.rec, p.node, value)
	case request.Null:
		for _, n := range p.children {
			if child := (place{p.rec, n}); n.Kind == decl.Group {
				s.receiveGroup(child, value)
			} else if n.Kind.IsField() || n.Kind == decl.Repeat {
				s.receiveValue(child, value)
			}
		}
	default:
		p.data().fault = wrongType
	}
}

// receiveValue replaces whatever an earlier member of the same name left at p.
func (s *state) receiveValue(p place, value *request.JSON) {
	c := p.data()
	if *c = (cell{marks: present}); p.Kind == decl.Repeat {
		*p.rowList() = rowList{}
	}
	switch {
	case value.Kind == request.Null, p.Kind == decl.File && value.Kind == request.Array && len(value.Items) == 0:
		c.marks |= null | complete
	case p.Kind == decl.Repeat:
		s.receiveRows(p, value)
	case value.Kind == request.Array && (p.IsList() || p.converter != nil):
		for i := range value.Items {
			s.receiveText(p, &value.Items[i])
		}
	default:
		s.receiveText(p, value)
	}
}

func (s *state) receiveText(p place, value *request.JSON) {
	c, text := p.data(), value.Text
	switch value.Kind {
	case request.Null, request.Array, request.Object:
		c.fault = wrongType
		return
	case request.Bool:
		if p.Kind == decl.Input && p.Type != "hidden" && p.Type != "" {
			c.fault = wrongType
		}
	case request.Number:
		if p.Regional && p.checks.Scale == htmlvalue.Number { // JSON's numbers are the same in every region.
			text = s.subject.Locale.Regional(htmlvalue.Number, text)
		}
	}
	c.sent = append(c.sent, text)
}

func (s *state) receiveRows(list place, value *request.JSON) {
	if value.Kind != request.Array {
		list.data().fault = wrongType
		return
	}
	list.data().marks |= complete
	for i := range value.Items {
		item, row := &value.Items[i], s.postedRow(list, strconv.Itoa(i))
		switch plain := list.row.plain; {
		case row == nil:
			return
		case item.Kind == request.Object:
			s.receiveObject(row, nil, item)
		case plain != nil:
			s.receiveValue(place{row, plain}, item)
		default:
			list.data().fault = wrongType
		}
	}
}
