package submission

import (
	"fmt"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/tags"
)

// runValidator hands the whole value to the validator, for the strict tags that it judges.
func (r *tagRun) runValidator() {
	if !bind.Peek(r.value).IsValid() || setSurelyPasses(r.Tags.Root, r.value) {
		return
	}
	places := r.indexPlaces()
	for _, p := range places.all {
		if r.isJudged(p) {
			p.want()
		}
	}
	reports, err := r.Tags.Engine.Validate(r.Context(), r.value, places.wants)
	if err != nil {
		// A validation may have tripped over a field that failed to bind, and then the user has errors to correct first.
		if !rowHasFailure(&r.Root) && r.checksWholeValue() {
			r.err = ServerError(fmt.Errorf("form %q: validate tags: %w", r.Name, err))
		}
		return
	}
	// All are worded before any is given, so that they do not see each other.
	verdicts := make([]verdict, len(reports))
	for i, report := range reports {
		verdicts[i] = r.verdictOf(report)
	}
	for _, v := range verdicts {
		if v.failure != nil && r.canFail(v.field) {
			v.field.state().failure = v.failure
		}
	}
	for i, v := range verdicts {
		if v.fromStruct && r.checksWholeValue() {
			r.blame(reports[i], v.field)
		}
	}
}

// isJudged reports whether the validator has something to decide at p.
func (r *tagRun) isJudged(p *place) bool {
	if p.tagged == nil {
		return p.embeddedIn != nil && p.embeddedIn.Judged
	}
	return r.leavesToValidator(p.tagged, p.field) && (!p.isValue() || r.canFail(p.field) && !r.keepsPassword(p.tagged, p.field))
}

// leavesToValidator reports whether the validator judges f in this request. It
// cannot when f's tag names a field that the user, or any check, may not see.
func (r *tagRun) leavesToValidator(t *plan.Tagged, f Field) bool {
	if !t.IsJudged() || t.Check == nil || !f.IsField() {
		return t.IsJudged()
	}
	return !wouldTrip(t, f) && !slices.ContainsFunc(t.Check.Names(), func(id int) bool {
		other := f.Related(r.Tags.Others[id])
		return !other.Exists() || r.isAhead(other) || r.isUnknown(other) || other.isKeptSecret() && !other.stored().isZero()
	})
}

// wouldTrip reports whether f may be a nil that the validator would panic on.
func wouldTrip(t *plan.Tagged, f Field) bool {
	return t.TripsOnNil && f.Value().IsBlank() && (!f.holdsStoredValue() || f.stored().isZero())
}

// A verdict is what becomes of one of the validator's reports. The zero verdict drops it.
type verdict struct {
	field   Field
	failure *decl.Failure // of the field's own tag
	// fromStruct is true for a report by a struct around the field, whose zero value stands for the form.
	fromStruct bool
}

func (r *tagRun) verdictOf(report tags.Report) verdict {
	p, rest := r.places.nearest(report.Path)
	isItem := p.isValue() && strings.HasPrefix(rest, "[") && strings.HasSuffix(rest, "]")
	if p.tagged != nil && p.tagged.Check != nil && (rest == "" || isItem) {
		r.current = p.field.Record
		input := tags.Input{Filled: r.isFilled(p.field), Incomplete: !p.isValue() && hasFailure(p.field), Others: r}
		if failure, isOwn := p.tagged.Check.Word(report, isItem, input); isOwn {
			if !r.isJudged(p) {
				return verdict{}
			}
			return verdict{field: p.field, failure: failure}
		}
	}
	switch {
	case p.isValue() && rest != "" && r.isJudged(p): // From inside the field's own type.
		return verdict{field: p.field, failure: report.Failure(p.field.Control)}
	case p.embeddedIn != nil && rest == "": // From the tag of an embedded struct.
		return verdict{field: p.field, fromStruct: true}
	case p.tagged != nil && rest == "" && report.RefusesNilOutright() && r.isJudged(p):
		return verdict{field: p.field, failure: tags.Missing(p.field.Control)}
	case !r.Tags.Strict:
		return verdict{} // Struct-level validations run by themselves.
	}
	return r.structVerdict(report, p, rest)
}

// structVerdict places a struct-level report, whose path leads to p and then has rest left.
func (r *tagRun) structVerdict(report tags.Report, p *place, rest string) verdict {
	holder := p
	for holder.inside == nil {
		holder = holder.outer
	}
	switch {
	case !holder.complete:
		return verdict{} // A field that is not bound may have misled it.
	case p.isMap, p.inside == nil && p.field.IsRepeat() && p.field.Row.PlainValue != nil && rest != "" && p.tagged.Item != nil:
		return verdict{} // It is a dive's, about an entry or a row that tags do not concern.
	case p != holder:
		return verdict{field: p.field, fromStruct: true}
	}
	path, alias := tags.SplitPath(rest), tags.SplitPath(report.Alias)
	alias = alias[max(len(alias)-len(path), 0):]
	return verdict{field: p.inside.find(path, alias), fromStruct: true}
}
