package request

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestAfterOtherMiddleware(t *testing.T) {
	t.Run("parsed values are taken, within the limits", func(t *testing.T) {
		r := post(formType+"; charset=latin1", "v=%E9&_form=a&v=2")
		r.FormValue("_csrf")
		r.Method = http.MethodDelete
		wantPairs(t, mustRead(t, r, options("a")).Pairs, "_form", "a", "v", "é", "v", "2")
		if mustLeave(t, r, options("b")); !NamesAnother(r, "b") {
			t.Error("NamesAnother = false")
		}
		mustRefuse(t, r, options("a", func(l *Limits) { l.Keys = 2 }), 413, "key limit")
		mustRefuse(t, r, options("a", func(l *Limits) { l.Body = 10 }), 413, "body limit")
		mustRefuse(t, r, options("a", func(l *Limits) { l.KeyLength = 4 }), 400, "key length limit")
	})
	t.Run("parsed files are taken, within the limits, and outlive the request", func(t *testing.T) {
		content := filler(2 << 20)
		text := field("_form", "a") + file("doc", "", "") + file("doc", `..\a`, content) + file("other", "b", "1") + file("small", "c", filler(2000)) + closing
		bothWays(t, partsType, text, func(t *testing.T, r *http.Request) {
			mustLeave(t, r, options("b"))
			if err := r.ParseMultipartForm(1024); err != nil {
				t.Fatal(err)
			}
			mustRefuse(t, r, options("a", func(l *Limits) { l.Files = 1 }), 413, "file limit")
			mustRefuse(t, r, options("a", func(l *Limits) { l.Upload = 1 << 20 }), 413, "upload limit")
			body := mustRead(t, r, options("a"))
			_ = r.MultipartForm.RemoveAll()
			wantPairs(t, body.Pairs, "_form", "a")
			if len(body.Files) != 2 || body.Files[0].Name != "a" || !body.Files[1].TooLarge {
				t.Fatalf("files = %+v", body.Files)
			}
			wantContent(t, body.Files[0].Open(), content)
		})
	})
	t.Run("bodies that ParseForm passes over are read", func(t *testing.T) {
		for contentType, text := range map[string]string{formType: "_form=a", jsonType: `{"_form":"a"}`, partsType: field("_form", "a") + closing} {
			bothWays(t, contentType, text, func(t *testing.T, r *http.Request) {
				if contentType == formType {
					r.Method = http.MethodDelete
				}
				if _ = r.ParseForm(); !mustRead(t, r, options("a")).Named {
					t.Error("not Named")
				}
			})
		}
	})
	t.Run("a real preamble after ParseForm is proved by the length", func(t *testing.T) {
		r := post(partsType, "hello\r\n"+field("v", "1")+closing)
		_ = r.ParseForm()
		wantPairs(t, mustRead(t, r, options("a")).Pairs, "v", "1")
	})
	t.Run("what a failed parse left is not a form", func(t *testing.T) {
		for _, c := range [][2]string{
			{formType, "v=%zz"},
			{formType, "v=" + strings.Repeat("x", 10<<20) + "&admin=1"},
			{formType, "v=" + strings.Repeat("x", 10<<20-1) + "_form=b&admin=1"},
			{partsType, "--XbX\r\nrubbish\r\n\r\n" + strings.Repeat("x", 9000) + "\r\n" + field("admin", "1") + closing},
			{partsType, "--XbX\r\nrubbish\r\n\r\n" + strings.Repeat("x", 5000) + "\r\n" + field("_form", "b") + closing},
		} {
			bothWays(t, c[0], c[1], func(t *testing.T, r *http.Request) {
				r.FormValue("_csrf")
				mustRefuse(t, r, options("a", func(l *Limits) { l.Body = 20 << 20 }), 400, "already read")
			})
		}
	})
	t.Run("a limit that middleware swallowed is still 413", func(t *testing.T) {
		for contentType, text := range map[string]string{formType: "v=123456789", partsType: field("v", "1") + closing} {
			bothWays(t, contentType, text, func(t *testing.T, r *http.Request) {
				r.Body = http.MaxBytesReader(httptest.NewRecorder(), r.Body, 5)
				r.FormValue("_csrf")
				mustRefuse(t, r, options("a"), 413, "limit of 5")
			})
		}
	})
}
