package decl

import (
	"context"
	"strings"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/locale"
)

// A View is one control as one request shows it.
type View struct {
	Context context.Context
	Words   Words
	Checks  *Checks
	Classes *Classes

	Key, ID Name
	Texts   []string // as typed, or as a stored value is shown
	Options *Options
	Stored  []string    // options that stay selectable because they are stored
	Lookup  *LookupView // nil for other controls

	// Beside is the ids of what a control writes next to its box to describe it, such as a unit.
	Beside string
	// RowName ends its label in a row of a table, where no fieldset names the row.
	RowName string

	Invalid, HasHint   bool
	Disabled, ReadOnly bool
	// OfStoredValue reports that Edit or Fill was given a value for the field, even a blank one.
	OfStoredValue bool
	// Optional withholds the required attribute: a condition decides, or a stored file will do.
	Optional  bool
	Autofocus bool
	// Suspect reports that Texts may not be in the control's format, whether or not an error is shown.
	Suspect bool

	// Memo holds the markup that the above cannot change, apart from Texts and Holes.
	// It is nil when there is none.
	Memo  *ControlMemo
	Holes Holes
	// FieldAttrs are those of the element around the field. Only a view for hand-written markup has them.
	FieldAttrs Attrs
	// Body writes the controls inside a group or list of rows.
	Body func(b *htmlbuilder.Builder)
}

// A Name is a key or an id. It is kept in two parts, as replayed markup needs only the first.
type Name struct {
	Prefix string // a row's or an instance's
	Rest   string // the same in every request
}

func (n Name) String() string { return n.Prefix + n.Rest }

// Words gives text in the request's language.
type Words interface {
	locale.Sayer
	// Own translates text that the application declared.
	Own(text string) string
	Locale() *locale.Locale
}

// An id is made of segments joined by "--", and its parts add "__" and a word.
// Segments hold neither, so no two ids are alike.
const (
	IDSeparator = "--"
	PartID      = "__"
	FieldID     = PartID + "field"
	HintID      = PartID + "hint"
	ErrorID     = PartID + "error"
)

// DescribedBy returns the ids of what describes the control.
func (v *View) DescribedBy() string {
	var ids []string
	if v.Beside != "" {
		ids = append(ids, v.Beside)
	}
	if v.HasHint {
		ids = append(ids, v.ID.String()+HintID)
	}
	if v.Invalid {
		ids = append(ids, v.ID.String()+ErrorID)
	}
	if own := v.Checks.Control.DescribedBy; own != "" {
		ids = append(ids, own)
	}
	return strings.Join(ids, " ")
}

// WriteLabel writes the content of the control's label.
func (v *View) WriteLabel(b *htmlbuilder.Builder) {
	if control := v.Checks.Control; control.RichLabel != nil {
		b.Fail(control.RichLabel.Render(v.Context, b.RawWriter()))
	} else {
		b.Text(v.Words.Own(control.Label))
	}
}
