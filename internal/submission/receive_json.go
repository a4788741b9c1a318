package submission

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

var wrongType = decl.Fail("type")

// receiveDocument receives a JSON body.
func (s *Submission) receiveDocument(body *request.Body) {
	extras := s.needExtras()
	extras.jsonTexts = make([]string, body.Scalars)
	if s.source == fromStored {
		extras.jsonValues = make(jsonValues, body.Scalars)
	}
	s.receiveObject(&s.Root, nil, body.JSON)
}

// receiveObject puts the members of a JSON object into fields. outer is the group that it is for, or nil.
func (s *Submission) receiveObject(rec *Record, outer *plan.Node, object *request.JSON) {
	var aliased []aliasedMember
	for i := range object.Members {
		key, value := object.Members[i].Name, &object.Members[i].Value
		if n := s.nodeForText(rec.Scope, outer, key, value); n != nil {
			s.receiveText(s.arrive(rec, n), value)
			continue
		}
		if outer != nil {
			key = outer.KeyPrefix + key
		}
		n, indexes := rec.Scope.Resolve(key, make([]string, 0, usualDepth))
		if group := memberGroup(rec.Scope, outer, key); group != nil && (n == nil || value.Kind == request.Object) {
			n = group // Where a Prefix gives a group and a field one key, an object is the group's.
		}
		switch {
		case n == nil || !n.IsInside(outer):
			table := s.JSONAliases(cmp.Or(outer, rec.Scope.Repeat))
			aliased = aliasedMembers(slices.Grow(aliased, len(object.Members)-i), table, &object.Members[i])
		case !s.Allows(n):
		case n.IsGroup():
			s.recognised = true
			s.receiveGroup(Field{rec, n}, value)
		default:
			if f, ok := s.routeTo(rec, n, indexes); ok {
				s.receiveJSON(f, value)
			}
		}
	}
	if len(aliased) > 0 {
		s.receiveAliasedMembers(rec, aliased)
	}
}

// memberGroup returns the group inside outer that has key, or nil.
func memberGroup(scope *plan.Scope, outer *plan.Node, key string) *plan.Node {
	if len(scope.Groups) == 0 || scope.Groups[key] == outer {
		return nil
	}
	return scope.Groups[key]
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

// nodeForText returns the field that takes a member as text, as most do, or nil.
func (s *Submission) nodeForText(scope *plan.Scope, outer *plan.Node, name string, value *request.JSON) *plan.Node {
	if value.Kind != request.String && value.Kind != request.Number {
		return nil
	}
	if outer != nil {
		name = outer.KeyPrefix + name
	}
	if n := scope.Find(name); n != nil && n.TakesJSONAsText && n.IsInside(outer) && s.Allows(n) {
		return n
	}
	return nil
}

// receiveText is a quick [Submission.receiveJSON] for a field that takes value as text.
func (s *Submission) receiveText(f Field, value *request.JSON) {
	*f.state() = state{presence: present, sent: append(s.roomIfNone(nil), value.Text)}
	s.noteJSON(f, value)
}

// receiveJSON replaces whatever an earlier member of the same name left at f.
func (s *Submission) receiveJSON(f Field, value *request.JSON) {
	if f.IsFlag() {
		f.setFlagText(value.Text)
		return
	}
	st := f.state()
	*st = state{presence: present}
	if f.IsRepeat() {
		f.dropRows()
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
	extras := s.extras
	if sent != nil || len(extras.jsonTexts) == 0 {
		return sent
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
	s.expectRowsWithinLimit(list, len(value.Items))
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
