package request

import (
	"io"
	"net/http"
	"strings"
	"testing"
)

func mustKeep(t *testing.T, r *http.Request, l Limits) *http.Request {
	t.Helper()
	r, err := Keep(r, l)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestKeep(t *testing.T) {
	t.Run("pairs that ParseForm drops are kept", func(t *testing.T) {
		r := mustKeep(t, mustKeep(t, post(formType, "v=a;b&_csrf=t"), roomy), roomy)
		r.Body = io.NopCloser(r.Body)
		if r.FormValue("_csrf") != "t" {
			t.Error("the token is missing")
		}
		wantPairs(t, mustRead(t, r.Clone(r.Context()), options("a")).Pairs, "v", "a;b", "_csrf", "t")
	})
	t.Run("the error that FormValue hides is kept", func(t *testing.T) {
		r := mustKeep(t, post(formType, "v=%zz&w=1"), roomy)
		r.FormValue("w")
		mustRefuse(t, r, options("a"), 400, "percent escape")
	})
	t.Run("large bodies stay whole, and only files go to disk", func(t *testing.T) {
		long := strings.Repeat("x", 3<<20)
		for contentType, text := range map[string]string{
			formType:  "_form=a&v=" + long,
			partsType: field("_form", "a") + file("small", "a", long) + closing,
		} {
			open, o := watchTemp(t), options("a", func(l *Limits) { l.Body = 4 << 20 })
			want := outcome(Read(post(contentType, text), o))
			r := mustKeep(t, post(contentType, text), o.Limits)
			if onDisk := len(open()) == 1; onDisk != (contentType == partsType) {
				t.Errorf("open files: %v", open())
			}
			wantContent(t, r.Body, text)
			mustRefuse(t, r, options("a", func(l *Limits) { l.Upload = 100 }), 413, "limit")
			if outcome(Read(r, o)) != want {
				t.Error("the result differs from that without Keep")
			}
			wantContent(t, r.Body, text)
		}
	})
	t.Run("it refuses a body that is too large or short", func(t *testing.T) {
		open := watchTemp(t)
		_, err := Keep(streamed(jsonType, endless(' ')), roomy)
		wantError(t, err, 413, "body limit")
		_, err = Keep(streamed(partsType, endless(' ')), roomy)
		wantError(t, err, 413, "upload limit")
		if len(open()) > 0 {
			t.Errorf("open files: %v", open())
		}
		r := post(formType, "v=1")
		r.ContentLength++
		_, err = Keep(r, roomy)
		wantError(t, err, 400, "truncated")
	})
	t.Run("other requests pass untouched", func(t *testing.T) {
		bodiless := post(formType, "")
		bodiless.Body = http.NoBody
		for _, r := range []*http.Request{post("image/png", "x"), post("", "x"), bodiless} {
			if body := r.Body; mustKeep(t, r, roomy) != r || r.Body != body {
				t.Errorf("%q was touched", contentType(r))
			}
		}
	})
	t.Run("another request in the same context has its own body", func(t *testing.T) {
		outer := mustKeep(t, post(formType, "v=1"), roomy)
		wantPairs(t, mustRead(t, post(formType, "w=22").WithContext(outer.Context()), options("a")).Pairs, "w", "22")
	})
}
