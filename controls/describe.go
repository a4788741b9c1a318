package controls

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// mayBeInvisible finds all that [withoutInvisible] can drop.
const mayBeInvisible = `[\xAD` + "\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f" +
	"\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffb\U00013430-\U0001d17a\U000e0000-\U000e0fff]"

// Describe follows [textCodec.Read].
func (textCodec) Describe(s *decl.Subject, shape *decl.Shape) {
	control := s.Checks.Control
	shape.Rewritten = shape.Rewritten || control.Clean != nil
	shape.Multiline = isMultiline(control)
	alwaysTrims := control.Type == "email" || takesTypedPeriod(s.Checks)
	shape.Trimmed = !shape.Multiline && (alwaysTrims || !control.KeepSpaces && !control.IsSecret())
	shape.Rewritten = shape.Rewritten || control.Clean != nil
	switch {
	case takesTypedPeriod(s.Checks):
		shape.Respelled = `[0-9]{4}|[^\x00-\x7F]`
	case hasFormat(s.Checks, "email"):
		shape.Respelled = mayBeInvisible + `|@[^@]*[^\x00-\x7F]`
	case holdsAddress(s.Checks):
		shape.Respelled = mayBeInvisible
	}
}

// Describe has one date in HTML's format, as only a page has three boxes.
func (c partsCodec) Describe(s *decl.Subject, shape *decl.Shape) {
	shape.InParts, shape.Rewritten = false, false
	c.textCodec.Describe(s, shape)
}

func (c regionalCodec) Describe(s *decl.Subject, shape *decl.Shape) {
	c.textCodec.Describe(s, shape)
	shape.Rewritten = shape.Rewritten || s.Checks.Scale != 0
	if s.Checks.Scale == htmlvalue.Number {
		shape.Types |= decl.JSONString
	}
}

func (fileCodec) Contents(stored []any) *decl.Files {
	files := new(decl.Files)
	for _, item := range stored {
		if upload, _ := item.(*Upload); upload != nil && upload.file != nil {
			files.Sent, files.Uploads = append(files.Sent, upload.file), append(files.Uploads, upload)
		}
	}
	return files
}
