package htmlbuilder_test

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/htmlbuilder"
)

type builder = htmlbuilder.Builder

func build(write func(*builder)) (string, error) {
	var out strings.Builder
	b := htmlbuilder.New(&out)
	write(b)
	err := b.Finish()
	return out.String(), err
}

func TestOutput(t *testing.T) {
	tests := map[string]struct {
		write func(*builder)
		want  string
	}{
		"attributes keep their order": {
			func(b *builder) { b.Open("p").Attr("z", "1").Attr("a", "").OptionalAttr("m", "").Close("p") },
			`<p z="1" a=""></p>`,
		},
		"a void element is not closed": {
			func(b *builder) { b.Open("p").Open("INPUT").Flag("required", true).Flag("disabled", false).Close("p") },
			`<p><INPUT required></p>`,
		},
		"text and values are escaped": {
			func(b *builder) { b.Open("p").Attr("title", `"'&`).Text("<é>\r\x00\xff").Close("p") },
			"<p title=\"&#34;&#39;&amp;\">&lt;é&gt;&#13;\uFFFD\uFFFD</p>",
		},
		"raw markup passes": {
			func(b *builder) { _, _ = io.WriteString(b.Open("p").Raw("<b>").RawWriter(), "</b>"); b.Close("p") },
			`<p><b></b></p>`,
		},
		"a ragged table is padded": {
			func(b *builder) { b.Table([]string{"<"}, [][]string{{"1", "2"}}) },
			`<table><thead><tr><th scope="col">&lt;</th><th scope="col"></th></tr></thead>` +
				`<tbody><tr><td>1</td><td>2</td></tr></tbody></table>`,
		},
	}
	for name, tt := range tests {
		t.Run(name, func(t *testing.T) {
			if got, err := build(tt.write); got != tt.want || err != nil {
				t.Errorf("got %q, %v; want %q", got, err, tt.want)
			}
		})
	}
}

func TestMistakesStopTheOutput(t *testing.T) {
	tests := map[string]func(*builder){
		"not an element name":      func(b *builder) { b.Open("a b") },
		"not an attribute name":    func(b *builder) { b.Open("br").Attr(`a"`, "") },
		"holds code":               func(b *builder) { b.Open("br").Attr("OnClick", "f()") },
		"is repeated":              func(b *builder) { b.Open("br").Attr("id", "a").Flag("ID", true) },
		"does not directly follow": func(b *builder) { b.Open("p").Text("x").Attr("id", "a").Close("p") },
		"is never closed":          func(b *builder) { b.Open("p") },
		"no open element":          func(b *builder) { b.Open("br").Close("br") },
		"while <b> is open":        func(b *builder) { b.Open("p").Open("b").Close("p") },
		"cannot be escaped":        func(b *builder) { b.Open("script").Text("x").Close("script") },
		"the caller's own":         func(b *builder) { b.Text("x").Fail(errors.New("the caller's own")) },
	}
	for want, write := range tests {
		t.Run(want, func(t *testing.T) {
			if got, err := build(write); got != "" || err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %q, %v", got, err)
			}
		})
	}
}

func TestScriptURLsAreBlocked(t *testing.T) {
	blocked := map[string]bool{
		"javascript:alert(1)": true, "  JaVa\tScRi\npt:x": true, "\x01javascript:x": true, "vbscript:x": true,
		"data:text/html,x": true, "data:image/svg+xml;base64,x": true,
		"/a?next=javascript:x": false, "https://example.com": false, "mailto:a@b": false, "#top": false,
	}
	for url, want := range blocked {
		for _, attr := range []string{"href", "ACTION", "formaction", "src"} {
			got, err := build(func(b *builder) { b.Open("img").Attr(attr, url) })
			if err != nil || strings.Contains(got, "about:invalid") != want {
				t.Errorf("%s=%q gives %q, %v", attr, url, got, err)
			}
		}
	}
}

func TestAnyTextParsesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"<", ">", "&", "&amp;", `"`, "'", "\r", "\n", " ", "</p>", "<!--", "é", "😀", "=", "a"}
	for range 500 {
		var text string
		for range 1 + random.IntN(8) {
			text += pieces[random.IntN(len(pieces))]
		}
		page, err := build(func(b *builder) { b.Open("p").Attr("title", text).Text(text).Close("p") })
		if err != nil {
			t.Fatal(err)
		}
		tokens := html.NewTokenizer(strings.NewReader(page))
		tokens.Next()
		attrs := tokens.Token().Attr
		tokens.Next()
		if len(attrs) != 1 || attrs[0].Val != text || tokens.Token().Data != text {
			t.Fatalf("%q became %q", text, page)
		}
	}
}

func TestOnce(t *testing.T) {
	t.Run("it replays markup and what is left open", func(t *testing.T) {
		var memo htmlbuilder.Memo
		calls := 0
		for _, value := range []string{"a", "b"} {
			got, err := build(func(b *builder) {
				b.Open("div").Once(&memo, func() { calls++; b.Open("p").Open("input").Attr("name", "n") })
				b.Attr("value", value).Close("p").Close("div")
			})
			if want := `<div><p><input name="n" value="` + value + `"></p></div>`; got != want || err != nil {
				t.Errorf("got %q, %v; want %q", got, err, want)
			}
		}
		if calls != 1 {
			t.Errorf("write ran %d times", calls)
		}
		if _, err := build(func(b *builder) { b.Once(&memo, nil); b.Attr("name", "m").Close("p") }); err == nil {
			t.Error("a replayed attribute was repeated")
		}
	})
	t.Run("it records more than a buffer holds", func(t *testing.T) {
		var memo htmlbuilder.Memo
		long := strings.Repeat("x", 100_000)
		for range 2 {
			got, err := build(func(b *builder) { b.Once(&memo, func() { b.Open("p").Text(long).Close("p") }) })
			if got != "<p>"+long+"</p>" || err != nil {
				t.Fatalf("got %d bytes, %v", len(got), err)
			}
		}
	})
	t.Run("it may not close what it did not open", func(t *testing.T) {
		if _, err := build(func(b *builder) { b.Open("p").Once(new(htmlbuilder.Memo), func() { b.Close("p") }) }); err == nil {
			t.Error("no error")
		}
	})
}

func TestOutputStreams(t *testing.T) {
	var out strings.Builder
	b := htmlbuilder.New(&out).Open("ul")
	for range 10_000 {
		b.Open("li").Text("item").Close("li")
	}
	if out.Len() == 0 {
		t.Error("nothing was written before Finish")
	}
}

func TestAWriteErrorIsReturned(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	if err := htmlbuilder.New(w).Text("x").Finish(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
