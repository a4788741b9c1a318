package markup_test

import (
	"io"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/markup"
)

func escaping(text func(name string) string) markup.Filler {
	return func(name string) (string, bool) { return text(name), false }
}

func TestHolesGiveWhatWritingAfreshGives(t *testing.T) {
	label := func(b *markup.Builder, id, text string) {
		b.Open("label").Attr("for", id).Text(text).Close("label")
	}
	var outer, inner markup.Memo
	for _, text := range []string{"plain", "", `"><script>`, "{A}0{A}", "\x00\xff\r", "Größe"} {
		var got, want strings.Builder
		b := markup.New(&want)
		label(b.Open("div"), text+"-id", text)
		b.Open("input").Attr("id", text+"-id").Attr("value", "v").Close("div")
		wantErr := b.Finish()

		b.Reset(&got)
		b.OnceWith(&outer, escaping(func(name string) string { return text + name }), func(outerHole func(string) string) {
			b.Open("div")
			b.OnceWith(&inner, escaping(outerHole), func(hole func(string) string) { label(b, hole("-id"), hole("")) })
			b.Open("input").Attr("id", outerHole("-id"))
		})
		b.Attr("value", "v").Close("div")
		if err := b.Finish(); err != nil || wantErr != nil || got.String() != want.String() {
			t.Errorf("got %s, %v; want %s, %v", &got, err, &want, wantErr)
		}
	}
}

func TestAHoleIsRefusedWhereEscapingIsNotEnough(t *testing.T) {
	for name, write := range map[string]func(b *markup.Builder, hole string){
		"a URL":               func(b *markup.Builder, hole string) { b.Open("link").Attr("href", hole) },
		"an element's name":   func(b *markup.Builder, hole string) { b.Open(hole) },
		"an attribute's name": func(b *markup.Builder, hole string) { b.Open("br").Flag(hole, true) },
	} {
		b := markup.New(io.Discard)
		b.OnceWith(new(markup.Memo), escaping(strings.ToLower), func(hole func(string) string) { write(b, hole("x")) })
		if b.Flush() == nil {
			t.Errorf("%s may have a hole", name)
		}
	}
}
