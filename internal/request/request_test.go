package request

import (
	"errors"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"
)

func TestWhichForm(t *testing.T) {
	long := strings.Repeat("x", 20_000)
	for _, c := range []struct {
		name, contentType, body string
		first                   bool
	}{
		{"urlencoded, name first", formType, "_form=b&v=" + long, true},
		{"urlencoded, name alone", formType, "_form=b\n", true},
		{"urlencoded, name escaped after a BOM", formType, bom + "%5Fform=%62&v=" + long, true},
		{"urlencoded, name last", formType, "v=" + long + "&_form=b", false},
		{"JSON, name first", jsonType, ` { "_form" : "b", "v": "` + long + `"}`, true},
		{"JSON in UTF-16, name first", jsonType, inUTF16("\ufeff"+`{"_form":"b","v":"`+long+`"}`, false), true},
		{"JSON, name last", jsonType, `{"in":{"_form":"a"},"v":"` + long + `","_form":"b"}`, false},
		{"multipart, name first", partsType, field("_form", "b") + file("doc", "a", filler(3<<20)) + closing, true},
		{"multipart, name last", partsType, file("small", "a", long) + file("doc", "a", filler(3<<20)) + field("_form", "b") + closing, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			bothWays(t, c.contentType, c.body, func(t *testing.T, r *http.Request) {
				source := &counter{Reader: r.Body}
				r.Body = io.NopCloser(source)
				if got := NamesAnother(r, "a"); got != c.first || NamesAnother(r, "b") {
					t.Errorf("NamesAnother = %v, want %v, and false for the form named", got, c.first)
				}
				if c.first {
					mustLeave(t, r, &Options{Form: "a", Limits: Limits{1, 1, 1, 1, 1, 1}})
				}
				if source.n > peekSize {
					t.Errorf("read %d bytes", source.n)
				}
				for range 2 {
					mustLeave(t, r, options("a"))
					b := options("b")
					b.MaxFileSize = func(string) (int64, bool) { return 0, true }
					if !mustRead(t, r, b).Named {
						t.Error("not Named")
					}
				}
				wantContent(t, r.Body, c.body)
			})
			t.Run("the application can parse it", func(t *testing.T) {
				r := post(c.contentType, c.body)
				mustLeave(t, r, options("a"))
				wantContent(t, r.Body, c.body)
				mustLeave(t, r, options("a"))
			})
		})
	}

	t.Run("another form's faults do not count", func(t *testing.T) {
		tight := options("a", func(l *Limits) { l.Keys, l.Body, l.Upload = 1, 10, 10 })
		for _, r := range []*http.Request{
			post(formType, "_form=b&v=%zz"),
			post(formType, "v=%zz&w=1&_form=b"),
			post(formType+"; charset=klingon", "_form=b&v=1"),
			post(jsonType, `{"_form":"b",]`),
			post(partsType, field("_form", "b")+"--XbX\r\nrubbish"),
			post(partsType, field("_csrf", "t")+field("_form", "b")+file("doc", "a", long)+closing),
			streamed(formType, io.MultiReader(strings.NewReader("_form=b&v"), iotest.ErrReader(io.ErrUnexpectedEOF))),
		} {
			mustLeave(t, r, options("a"))
			mustLeave(t, r, tight)
		}
	})
	t.Run("the start of a name is not a name", func(t *testing.T) {
		r := streamed(formType, iotest.OneByteReader(strings.NewReader("_form=abc&v=1")))
		wantPairs(t, mustRead(t, r, options("abc")).Pairs, "_form", "abc", "v", "1")
	})
	t.Run("an empty name names nothing, and the first other counts", func(t *testing.T) {
		if mustRead(t, post(formType, "_form=&v=1"), options("a")).Named {
			t.Error("Named")
		}
		mustLeave(t, post(formType, "_form=&_form=b&_form=a"), options("a"))
	})
	t.Run("a name in a legacy charset is decoded first", func(t *testing.T) {
		for contentType, body := range map[string]string{
			formType:  "_form=caf%E9&_charset_=latin1",
			partsType: field("_form", "caf\xe9") + field("_charset_", "latin1") + closing,
		} {
			bothWays(t, contentType, body, func(t *testing.T, r *http.Request) {
				mustLeave(t, r, options("tea"))
				mustRead(t, r, options("café"))
			})
		}
	})
}

func TestEachReadHasItsOwnLimits(t *testing.T) {
	long := strings.Repeat("x", 3<<20)
	for contentType, body := range map[string]string{
		formType:  "v=" + long,
		jsonType:  `{"v":"` + long + `"}`,
		partsType: file("doc", "a", long) + closing,
	} {
		t.Run(contentType, func(t *testing.T) {
			bothWays(t, contentType, body, func(t *testing.T, r *http.Request) {
				for range 2 {
					mustRefuse(t, r, options("a", func(l *Limits) { l.Body, l.Upload = 2<<20, 2<<20 }), 413, "2097152")
					mustRead(t, r, options("b", func(l *Limits) { l.Body, l.Upload = math.MaxInt64, math.MaxInt64 }))
				}
				wantContent(t, r.Body, body)
			})
		})
	}
}

func TestMedia(t *testing.T) {
	t.Run("every method's body is read, and never the query", func(t *testing.T) {
		for _, method := range []string{"POST", "PUT", "PATCH", "DELETE"} {
			r := post("Application/X-WWW-Form-URLEncoded; Charset=\"utf-8\"", "v=1")
			r.Method = method
			r.Header.Set("Content-Encoding", "Identity")
			wantPairs(t, mustRead(t, r, options("a")).Pairs, "v", "1")
		}
	})
	t.Run("no body and no type is empty", func(t *testing.T) {
		for _, r := range []*http.Request{post("", ""), streamed("", strings.NewReader("")), {Method: "POST"}, post(formType, "")} {
			wantPairs(t, mustRead(t, r, options("a")).Pairs)
		}
	})
	t.Run("a +json type is JSON", func(t *testing.T) {
		if mustRead(t, post("application/Merge-Patch+JSON", "{}"), options("a")).JSON == nil {
			t.Error("no JSON")
		}
	})
	for _, c := range []struct {
		contentType string
		status      int
		words       string
	}{
		{"", 415, "no Content-Type"},
		{"text/plain", 415, "Content-Type"},
		{"multipart/mixed; boundary=XbX", 415, "Content-Type"},
		{formType + "; charset=klingon", 415, "charset"},
		{jsonType + "; charset=iso-2022-kr", 415, "charset"},
		{formType + "; charset", 400, "Content-Type"},
		{"multipart/form-data", 400, "boundary"},
	} {
		t.Run("it refuses the type "+c.contentType, func(t *testing.T) {
			r := post(c.contentType, "v=1")
			mustRefuse(t, r, options("a"), c.status, c.words)
			wantContent(t, r.Body, "v=1")
		})
	}
	t.Run("it refuses a compressed body", func(t *testing.T) {
		r := post(formType, "v=1")
		r.Header.Set("Content-Encoding", "identity, gzip")
		mustRefuse(t, r, options("a"), 415, "Content-Encoding")
	})
}

// These have the shapes of echo v4's and v5's errors.
type (
	fieldError  struct{ Code int }
	methodError int
)

func (*fieldError) Error() string     { return "refused" }
func (methodError) Error() string     { return "refused" }
func (e methodError) StatusCode() int { return int(e) }

func TestBodiesThatFail(t *testing.T) {
	for contentType, body := range map[string]string{
		formType:  "v=1234567890&w=1234567890",
		jsonType:  `{"v":"1234567890"}      `,
		partsType: field("v", "1") + file("doc", "a", "1234567890") + closing,
	} {
		t.Run(contentType, func(t *testing.T) {
			t.Run("a server's limit is 413 wherever it cuts", func(t *testing.T) {
				for n := range len(body) {
					r := post(contentType, body)
					r.Body = http.MaxBytesReader(httptest.NewRecorder(), r.Body, int64(n))
					mustRefuse(t, r, options("a"), 413, "server's limit")
				}
			})
			t.Run("a short body is 400 wherever it ends", func(t *testing.T) {
				for n := 1; n < len(body); n++ {
					r := post(contentType, body[:n])
					r.ContentLength = int64(len(body))
					mustRefuse(t, r, options("a"), 400, "truncated")
				}
			})
			t.Run("a read error keeps its cause and its 413", func(t *testing.T) {
				for cause, status := range map[error]int{
					&fieldError{413}: 413, methodError(413): 413, errors.Join(io.ErrClosedPipe, &fieldError{413}): 413,
					&fieldError{500}: 400, io.ErrClosedPipe: 400,
				} {
					_, err := Read(streamed(contentType, io.MultiReader(strings.NewReader(body), iotest.ErrReader(cause))), options("a"))
					if wantError(t, err, status, ""); !errors.Is(err, cause) {
						t.Errorf("cause = %v, want %v", errors.Unwrap(err), cause)
					}
				}
			})
			t.Run("a drained body is an error", func(t *testing.T) {
				bothWays(t, contentType, body, func(t *testing.T, r *http.Request) {
					wantContent(t, r.Body, body)
					mustRefuse(t, r, options("a"), 400, "already read")
				})
			})
			t.Run("a reader that is stuck is an error", func(t *testing.T) {
				mustRefuse(t, streamed(contentType, stuck{}), options("a"), 400, "could not be read")
			})
			t.Run("a declared length over the limit is refused unread", func(t *testing.T) {
				source := &counter{Reader: endless('x')}
				r := streamed(contentType, source)
				r.ContentLength = 1 << 40
				if mustRefuse(t, r, options("a"), 413, "limit of"); source.n > 2*peekSize {
					t.Errorf("read %d bytes", source.n)
				}
			})
			t.Run("a declared length allocates nothing", func(t *testing.T) {
				r := post(contentType, body)
				r.ContentLength = 1 << 30
				o := options("a", func(l *Limits) { l.Body, l.Upload = 1<<30, 1<<30 })
				if n := allocated(func() { mustRefuse(t, r, o, 400, "truncated") }); n > 100<<10 {
					t.Errorf("allocated %d bytes", n)
				}
			})
			t.Run("an endless body takes bounded memory", func(t *testing.T) {
				r := streamed(contentType, endless('x'))
				if n := allocated(func() { mustRefuse(t, r, options("a"), 413, "body limit of 1048576") }); n > 12<<20 {
					t.Errorf("allocated %d bytes", n)
				}
			})
		})
	}
}

type stuck struct{}

func (stuck) Read([]byte) (int, error) { return 0, nil }

func TestLimitsAreExact(t *testing.T) {
	parts := field("abc", "1") + file("doc", "a", "12345") + file("doc", "b", "1") + closing
	const object = `{"abc":[[1]],"d":2}`
	for _, c := range []struct {
		limit, contentType, body string
		enough, status           int
	}{
		{"body", formType, "abc=1&d=2", 9, 413},
		{"body", jsonType, object, len(object), 413},
		{"body", partsType, parts, len(parts) - 6, 413},
		{"upload", partsType, parts, len(parts), 413},
		{"key", formType, "abc=1&&d=2&", 2, 413},
		{"key", jsonType, object, 4, 413},
		{"key", partsType, parts, 3, 413},
		{"key length", formType, "%61bc=1", 3, 400},
		{"key length", jsonType, object, 3, 400},
		{"key length", partsType, parts, 3, 400},
		{"depth", jsonType, object, 3, 400},
		{"file", partsType, parts, 2, 413},
		{"file", partsType, field("_form", "a") + file("doc", "", "") + file("other", "c", "1") + parts, 2, 413},
	} {
		with := func(n int) *Options {
			return options("a", map[string]func(*Limits){
				"body": func(l *Limits) { l.Body = int64(n) }, "upload": func(l *Limits) { l.Upload = int64(n) },
				"key": func(l *Limits) { l.Keys = n }, "key length": func(l *Limits) { l.KeyLength = n },
				"depth": func(l *Limits) { l.Depth = n }, "file": func(l *Limits) { l.Files = n },
			}[c.limit])
		}
		t.Run("the "+c.limit+" limit holds for "+c.contentType, func(t *testing.T) {
			bothWays(t, c.contentType, c.body, func(t *testing.T, r *http.Request) {
				mustRefuse(t, r, with(c.enough-1), c.status, c.limit+" limit of")
				mustRead(t, r, with(c.enough))
			})
		})
	}
}
