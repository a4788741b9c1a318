package form_test

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
)

func TestARefusedFileIsToldWhy(t *testing.T) {
	f := singleForm[*controls.Upload](controls.File("v", "V").Accept(".pdf"))
	for content, want := range map[string]string{
		"":             "The file a.pdf is empty",
		"<b>hello</b>": "a.pdf was taken for HTML (text/html)",
		pngHeader:      "a.pdf was taken for PNG (image/png)",
		"\x01\x02\x03": "a.pdf was not recognised as any of them",
	} {
		s := mustParse(t, f, multipartRequest(bodyPart{"v@a.pdf", content}))
		wantErrors(t, s, "v:accept")
		if got := s.Errors()[0].Message; !strings.HasSuffix(got, want) {
			t.Errorf("for %q the message is %q, want it to end in %q", content, got, want)
		}
	}
}
