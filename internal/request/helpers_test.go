package request

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

const (
	formType  = "application/x-www-form-urlencoded"
	jsonType  = "application/json"
	partsType = "multipart/form-data; boundary=XbX"
)

var roomy = Limits{Body: 1 << 20, Upload: 32 << 20, Keys: 1000, KeyLength: 100, Depth: 8, Files: 10}

// options describes a form that takes files of any size under "doc", and of 1 KiB under "small".
func options(form string, change ...func(*Limits)) *Options {
	o := &Options{Form: form, Limits: roomy, MaxFileSize: func(key string) (int64, bool) {
		if key == "small" {
			return 1024, true
		}
		return 0, key == "doc"
	}}
	for _, f := range change {
		f(&o.Limits)
	}
	return o
}

func post(contentType, body string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/?query=never", strings.NewReader(body))
	if contentType != "" {
		r.Header.Set("Content-Type", contentType)
	}
	return r
}

// streamed is a post of undeclared length.
func streamed(contentType string, body io.Reader) *http.Request {
	r := post(contentType, "")
	r.Body, r.ContentLength = io.NopCloser(body), -1
	return r
}

// bothWays runs test with a declared and an undeclared length.
func bothWays(t *testing.T, contentType, body string, test func(t *testing.T, r *http.Request)) {
	t.Helper()
	t.Run("with a length", func(t *testing.T) { test(t, post(contentType, body)) })
	t.Run("with no length", func(t *testing.T) { test(t, streamed(contentType, strings.NewReader(body))) })
}

func field(key, value string) string {
	return "--XbX\r\nContent-Disposition: form-data; name=\"" + key + "\"\r\n\r\n" + value + "\r\n"
}

func file(key, name, content string) string {
	return "--XbX\r\nContent-Disposition: form-data; name=\"" + key + "\"; filename=\"" + name +
		"\"\r\nContent-Type: application/octet-stream\r\n\r\n" + content + "\r\n"
}

const closing = "--XbX--\r\n"

// filler is n bytes in which a shift or a gap shows.
func filler(n int) string {
	b := make([]byte, n)
	for i := range b {
		b[i] = byte(i%251 + i>>16)
	}
	return string(b)
}

func inUTF16(s string, bigEndian bool) string {
	var b []byte
	for _, u := range utf16.Encode([]rune(s)) {
		if bigEndian {
			u = u<<8 | u>>8
		}
		b = append(b, byte(u), byte(u>>8))
	}
	return string(b)
}

func mustRead(t *testing.T, r *http.Request, o *Options) *Body {
	t.Helper()
	body, err := Read(r, o)
	if err != nil || body == nil {
		t.Fatalf("Read = %v, %v; want a body", body, err)
	}
	return body
}

func mustLeave(t *testing.T, r *http.Request, o *Options) {
	t.Helper()
	if body, err := Read(r, o); body != nil || err != nil {
		t.Fatalf("Read = %v, %v; want nil, nil", body, err)
	}
}

func mustRefuse(t *testing.T, r *http.Request, o *Options, status int, words string) {
	t.Helper()
	body, err := Read(r, o)
	if body != nil {
		t.Fatalf("Read gave a body, want %d", status)
	}
	wantError(t, err, status, words)
}

func wantError(t *testing.T, err error, status int, words string) {
	t.Helper()
	e, ok := errors.AsType[*Error](err)
	if !ok || e.Status != status || !strings.Contains(e.Text, words) {
		t.Fatalf("error = %#v, want status %d and %q", err, status, words)
	}
}

func wantPairs(t *testing.T, got []Pair, keysAndValues ...string) {
	t.Helper()
	var want []Pair
	for kv := range slices.Chunk(keysAndValues, 2) {
		want = append(want, Pair{kv[0], kv[1]})
	}
	if !slices.Equal(got, want) {
		t.Fatalf("pairs = %q, want %q", got, want)
	}
}

func wantContent(t *testing.T, r io.Reader, want string) {
	t.Helper()
	got, err := io.ReadAll(r)
	if err != nil || string(got) != want {
		t.Fatalf("read %d bytes and %v, want the %d that were sent", len(got), err, len(want))
	}
}

type counter struct {
	io.Reader
	n int
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.n += n
	return n, err
}

// endless yields one byte for ever.
type endless byte

func (e endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(e)
	}
	return len(p), nil
}

func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// watchTemp gives the test a temporary directory, and returns a function that
// lists the sizes of the files open in it.
func watchTemp(t *testing.T) func() []int64 {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("open files are listed through /proc")
	}
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	return func() (sizes []int64) {
		if named, _ := os.ReadDir(dir); len(named) > 0 {
			t.Errorf("named temporary files: %v", named)
		}
		links, _ := filepath.Glob("/proc/self/fd/*")
		for _, link := range links {
			if target, _ := os.Readlink(link); strings.HasPrefix(target, dir) {
				if info, err := os.Stat(link); err == nil {
					sizes = append(sizes, info.Size())
				}
			}
		}
		return sizes
	}
}

// written builds a body with mime/multipart.
func written(write func(w *multipart.Writer)) string {
	var b bytes.Buffer
	w := multipart.NewWriter(&b)
	_ = w.SetBoundary("XbX")
	write(w)
	_ = w.Close()
	return b.String()
}

// outcome describes all that a Read returned.
func outcome(body *Body, err error) string {
	if body == nil {
		return fmt.Sprint(err)
	}
	text := fmt.Sprintf("%v %q %#v", body.Named, body.Pairs, body.JSON)
	for _, f := range body.Files {
		content, err := io.ReadAll(f.Open())
		text += fmt.Sprintf(" %q %q %d %v %q %v", f.Key, f.Name, f.Size, f.TooLarge, content, err)
	}
	return text
}

// sameHoweverItArrives checks that the result does not depend on how the bytes
// are split, or on what has read them before.
func sameHoweverItArrives(t *testing.T, contentType, text string) {
	t.Helper()
	if text == "" {
		return
	}
	want := outcome(Read(post(contentType, text), options("a")))
	r := streamed(contentType, iotest.OneByteReader(strings.NewReader(text)))
	for range 2 {
		if got := outcome(Read(r, options("a"))); got != want {
			t.Fatalf("a byte at a time: %s\nat once: %s", got, want)
		}
		NamesAnother(r, "c")
	}
}
