package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/opaque"
)

// A frame is one place being rendered.
type frame struct {
	place
	look  *nodeLook
	memos *nodeMemos // nil when the markup must be written afresh
	view  decl.View
	notes []string // what Formwork adds to the hint
	room  [1]string
}

func (r *renderer) enter(p place) *frame {
	if r.depth == len(r.frames) {
		r.frames = append(r.frames, new(frame))
	}
	f := r.frames[r.depth]
	r.depth++
	r.describe(f, p)
	return f
}

func (r *renderer) leave() { r.depth-- }

func (r *renderer) describe(f *frame, p place) {
	c, v := p.data(), &f.view
	*f = frame{place: p, look: &r.look.nodes[p.serial]}
	if p.Regional || p.Kind == decl.File {
		f.notes = r.notes(p)
	}
	v.Context, v.Words, v.Checks, v.Classes = r.ctx, (*words)(&r.env), r.checksOf(p.node), &f.look.control
	v.Key, v.ID = r.names(p)
	v.Invalid, v.HasHint = c.is(invalid), p.Hint != "" || p.RichHint != nil || len(f.notes) > 0
	v.Disabled, v.ReadOnly, v.Optional = p.disabled, p.readOnly, p.dependent() || len(p.storedFiles()) > 0
	v.Suspect = c.fault != nil || c.is(idle)
	v.Texts = r.texts(p.node, c, &f.room)
	if p.Options != nil {
		v.Options, v.Stored = r.optionsOf(p), p.storedOptions()
		if r.s.detached { // Only Edit would accept a value that is not offered at all.
			v.Stored = slices.DeleteFunc(slices.Clone(v.Stored), func(value string) bool {
				_, offered := v.Options.Find(value)
				return !offered
			})
		}
	}
	if p.node == r.main && r.namelessButton() {
		v.Key = ""
	}
	if r.focus == p.rec && p.Kind.IsField() && p.Type != "hidden" && !p.locked() {
		v.Autofocus, r.focus = true, nil
	}
	if f.memos = r.memosOf(p); f.memos != nil {
		v.Memo = &f.memos.control
	}
}

// names returns p's key and id, working out those of a row once for all its controls.
func (r *renderer) names(p place) (key, id string) {
	if p.rec.parent == nil {
		return p.key, p.id
	}
	row := r.namesOf(p.rec)
	both := row.keyPrefix + p.key + row.id + p.id // In one allocation.
	split := len(row.keyPrefix) + len(p.key)
	return both[:split], both[split:]
}

func (r *renderer) namesOf(row *record) *rowNames {
	if r.row.rec != row {
		r.row = rowNames{row, row.keyPrefix(), row.id(), strconv.Itoa(row.index + 1)}
	}
	return &r.row
}

type rowNames struct {
	rec                   *record
	keyPrefix, id, number string
}

func (r *renderer) memosOf(p place) *nodeMemos {
	memos := r.look.nodes[p.serial].memos
	switch {
	case memos == nil || r.translator != nil || r.multipart && p.dependent(): // It may depend on a stored file.
		return nil
	case p.data().is(invalid):
		return &memos[1]
	}
	return &memos[0]
}

// storedFiles returns the names of the files that an empty picker would keep.
func (p place) storedFiles() []string {
	if p.Kind != decl.File || p.rec.stored == nil {
		return nil
	}
	return p.storedData().value.List()
}

func (r *renderer) notes(p place) (notes []string) {
	if scale := p.checks.Scale; p.Regional && scale != 0 {
		id := "text.format"
		if scale == htmlvalue.Number {
			id = "text.example"
		}
		notes = append(notes, r.say(&locale.Message{ID: id, Params: []locale.Param{{Name: "format", Kind: locale.Hint, Scale: scale}}}))
	}
	if names := strings.Join(p.storedFiles(), ", "); names != "" {
		notes = append(notes, r.say(&locale.Message{ID: "text.file.current", Params: []locale.Param{{Name: "file", Value: names}}}))
	}
	if c := p.data(); c.value.Files() != nil {
		notes = append(notes, r.say(&locale.Message{ID: "text.file.again"}))
	}
	return notes
}

// control writes the control itself.
func (r *renderer) control(f *frame) {
	if f.Kind == decl.Group || f.Kind == decl.Repeat {
		f.view.Body = func(*htmlbuilder.Builder) { r.body(f.place) }
	}
	f.control.Render(&r.b, opaque.Wrap[controls.View](&f.view))
	if f.optionsBy != nil && !f.locked() {
		// Without the script, this is how the options follow their field.
		r.openSignal(updateKey, f.view.Key).Flag("data-fw-update", true)
		r.b.Text(r.word(&decl.Failure{Message: locale.Message{ID: "text.update"}}, f.label())).Close("button")
	}
}

// openSignal starts a button that submits one of the form's own keys.
func (r *renderer) openSignal(key, value string) *htmlbuilder.Builder {
	r.b.Open("button").Attr("type", "submit").Attr("name", key).Attr("value", value)
	return r.b.OptionalAttr("class", r.look.SecondaryButton).Flag("formnovalidate", true)
}
