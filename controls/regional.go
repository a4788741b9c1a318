package controls

import (
	"errors"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/numfmt"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/utils/dateutil"
)

// regionalCodec reads a date, time or number as the user's region writes it.
type regionalCodec struct{ textCodec }

func (c regionalCodec) Read(s *decl.Subject, sent []string) error {
	if err := c.textCodec.Read(s, sent); err != nil || s.Checks.Scale == 0 {
		return err
	}
	if s.Value.Text = strings.TrimSpace(s.Value.Text); s.Value.Text == "" {
		return nil
	}
	scale := s.Checks.Scale
	value, messageID := readRegional(s.Locale, scale, s.Value.Text)
	if messageID != "" {
		return s.Checks.FormatRule.Fail(messageID,
			locale.Param{Name: "format", Kind: locale.Hint, Scale: scale}, locale.Param{Name: "mark", Kind: locale.DecimalMark})
	}
	s.Value.Text = value
	return nil
}

// ReadJSON respells a number, as JSON's are the same in every region.
func (c regionalCodec) ReadJSON(s *decl.Subject, value *request.JSON) (string, bool) {
	if value.Kind == request.Number && s.Checks.Scale == htmlvalue.Number {
		return s.Locale.Regional(htmlvalue.Number, value.Text), true
	}
	return c.textCodec.ReadJSON(s, value)
}

func (regionalCodec) Format(s *decl.Subject, texts []string, value string) []string {
	if scale := s.Checks.Scale; scale != 0 {
		value = s.Locale.Regional(scale, value)
	}
	return append(texts, value)
}

func (regionalCodec) Hints(v *decl.View) []string {
	scale, id := v.Checks.Scale, "text.format"
	switch scale {
	case 0:
		return nil
	case htmlvalue.Number:
		id = "text.example"
	}
	format := locale.Param{Name: "format", Kind: locale.Hint, Scale: scale}
	return []string{v.Words.Say(&locale.Message{ID: id, Params: []locale.Param{format}})}
}

// readRegional returns the HTML value of text, or the message that names what is wrong with it.
func readRegional(l *locale.Locale, scale htmlvalue.Scale, text string) (value, messageID string) {
	var t time.Time
	var err error
	switch scale {
	case htmlvalue.Number:
		if value, err = l.Numbers.Parse(text); errors.Is(err, numfmt.ErrAmbiguous) {
			return "", "number.ambiguous"
		} else if err != nil {
			return "", "number.regional"
		}
		return value, ""
	case htmlvalue.Time:
		t, err = l.Dates.ParseTime(text)
	case htmlvalue.DateTime:
		t, err = l.Dates.ParseDateTime(text)
	default:
		t, err = l.Dates.ParseDate(text)
	}
	if position, ok := scale.FromTime(t); ok && err == nil {
		return scale.Format(position), ""
	}
	if refusal, ok := errors.AsType[*dateutil.ParseError](err); ok {
		switch refusal.Cause {
		case dateutil.TwoDigitYear:
			return "", "date.year"
		case dateutil.NoSuchDate:
			return "", "date.impossible"
		case dateutil.NoSuchTime:
			return "", "time.impossible"
		case dateutil.MissingTime:
			return "", "datetime.time"
		}
	}
	return "", "date.regional"
}
