package controls

import (
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/request"
)

// textCodec reads every control that sends one text in HTML's own format.
type textCodec struct{}

func (c textCodec) Read(s *decl.Subject, sent []string) error {
	if len(sent) == 0 {
		return nil
	}
	control, text := s.Checks.Control, sent[len(sent)-1]
	if c.KeepsTidyText(s.Checks) && decl.IsTidy(text) {
		s.Value.Text = text
		return nil
	}
	setText(s, text)
	if control.Clean != nil {
		setText(s, cleaned(control, s.Value.Text))
	}
	if isMultiline(control) {
		return decl.CheckText(s.Value.Text, true)
	}
	return decl.CheckLine(s.Value.Text)
}

func (textCodec) KeepsTidyText(c *decl.Checks) bool {
	return c.Control.Clean == nil && !c.Control.Multiple && !takesTypedPeriod(c)
}

// setText makes s.Value of text, trimmed or split as the control needs.
func setText(s *decl.Subject, text string) {
	control := s.Checks.Control
	isForeignAddress := holdsAddress(s.Checks) && !htmlvalue.IsASCII(text)
	if isForeignAddress {
		text = withoutInvisible(text)
	}
	switch {
	case control.Type == "textarea":
		text = decl.AllLF(text)
	case isMultiline(control):
		text = decl.LF(text)
	case takesTypedPeriod(s.Checks):
		text = readPeriod(s, strings.TrimSpace(text))
	case control.Multiple:
		s.Value.SetList(addresses(text))
		text = strings.Join(s.Value.List(), ",")
	case control.Type == "email", control.Type == "url" && !control.KeepSpaces:
		text = trimASCII(text) // Browsers refuse an address between other kinds of space.
	case !control.KeepSpaces && !control.IsSecret():
		text = strings.TrimSpace(text)
	}
	if isForeignAddress && !control.Multiple && hasFormat(s.Checks, "email") {
		text = htmlvalue.EmailToASCII(text)
	}
	s.Value.Text = text
}

// ReadJSON refuses true and false for what a person types. A hidden or custom control may hold them.
func (textCodec) ReadJSON(s *decl.Subject, value *request.JSON) (string, bool) {
	control := s.Checks.Control
	takesBooleans := control.IsHidden() || control.Type == ""
	return value.Text, value.Kind != request.Bool || takesBooleans
}

func (textCodec) Fit(s *decl.Subject, value string) string {
	checks := s.Checks
	isOneCleanLine := decl.CheckText(value, false) == nil
	if !isOneCleanLine {
		value = strings.ReplaceAll(strings.ToValidUTF8(value, "\uFFFD"), "\x00", "\uFFFD")
	}
	switch {
	case checks.Type == "range":
		return htmlvalue.SnapRange(value, checks.Min.Position, checks.Max.Position, checks.Step.Position)
	case checks.Type == "color":
		if hex, ok := htmlvalue.Color(value); ok {
			return hex
		}
		return "#000000"
	case checks.Control.Type == "textarea":
		return decl.AllLF(value)
	case isMultiline(checks.Control):
		return decl.LF(value)
	case checks.Scale != 0:
		return fitScale(checks, value)
	}
	if !isOneCleanLine {
		value = strings.ReplaceAll(decl.LF(value), "\n", "")
	}
	switch {
	case checks.Type == "email" && checks.Control.Multiple:
		return strings.Join(addresses(value), ",")
	case checks.Type == "email":
		return htmlvalue.EmailToASCII(trimASCII(value))
	case checks.Type == "url":
		return trimASCII(value)
	}
	return value
}

func isMultiline(c *decl.Control) bool { return c.Type == "textarea" || c.Type == "hidden" }

func trimASCII(text string) string {
	isSpace := func(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r' }
	for text != "" && isSpace(text[0]) {
		text = text[1:]
	}
	for text != "" && isSpace(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	return text
}

func addresses(text string) []string {
	if trimASCII(text) == "" {
		return nil
	}
	list := strings.Split(text, ",")
	for i := range list {
		list[i] = htmlvalue.EmailToASCII(trimASCII(list[i]))
	}
	return list
}
