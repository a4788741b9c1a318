package render

import (
	"slices"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/submission"
)

// A frame is one field being rendered.
type frame struct {
	submission.Field
	view   decl.View
	memos  *nodeMemos // nil when the markup must be written afresh
	hints  []string   // what the control adds to the declared hint
	room   [1]string  // for the view's text
	isCell bool       // it has a column of a table to itself
	// isOutermost reports that nothing around it is being rendered with it.
	isOutermost bool
}

// enter returns a frame for field, which is valid until the matching leave.
func (r *renderer) enter(field submission.Field) *frame {
	if r.depth == len(r.frames) {
		r.frames = append(r.frames, new(frame))
	}
	f := r.frames[r.depth]
	r.depth++
	r.describe(f, field)
	return f
}

func (r *renderer) leave() { r.depth-- }

// describe fills f with all that field's control needs to draw itself.
func (r *renderer) describe(f *frame, field submission.Field) {
	*f = frame{Field: field, isOutermost: r.depth <= 1}
	v, style := &f.view, &r.style.nodes[field.Serial]
	v.Context, v.Words = r.ctx, &r.Env
	v.Checks, v.Classes = r.ChecksOf(f.Node), &style.classes
	if style.unmarkedClasses != nil && f.isSparedRequired() {
		v.Classes = style.unmarkedClasses
	}
	v.Key, v.ID = r.names(field)
	v.Invalid, v.Suspect = f.HasError(), f.MayBeMalformed()
	v.Disabled, v.ReadOnly = f.IsDisabled, f.IsReadOnlyNow()
	v.OfStoredValue = f.HasStoredValue()
	v.Texts = r.Texts(field, f.room[:0])
	v.Optional = f.DependsOnCondition() || f.IsFile() && f.HoldsFiles() || f.MayStayBlank()
	switch {
	case f.Lookup != nil:
		r.describeLookup(f)
	case f.Options != nil:
		r.describeOptions(f)
	case f.Output != nil:
		r.describeOutput(f)
	}
	if f.Record == r.tableRow {
		r.describeCell(f, style)
	}
	if f.Node == r.MainButton && r.HasNamelessButton() {
		v.Key = decl.Name{}
	}
	if r.focusRow == f.Record && takesFocus(field) {
		v.Autofocus, r.focusRow = true, nil
	}
	if style.hinter != nil {
		f.hints = style.hinter.Hints(v)
	}
	v.HasHint = f.Hint != "" || f.RichHint != nil || len(f.hints) > 0 || f.IsFile() && r.hasFileHints(field)
	r.giveMemos(f, style)
}

func takesFocus(f submission.Field) bool { return f.IsField() && !f.IsHidden() && !f.IsLocked() }

func (r *renderer) describeOptions(f *frame) {
	v := &f.view
	v.Options, v.Stored = r.OptionsOf(f.Field), f.StoredOptions()
	if f.OptionsSource != nil && !f.Applies() && !f.Related(f.OptionsSource).Applies() {
		// Its options cannot be loaded, and its choice must be there if it applies again.
		chosen := slices.DeleteFunc(slices.Concat(v.Stored, v.Texts), func(value string) bool { return value == "" })
		v.Stored = slices.Compact(slices.Sorted(slices.Values(chosen)))
	}
	if !r.sub.HasRequest() { // Only Edit would accept a value that is not offered at all.
		v.Stored = slices.DeleteFunc(slices.Clone(v.Stored), func(value string) bool {
			_, offered := v.Options.Find(value)
			return !offered
		})
	}
}

// control writes the control itself.
func (r *renderer) control(f *frame) {
	if f.IsContainer() {
		f.view.Body = func(*htmlbuilder.Builder) { r.contents(f.Field) }
	}
	if f.IsClearedByAbsence() {
		r.noteOffered(f.Field)
	}
	f.Widget.Render(&r.b, opaque.Wrap[controls.View](&f.view))
	if f.IsFile() {
		r.fileList(f.Field)
	}
	if f.OptionsSource != nil && f.reloadsOptions() {
		// Without the script, this is how the options follow their field.
		r.openSignalButton(plan.UpdateKey, f.view.Key.String()).Flag("data-fw-update", true)
		r.b.Text(r.Word(&decl.Failure{Message: locale.Message{ID: "text.update"}}, f.Title())).Close("button")
	}
}

// contents writes what is inside a group or list.
func (r *renderer) contents(f submission.Field) {
	if f.IsRepeat() {
		r.rows(f)
	} else {
		r.nodes(f.Record, f.Children)
	}
}
