package submission

import (
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/plan"
)

// A binder writes the fields that have passed into a value.
type binder struct {
	location *time.Location
	json     jsonValues
	// clearKeptPasswords makes a value for checks, which must not see a stored password.
	clearKeptPasswords bool
}

func (s *Submission) bind() {
	binder{location: s.Location, json: s.jsonValues()}.record(&s.Root, s.value)
}

// bindForChecks binds the value, and returns the one that tags and checks may see.
func (s *Submission) bindForChecks() (checked reflect.Value) {
	checked = s.value
	hasChecks := s.Tags != nil || len(s.Checks) > 0
	if s.source == fromStored && s.HasSecrets && hasChecks {
		checked = reflect.New(s.value.Type()).Elem()
		checked.Set(s.value)
		binder{location: s.Location, json: s.jsonValues(), clearKeptPasswords: true}.record(&s.Root, checked)
	}
	s.bind()
	return checked
}

func (b binder) record(rec *Record, dst reflect.Value) { b.nodes(rec, rec.Scope.Top, bind.Open(dst)) }

func (b binder) nodes(rec *Record, nodes []*plan.Node, container reflect.Value) {
	for _, n := range nodes {
		f := Field{rec, n}
		switch {
		case n.IsVisualGroup():
			b.nodes(rec, n.Children, container)
		case n.Slot == nil:
		case n.Converter != nil && n.Slot.Direct() && !b.clearKeptPasswords: // Most fields.
			if f.state().isReadyToBind() {
				b.field(f, container.Field(n.Slot.Field.Index[0]))
			}
		case !f.leavesPointerNil(container) && b.hasWork(f):
			dst := n.Slot.Begin(container)
			b.set(f, dst)
			n.Slot.End(container, dst)
		}
	}
}

func (s *state) isReadyToBind() bool {
	return s.isToBind() && s.relevance != inapplicable && s.failure == nil
}

// leavesPointerNil reports whether f is at or behind a nil pointer, with nothing entered behind it.
func (f Field) leavesPointerNil(container reflect.Value) bool {
	if !f.IsGroup() && !f.Slot.Embedded() {
		return false
	}
	entered := func(n *plan.Node) bool { return Field{f.Record, n}.contains((*state).isChanged) }
	current := f.Slot.Get(container)
	if f.Slot.Embedded() && !current.IsValid() {
		return !slices.ContainsFunc(f.EmbeddedWith, entered) && !f.fillsEmbeddedPointer()
	}
	isNilGroup := f.IsGroup() && current.Kind() == reflect.Pointer && current.IsNil()
	return isNilGroup && !entered(f.Node)
}

// hasWork reports whether f has anything to write.
func (b binder) hasWork(f Field) bool {
	st := f.state()
	switch {
	case f.IsGroup():
		return b.clearKeptPasswords || f.contains((*state).isToBind)
	case f.IsRepeat(): // Its rows are bound even when their number is wrong.
		return b.clearKeptPasswords || st.relevance != inapplicable && st.isToBind()
	}
	return st.isReadyToBind() || b.clearKeptPasswords && f.IsSecret()
}

func (b binder) set(f Field, dst reflect.Value) {
	st := f.state()
	switch {
	case f.IsGroup() && f.isClearedGroup() && dst.Kind() != reflect.Struct:
		dst.SetZero()
		st.effect = effectIf(f.stored() != nil && !f.stored().isZero())
	case f.IsGroup() && dst.Kind() == reflect.Pointer && dst.IsNil() && !f.contains((*state).isChanged):
		// Only the embedded struct around it had to be made.
	case f.IsGroup():
		b.nodes(f.Record, f.Children, bind.Open(dst))
	case f.IsRepeat():
		b.rows(f, dst)
	case !st.isToBind() || st.relevance == inapplicable: // A kept password, here to be cleared.
		dst.SetZero()
	default:
		b.field(f, dst)
	}
}

// isClearedGroup reports whether a JSON null removes a group. It cannot when something inside must stay.
func (f Field) isClearedGroup() bool {
	st := f.state()
	if st.presence != asNull || st.relevance == inapplicable {
		return false
	}
	return !f.contains((*state).isKept) && !f.holdsGuardedValue()
}

func effectIf(changed bool) effect {
	if changed {
		return newValue
	}
	return sameValue
}

func (b binder) field(f Field, dst reflect.Value) {
	st, stored := f.state(), f.stored()
	if st.isCleared() {
		f.Converter.Clear(dst)
		return
	}
	if b.json != nil {
		if when, ok := b.json.instant(f); ok { // Whether it is a change is known, and its text could not tell.
			st.failure = f.Converter.Set(dst, &st.value, zoneOf(when, b.location))
			return
		}
	}
	st.failure = f.Converter.Set(dst, &st.value, b.location)
	if st.failure != nil || stored == nil || f.WriteOnly {
		return
	}
	now := htmlValue(f.Node, dst, b.location)
	sameText := now.Text == stored.value.Text && slices.Equal(now.List(), stored.value.List())
	st.effect = effectIf(!sameText || dst.IsZero() != stored.isZero())
}

func (b binder) rows(list Field, dst reflect.Value) {
	records := list.Rows()
	if list.state().relevance == inapplicable { // It stays as stored, and is here for its passwords.
		if records = list.loadedRows(); len(records) == 0 {
			return
		}
	}
	if len(records) == 0 {
		inMap := dst.Kind() == reflect.Interface
		isNewEntry := inMap && list.stored() == nil
		if !list.state().isChanged() && !isNewEntry {
			return // Nil stays nil, and empty stays empty.
		}
		if !inMap {
			dst.SetZero()
			return
		}
	}
	rows := reflect.MakeSlice(list.RowsType, len(records), len(records))
	for i, row := range records {
		b.row(row, rows.Index(i))
	}
	bind.SetRows(dst, rows)
}

func (b binder) row(row *Record, dst reflect.Value) {
	if row.stored != nil {
		bind.SetRow(dst, row.stored.source())
		if dst.Kind() == reflect.Pointer && dst.IsNil() && !row.contains((*state).isChanged) {
			return // A nil row stays nil until something is entered in it.
		}
	}
	plain := Field{row, row.Scope.PlainValue}
	if plain.Node == nil {
		b.record(row, dst)
	} else if b.hasWork(plain) {
		b.set(plain, dst)
	}
}
