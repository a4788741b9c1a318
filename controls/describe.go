package controls

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// Describe follows [textCodec.Read].
func (textCodec) Describe(s *decl.Subject, shape *decl.Shape) {
	control := s.Checks.Control
	shape.Multiline = isMultiline(control)
	alwaysTrims := control.Type == "email" || takesTypedPeriod(s.Checks)
	shape.Trimmed = !shape.Multiline && (alwaysTrims || !control.KeepSpaces && !control.IsSecret())
	switch {
	case takesTypedPeriod(s.Checks):
		shape.Respelled = `[0-9]{4}|[^\x00-\x7F]`
	case control.Type == "email", s.Checks.Type == "email":
		shape.Respelled = `@[^@]*[^\x00-\x7F]`
	}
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
