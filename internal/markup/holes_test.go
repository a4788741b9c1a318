package markup_test

import (
	"io"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/markup"
)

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
		id, word := markup.Hole{Index: 0}, markup.Hole{Word: "Name"}
		texts := []markup.Text{{Value: text + "-id", IsPlain: markup.IsPlain(text)}}
		b.OnceWith(&outer, texts, func(string) string { return text }, func(outerMark func(markup.Hole) string) {
			b.Open("div")
			translate := func(word string) string { return outerMark(markup.Hole{Word: word}) }
			b.OnceWith(&inner, []markup.Text{{Value: outerMark(id)}}, translate, func(mark func(markup.Hole) string) {
				label(b, mark(id), mark(word))
			})
			b.Open("input").Attr("id", outerMark(id))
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
		b.OnceWith(new(markup.Memo), []markup.Text{{Value: "x"}}, nil, func(mark func(markup.Hole) string) { write(b, mark(markup.Hole{})) })
		if b.Flush() == nil {
			t.Errorf("%s may have a hole", name)
		}
	}
}
