package request

import (
	"io"
	"math/rand/v2"
	"mime/multipart"
	"strings"
	"testing"
)

func TestMultipartSyntax(t *testing.T) {
	clean := field("v", "1") + field("w", "") + closing
	for name, body := range map[string]string{
		"as browsers write it":            clean,
		"with no final line end":          strings.TrimSpace(clean),
		"with a BOM":                      bom + clean,
		"with a preamble and an epilogue": "\r\n--XbXnot yet\r\n" + clean + "the end",
		"with bare line feeds":            strings.ReplaceAll(clean, "\r", ""),
		"with padded boundaries":          strings.ReplaceAll(clean, "XbX\r", "XbX \t\r"),
		"with no line in an empty part":   strings.Replace(clean, "\r\n\r\n\r\n", "\r\n\r\n", 1),
		"with folded, unquoted headers":   strings.Replace(clean, `Content-Disposition: form-data; name="v"`, "content-disposition:Form-Data;\r\n NAME=v\r\nContent-Transfer-Encoding: 8BIT", 1),
	} {
		t.Run("a body "+name+" is read", func(t *testing.T) {
			wantPairs(t, mustRead(t, post(partsType, body), options("a")).Pairs, "v", "1", "w", "")
			sameHoweverItArrives(t, partsType, body)
		})
	}
	t.Run("a body cut anywhere is refused", func(t *testing.T) {
		body := field("v", "1") + file("doc", "a", "12") + "--XbX--"
		for n := range len(body) {
			mustRefuse(t, post(partsType, body[:n]), options("a"), 400, "boundary")
		}
	})
	t.Run("a fault is named", func(t *testing.T) {
		for headers, words := range map[string]string{
			"\r\nX: y": "no Content-Disposition", "\r\nrubbish": "no colon", " rubbish": "boundary",
			"\r\nContent-Disposition: form-data": "with a name", "\r\nContent-Disposition: attachment; name=v": "form-data",
		} {
			mustRefuse(t, post(partsType, field("v", "1")+"--XbX"+headers+"\r\n\r\n1\r\n"+closing), options("a"), 400, words)
		}
		mustRefuse(t, post(partsType, "--XbX\r\nContent-Transfer-Encoding: base64\r\n\r\n"), options("a"), 415, "Transfer-Encoding")
	})
	t.Run("headers, values and an epilogue count against the body limit", func(t *testing.T) {
		for _, start := range []string{"--XbX\r\nX: ", field("v", ""), closing} {
			mustRefuse(t, streamed(partsType, io.MultiReader(strings.NewReader(start), endless('x'))), options("a"), 413, "body limit")
		}
	})
}

// ragged returns a random number of bytes from each Read.
type ragged struct {
	io.Reader
	random *rand.Rand
}

func (r ragged) Read(p []byte) (int, error) {
	return r.Reader.Read(p[:min(len(p), 1+r.random.IntN(1<<r.random.IntN(17)))])
}

func TestContentLikeABoundarySurvives(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"\r\n--XbXy", "\r\n--XbX-y", "\r\n--Xb", "\r", "\n", "-", filler(300), filler(40_000)}
	for range 100 {
		var contents []string
		body := field("_form", "a")
		for i := range 6 {
			content := "."
			for range random.IntN(1 << random.IntN(8)) {
				content += pieces[random.IntN(len(pieces))]
			}
			contents = append(contents, content)
			body += file([]string{"small", "doc"}[i%2], "a", content) + file("other", "b", content)
		}
		r := streamed(partsType, ragged{strings.NewReader(body + field("v", "1") + closing), random})
		first, second := mustRead(t, r, options("a")), mustRead(t, r, options("a"))
		for _, got := range []*Body{first, second} {
			wantPairs(t, got.Pairs, "_form", "a", "v", "1")
			for i, want := range contents {
				f := got.Files[i]
				if f.Size != int64(len(want)) || f.TooLarge != (i%2 == 0 && len(want) > 1024) {
					t.Fatalf("file %d of %d bytes = %+v", i, len(want), f)
				}
				if f.TooLarge {
					want = ""
				}
				wantContent(t, f.Open(), want)
			}
		}
	}
}

// FuzzMultipart reads arbitrary bodies, and checks that what mime/multipart writes comes back.
func FuzzMultipart(f *testing.F) {
	f.Add(field("_form", "a") + file("doc", "a.txt", "1") + file("other", "b", "2") + field("_charset_", "latin1") + closing)
	f.Add(strings.ReplaceAll(file("doc", "", "")+field("_form", "b")+closing, "\r", ""))
	f.Fuzz(func(t *testing.T, text string) {
		sameHoweverItArrives(t, partsType, text)
		if strings.Contains(text, "--XbX") {
			return
		}
		body := mustRead(t, post(partsType, written(func(w *multipart.Writer) {
			_ = w.WriteField("v", text)
			part, _ := w.CreateFormFile("doc", "a")
			_, _ = io.WriteString(part, text)
		})), options("a", func(l *Limits) { l.Body = l.Upload }))
		wantPairs(t, body.Pairs, "v", text)
		wantContent(t, body.Files[0].Open(), text)
	})
}
