package submission

import (
	"slices"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// A form reads some tags more harshly than the validator does: "required" refuses a space, and a
// derived Email has the browser's grammar. That suits what a user types, but a record that the
// validator passes must be saved untouched. So a stored value that fails is shown to the validator.

// derivedCodes are those of the rules that stand for a tag and can refuse what it passes.
var derivedCodes = []string{"required", "minlength", "maxlength", "min", "max", "mincount", "maxcount", "email", "url"}

// doubtDerivedRules notes the stored values that have failed a rule made from their tag.
func (r *tagRun) doubtDerivedRules() {
	if r.source != fromStored {
		return
	}
	r.Root.Each(func(f Field) {
		failure := f.state().failure
		if failure == nil || !f.Tagging.Derived || !slices.Contains(derivedCodes, failure.Code) {
			return
		}
		switch {
		case f.Tagging.KeyRequired && !r.isFilled(f): // That rule is not the validator's.
		case f.Tagging.Strict && f.holdsStoredValue() && r.isSubject(f):
			f.state().failure = nil // The whole tag is about to run.
		default:
			r.doubt(f)
		}
	})
}

// doubt notes f, which has just failed, if it holds its stored value. A box that must be ticked stays so.
func (r *tagRun) doubt(f Field) {
	mustBeTicked := f.Kind == decl.Checkbox && f.state().failure.Code == "required" && f.stored() != nil && !f.stored().isZero()
	if f.holdsStoredValue() && !f.IsSecret() && !mustBeTicked {
		r.doubtful = append(r.doubtful, f)
	}
}

// holdsStoredValue reports whether f is as Edit was given it, with all that is inside it.
func (f Field) holdsStoredValue() bool { return f.stored() != nil && !f.contains((*state).isChanged) }

// excuseStoredValues clears the failure of each doubtful field that the validator passes.
func (r *tagRun) excuseStoredValues() {
	if len(r.doubtful) == 0 || r.err != nil || !bind.Peek(r.value).IsValid() {
		return
	}
	places := r.indexPlaces()
	byField := places.byField()
	doubtful := slices.DeleteFunc(r.doubtful, func(f Field) bool {
		p := byField[f]
		return p == nil || !p.tagged.Legible || wouldTrip(p.tagged, f) || !r.untouched && p.isInRowWithoutDive()
	})
	if r.doubtful = nil; len(doubtful) == 0 {
		return
	}
	for _, f := range doubtful {
		byField[f].want()
	}
	reports, err := r.Tags.Engine.Validate(r.Context(), r.value, places.wants)
	if err != nil {
		return // The validator cannot run on this value, so it passes nothing.
	}
	for _, report := range reports {
		p, _ := places.nearest(report.Path)
		p.refused = true
	}
	for _, f := range doubtful {
		if !byField[f].isRefused() {
			f.state().failure = nil
		}
	}
}

// isInRowWithoutDive reports whether the validator passes p only because it never looks
// there. A form does look, and lets such a row be only when nothing at all has changed.
func (p *place) isInRowWithoutDive() bool {
	for outer := p.outer; outer != nil; outer = outer.outer {
		isList := outer.tagged != nil && outer.field.IsRepeat() && outer.outer.field != outer.field
		if isList && !outer.tagged.Dives {
			return true
		}
	}
	return false
}

// isRefused reports whether the validator refused p, or stopped short of it at a place around it.
func (p *place) isRefused() bool { return p.refused || p.outer != nil && p.outer.isRefused() }
