package submission

import (
	"reflect"
	"slices"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/tags"
)

// A tagRun checks one bound value against its validate tags.
type tagRun struct {
	*Submission
	value reflect.Value
	// untouched reports that the request changes nothing of a stored value.
	untouched bool

	crossings []crossing
	structs   []pendingStruct
	current   *Record // that of the field whose tag is running

	places   *placeIndex // nil until the validator runs on the whole value
	doubtful []Field     // those that failed with their stored values
}

// A crossing is a tag that names another field, waiting for its turn.
type crossing struct {
	field   Field
	check   *tags.Check
	input   tags.Input
	failure *decl.Failure
}

// checkTags runs after binding, and leaves failures in the fields. Tags that name other fields wait until
// every field's own have run, and do not see each other's failures, so the fields' order decides nothing.
func (s *Submission) checkTags(value reflect.Value) {
	r := &tagRun{Submission: s, value: value, untouched: s.source == fromStored && !s.Root.contains((*state).isChanged)}
	r.doubtDerivedRules()
	r.excuseStoredValues()
	r.visitSet(s.Tags.Root, &s.Root, Field{}, value)
	r.excuseStoredValues()
	r.runCrossings()
	r.excuseStoredValues()
	if s.Tags.RunsValidator && s.err == nil {
		r.runValidator()
	}
	if !s.checksWholeValue() {
		return // A struct-level validation may read pages that the user has yet to reach.
	}
	for _, pending := range r.structs {
		r.runStructLevel(pending)
	}
}

// isSubject reports whether tags concern f in this request.
func (r *tagRun) isSubject(f Field) bool {
	return r.isOrdinary(f) || f.Applies() && !r.isExempt(f) && r.checksFully(f)
}

// canFail reports whether a tag may give f a failure.
func (r *tagRun) canFail(f Field) bool {
	return r.err == nil && f.state().failure == nil && r.isSubject(f)
}

// fail gives f a tag's failure, which may be nil.
func (r *tagRun) fail(f Field, failure *decl.Failure) {
	if failure != nil && f.state().failure == nil {
		f.state().failure = failure
		r.doubt(f)
	}
}

func (r *tagRun) visitSet(set *plan.TaggedSet, rec *Record, owner Field, value reflect.Value) {
	r.queueStructs(set, rec, owner, value)
	holder, _ := structAt(value, nil, set.Type)
	for _, t := range set.Members {
		isSkipped := func(e plan.Embedder) bool { return r.skipsEmbedded(t, e, set, rec, value) }
		hasNothingLeft := t.Check == nil && t.IsField() // Rules stand for all of its tag.
		if hasNothingLeft || slices.ContainsFunc(t.Embedders, isSkipped) {
			continue
		}
		var parent reflect.Value
		if len(t.ParentIndex) > 0 {
			parent, _ = structAt(value, t.ParentIndex, t.ParentType)
		} else if t.ParentType != nil {
			parent = holder
		}
		r.visit(t, Field{rec, t.Node}, t.Slot.Get(value), parent)
	}
}

// skipsEmbedded reports whether the embedded struct e of value is empty, in a way that spares t its tags.
func (r *tagRun) skipsEmbedded(t *plan.Tagged, e plan.Embedder, set *plan.TaggedSet, rec *Record, value reflect.Value) bool {
	if holder := bind.Peek(value); holder.IsValid() {
		embedded, _ := holder.FieldByIndexErr(e.Index) // The zero Value behind a nil pointer.
		if t.Strict && !bind.Peek(embedded).IsValid() || e.Omit != tags.OmitNothing && bind.Peek(embedded).IsValid() && isOmitted(e.Omit, embedded) {
			return true
		}
	}
	if t.Strict || e.Omit == tags.OmitNothing {
		return false
	}
	isFilled := func(n *plan.Node) bool {
		return plan.HasPrefix(n.Slot.Field.Index, e.Index) && r.isFilled(Field{rec, n})
	}
	return !slices.ContainsFunc(set.Nodes, isFilled)
}

// isOmitted reports whether omit skips an embedded struct that exists.
func isOmitted(omit tags.Omit, embedded reflect.Value) bool {
	return omit == tags.OmitZero && bind.Peek(embedded).IsZero() || omit == tags.OmitEmpty && embedded.IsZero()
}

func (r *tagRun) visit(t *plan.Tagged, f Field, value, parent reflect.Value) {
	if r.err != nil || !r.isSubject(f) {
		return
	}
	input := tags.Input{Context: r.Context(), Value: value, Parent: parent, Filled: r.isFilled(f)}
	switch {
	case f.IsGroup():
		if t.Inside != nil && r.entersGroup(t, input) {
			r.visitSet(t.Inside, f.Record, f, value)
		}
		if hasFailure(f) {
			return
		}
		if f.Tagging.KeyRequired && !input.Filled {
			f.state().failure = tags.Missing(f.Control)
		}
	case f.IsRepeat():
		r.visitRows(t, f, bind.Peek(value), parent)
		input.Incomplete = hasFailure(f)
		if !bind.Peek(value).IsValid() && t.Omit == tags.OmitNothing {
			input.Value = reflect.Zero(f.RowsType)
		}
	}
	r.runOwn(t, f, input)
}

// entersGroup reports whether the tags inside a group run. An absent
// group is optional, but one that is required shows what to fill in.
func (r *tagRun) entersGroup(t *plan.Tagged, group tags.Input) bool {
	if t.Check != nil && t.Check.Required() {
		return true
	}
	isNil := group.Value.Kind() == reflect.Pointer && group.Value.IsNil()
	switch {
	case isNil:
		return group.Filled && !t.Strict
	case r.Tags.Engine.Omits(t.Omit, group.Value):
		return false
	}
	return t.Strict || group.Filled || t.Omit == tags.OmitNothing
}

func (r *tagRun) visitRows(t *plan.Tagged, list Field, rows, parent reflect.Value) {
	if rows.Kind() != reflect.Slice || !t.Dives && r.untouched {
		return
	}
	for i, row := range list.Rows()[:min(len(list.Rows()), rows.Len())] {
		value := rows.Index(i)
		if t.Inside != nil && bind.Peek(value).IsValid() && !r.Tags.Engine.Omits(t.RowOmit, value) {
			r.visitSet(t.Inside, row, list, value)
		}
		switch {
		case t.Item == nil:
		case t.Item.Node != t.Node:
			r.visit(t.Item, Field{row, t.Item.Node}, value, parent)
		case (t.Strict || !row.kept) && !rowHasFailure(row):
			r.runOwn(t.Item, list, tags.Input{Context: r.Context(), Value: value, Parent: parent, Filled: true})
		}
	}
}

// runOwn runs what needs no other field, and queues the rest. Unless its
// tag is strict, a kept value is held only to what the request could have broken.
func (r *tagRun) runOwn(t *plan.Tagged, f Field, input tags.Input) {
	if t.Check == nil || !r.canFail(f) || r.keepsPassword(t, f) {
		return
	}
	st := f.state()
	switch {
	case t.Check.Lacks(input), r.looksBlank(t, f):
		r.fail(f, tags.Missing(f.Control))
		return
	case r.leavesToValidator(t, f):
		if t.Check.HasURLTerm() && f.contains((*state).isChanged) {
			st.failure = t.Check.RefuseScript(input.Value)
		}
		return
	case t.Strict, !st.isKept(), f.IsRepeat() && !input.Filled:
		r.fail(f, r.userMistake(f.Node, t.Check.Own(input)))
	}
	if t.Check.Crosses() {
		r.crossings = append(r.crossings, crossing{field: f, check: t.Check, input: input})
	}
}

// looksBlank reports whether a required field holds only what cannot be seen, such as a zero-width space.
func (r *tagRun) looksBlank(t *plan.Tagged, f Field) bool {
	if !t.Check.Required() || t.RequiredTest == nil || f.Value().IsBlank() {
		return false
	}
	return t.RequiredTest(r.subjectFor(f.Checks, f.Value())) != nil
}

// keepsPassword reports whether f is a password under strict tags that was left blank to keep the
// stored one, which no tag sees. It must still confirm another password that has changed.
func (r *tagRun) keepsPassword(t *plan.Tagged, f Field) bool {
	if !t.Strict || !f.isKeptSecret() || t.Check == nil {
		return false
	}
	isNewPassword := func(id int) bool {
		other := f.Related(r.Tags.Others[id])
		return other.IsSecret() && other.state().isChanged()
	}
	hasNothingToHide := f.stored().isZero() && !t.Check.Required()
	return !hasNothingToHide && !slices.ContainsFunc(t.Check.Names(), isNewPassword)
}

func (f Field) isKeptSecret() bool { return f.IsSecret() && f.state().isKept() && f.stored() != nil }

func (r *tagRun) runCrossings() {
	for i := range r.crossings {
		if c := &r.crossings[i]; r.canFail(c.field) {
			r.current, c.input.Others = c.field.Record, r
			c.failure = r.userMistake(c.field.Node, c.check.Cross(c.input))
		}
	}
	for _, c := range r.crossings {
		r.fail(c.field, c.failure)
	}
}

// Standing implements [tags.Others].
func (r *tagRun) Standing(id int) tags.Standing {
	switch f := r.current.Field(r.Tags.Others[id]); {
	case !f.Applies():
		return tags.Idle
	case !f.Exists():
		return tags.Forbidden
	case hasFailure(f), r.isAhead(f), r.isUnknown(f):
		return tags.Faulty
	case f.isKeptSecret() && !f.stored().isZero():
		return tags.KeptSecret
	case !r.isFilled(f):
		return tags.Blank
	case f.holdsStoredValue() && f.stored().isZero():
		return tags.StoredZero
	}
	return tags.Filled
}

// isFilled reports whether f, or something inside it, holds a value.
func (r *tagRun) isFilled(f Field) bool {
	st := f.state()
	switch {
	case !f.Applies():
		return false
	case f.IsRepeat():
		return len(f.Rows()) > 0
	case f.IsGroup():
		return slices.ContainsFunc(f.Children, func(n *plan.Node) bool { return r.isFilled(Field{f.Record, n}) })
	case st.isKept() && st.isZero() && !st.value.IsBlank():
		return r.fit(f.Node, st) != "" // A stored zero may stand for nothing entered.
	}
	return !st.value.IsBlank()
}

// hasFailure reports whether f, or something inside it, has a failure.
func hasFailure(f Field) bool {
	return f.state().failure != nil || slices.ContainsFunc(f.Rows(), rowHasFailure) || anyHasFailure(f.Record, f.Children)
}

func rowHasFailure(row *Record) bool { return anyHasFailure(row, row.Scope.Top) }

func anyHasFailure(rec *Record, nodes []*plan.Node) bool {
	return slices.ContainsFunc(nodes, func(n *plan.Node) bool { return hasFailure(Field{rec, n}) })
}
