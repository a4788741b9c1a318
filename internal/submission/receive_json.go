package submission

import (
	"cmp"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

var wrongType = decl.Fail("type")

// receiveObject puts the members of a JSON object into fields. outer is the group that it is for, or nil.
func (s *Submission) receiveObject(rec *Record, outer *plan.Node, object *request.JSON) {
	var aliased []aliasedMember
	for i := range object.Members {
		key, value := object.Members[i].Name, &object.Members[i].Value
		if outer != nil {
			key = outer.KeyPrefix + key
		}
		switch n, own := memberNode(rec.Scope, outer, key, value); {
		case n == nil || !n.IsInside(outer):
			table := s.JSONAliases(cmp.Or(outer, rec.Scope.Repeat))
			aliased = aliasedMembers(aliased, table, &object.Members[i])
		case !s.Allows(n):
		case n.IsGroup():
			s.recognised = true
			s.receiveGroup(Field{rec, n}, value)
		default:
			if f, ok := s.routeTo(rec, n, own); ok {
				s.receiveJSON(f, value)
			}
		}
	}
	if len(aliased) > 0 {
		s.receiveAliasedMembers(rec, aliased)
	}
}

// memberNode returns what a member is for, or nil, and its key in the form's own spelling.
// Where a Prefix gives a group and a field one key, an object is the group's.
func memberNode(scope *plan.Scope, outer *plan.Node, key string, value *request.JSON) (n *plan.Node, own string) {
	field, own := scope.Resolve(key)
	group := scope.Groups[key]
	if group == nil || group == outer || field != nil && value.Kind != request.Object {
		return field, own
	}
	return group, own
}

func (s *Submission) receiveGroup(group Field, value *request.JSON) {
	group.state().presence = present
	switch value.Kind {
	case request.Object:
		s.receiveObject(group.Record, group.Node, value)
	case request.Null:
		group.state().presence = asNull
		for _, n := range group.Children {
			if n.IsGroup() {
				s.receiveGroup(group.Related(n), value)
			} else if n.IsField() || n.IsRepeat() {
				s.receiveJSON(group.Related(n), value)
			}
		}
	default:
		group.state().failure = wrongType
	}
}

// receiveJSON replaces whatever an earlier member of the same name left at f.
func (s *Submission) receiveJSON(f Field, value *request.JSON) {
	st := f.state()
	*st = state{presence: present}
	if f.IsRepeat() {
		*f.rowList() = rowList{}
	}
	value = s.unwrapJSON(f, value)
	isArray := value.Kind == request.Array
	switch {
	case value.Kind == request.Null, f.IsFile() && isArray && len(value.Items) == 0:
		st.presence = asNull
	case f.IsRepeat():
		s.receiveRows(f, value)
	case isArray && (f.IsList() || f.SeveralTexts):
		for i := range value.Items {
			s.receiveScalar(f, &value.Items[i])
		}
	default:
		s.receiveScalar(f, value)
	}
}

func (s *Submission) receiveScalar(f Field, value *request.JSON) {
	st := f.state()
	switch value.Kind {
	case request.Null, request.Array, request.Object:
		st.failure = wrongType
		return
	}
	if texts, ok := s.marshalledTexts(f, value); ok {
		st.sent = append(st.sent, texts...)
		return
	}
	text, ok := value.Text, true
	if reader, reads := f.Codec.(decl.JSONReader); reads {
		text, ok = reader.ReadJSON(s.subjectFor(f.Checks, &st.value), value)
	}
	if !ok {
		st.failure = wrongType
	}
	st.sent = append(s.roomIfNone(st.sent), text)
}

// roomIfNone gives a field that has no texts yet room for one, out of an allocation that many share.
func (s *Submission) roomIfNone(sent []string) []string {
	if sent != nil {
		return sent
	}
	extras := s.needExtras()
	if len(extras.jsonTexts) == 0 {
		extras.jsonTexts = make([]string, 16)
	}
	sent, extras.jsonTexts = extras.jsonTexts[:0:1], extras.jsonTexts[1:]
	return sent
}

func (s *Submission) receiveRows(list Field, value *request.JSON) {
	if value.Kind != request.Array {
		list.state().failure = wrongType
		return
	}
	list.state().presence = asArray
	list.expectRows(min(len(value.Items), s.Limits.Rows-s.spentRows))
	for i := range value.Items {
		item, row := &value.Items[i], s.postedRow(list, strconv.Itoa(i))
		switch plain := list.Row.PlainValue; {
		case row == nil:
			return
		case item.Kind == request.Object && !isNullable(Field{row, plain}, item):
			s.receiveObject(row, nil, item)
		case plain != nil:
			s.receiveJSON(Field{row, plain}, item)
		default:
			list.state().failure = wrongType
		}
	}
}
