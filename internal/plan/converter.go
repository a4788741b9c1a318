package plan

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/derive"
	"github.com/formwork/formwork/internal/request"
)

// declarationOf returns what c declares, with a codec that calls c if it is a [controls.Converter].
func declarationOf(c controls.FormControl) *decl.Control {
	declared := derive.Declaration(c)
	converter, converts := c.(controls.Converter)
	if declared == nil || !converts {
		return declared
	}
	own := *declared
	own.Codec, own.SeveralTexts = converterCodec{declared.Codec, converter}, true
	return &own
}

// A converterCodec reads and shows a value through an application's own control.
type converterCodec struct {
	decl.Codec
	converter controls.Converter
}

func (c converterCodec) Read(s *decl.Subject, sent []string) error {
	blank := true
	for _, text := range sent {
		if err := decl.CheckText(decl.LF(text), true); err != nil {
			return err
		}
		blank = blank && strings.TrimSpace(text) == ""
	}
	if blank {
		return nil
	}
	var err error
	s.Value.Text, err = c.converter.Parse(s.Context, slices.Clone(sent))
	return err
}

func (c converterCodec) ReadJSON(s *decl.Subject, value *request.JSON) (string, bool) {
	if inner, ok := c.Codec.(decl.JSONReader); ok {
		return inner.ReadJSON(s, value)
	}
	return value.Text, true
}

func (c converterCodec) Format(s *decl.Subject, texts []string, value string) []string {
	return append(texts, c.converter.Format(s.Context, value)...)
}
