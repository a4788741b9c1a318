package request

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
	"time"
)

// upload streams a file of size bytes between two stretches of body.
func upload(before, key string, size int64, after string) io.Reader {
	return io.MultiReader(
		strings.NewReader(before+strings.TrimSuffix(file(key, "a.bin", ""), "\r\n")),
		io.LimitReader(endless('x'), size), strings.NewReader("\r\n"+after))
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); !done(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never happened: " + what)
		}
	}
}

func TestFiles(t *testing.T) {
	named := field("_form", "a")
	t.Run("blank and undeclared parts are nothing, and an empty file is a file", func(t *testing.T) {
		body := mustRead(t, post(partsType, file("doc", "", "")+file("other", "a", "1")+file("doc", "empty", "")+file("doc", "", "1")+closing), options("a"))
		if len(body.Pairs) != 0 || len(body.Files) != 2 || body.Files[0].Name != "empty" || body.Files[1].Name != "upload" {
			t.Fatalf("got %s", outcome(body, nil))
		}
	})
	t.Run("a form with no MaxFileSize takes no files", func(t *testing.T) {
		if body := mustRead(t, post(partsType, file("doc", "a", "1")+closing), &Options{Limits: roomy}); len(body.Files) != 0 {
			t.Fatalf("got %s", outcome(body, nil))
		}
	})
	t.Run("a file over its size is marked and the rest is kept", func(t *testing.T) {
		body := mustRead(t, post(partsType, named+file("small", "a", filler(1025))+file("small", "b", filler(1024))+field("v", "1")+closing), options("a"))
		if over := body.Files[0]; !over.TooLarge || over.Size != 1025 || body.Files[1].TooLarge {
			t.Fatalf("got %+v and %+v", over, body.Files[1])
		}
		wantContent(t, body.Files[1].Open(), filler(1024))
		wantPairs(t, body.Pairs, "_form", "a", "v", "1")
	})
	t.Run("a discarded file is never mistaken for an empty one", func(t *testing.T) {
		r := post(partsType, named+file("other", "a", filler(100_000))+closing)
		mustRead(t, r, options("a"))
		wider := options("a")
		wider.MaxFileSize = func(string) (int64, bool) { return 0, true }
		if _, err := Read(r, wider); !errors.Is(err, errDiscarded) {
			t.Errorf("Read: %v", err)
		}
		if err := r.ParseMultipartForm(1 << 20); !errors.Is(err, errDiscarded) {
			t.Errorf("ParseMultipartForm: %v", err)
		}
	})
	t.Run("a second read resumes a file that the first was discarding", func(t *testing.T) {
		content := strings.Repeat("x--XbX\r\nx", 1000)
		for limit := range int64(20) {
			r := streamed(partsType, iotest.OneByteReader(strings.NewReader(named+file("small", "a", content)+closing)))
			mustRefuse(t, r, options("a", func(l *Limits) { l.Upload = 5000 + limit }), 413, "upload limit")
			if f := mustRead(t, r, options("a")).Files[0]; !f.TooLarge || f.Size != int64(len(content)) {
				t.Fatalf("got %+v", f)
			}
		}
	})
	t.Run("an unnamed body keeps what one form refuses for the next", func(t *testing.T) {
		r := post(partsType, file("small", "a", filler(100_000))+closing)
		mustRead(t, r, options("a"))
		f, _, err := r.FormFile("small")
		if err != nil {
			t.Fatal(err)
		}
		wantContent(t, f, filler(100_000))
	})
}

func TestStorage(t *testing.T) {
	named := field("_form", "a")
	t.Run("200 MB takes under 16 MB of heap", func(t *testing.T) {
		for _, before := range []string{named, ""} {
			var body *Body
			r, o := streamed(partsType, upload(before, "doc", 200<<20, closing)), options("a", func(l *Limits) { l.Upload = 256 << 20 })
			n := allocated(func() { body = mustRead(t, r, o) })
			if t.Logf("allocated %d bytes", n); n > 16<<20 {
				t.Error("too much")
			}
			if size, err := io.Copy(io.Discard, body.Files[0].Open()); size != 200<<20 || err != nil {
				t.Errorf("read %d bytes, %v", size, err)
			}
		}
	})
	t.Run("small and discarded files need no disk", func(t *testing.T) {
		t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
		for _, key := range []string{"small", "other"} {
			body := mustRead(t, streamed(partsType, upload(named, key, 20<<20, file("doc", "b", filler(900_000))+closing)), options("a"))
			wantContent(t, body.Files[len(body.Files)-1].Open(), filler(900_000))
		}
	})
	t.Run("a disk that fails is 500", func(t *testing.T) {
		watchTemp(t)
		t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
		mustRefuse(t, streamed(partsType, upload("", "doc", 2<<20, closing)), options("a"), 500, "could not store")
	})
	t.Run("files share one unnamed file that lasts while they do", func(t *testing.T) {
		open, content := watchTemp(t), filler(2<<20)
		ctx, cancel := context.WithCancel(t.Context())
		r := post(partsType, file("doc", "a", content)+file("doc", "b", content)+closing).WithContext(ctx)
		mustRefuse(t, r, options("a", func(l *Limits) { l.Files = 1 }), 413, "file limit")
		files := mustRead(t, r, options("a")).Files
		mustRefuse(t, r, options("a", func(l *Limits) { l.Files = 1 }), 413, "file limit")
		cancel()
		runtime.GC()
		if sizes := open(); len(sizes) != 1 {
			t.Errorf("open files: %v", sizes)
		}
		var readers sync.WaitGroup
		for i := range 4 {
			readers.Go(func() {
				if got, err := io.ReadAll(files[i%2].Open()); string(got) != content {
					t.Errorf("read %d bytes, %v", len(got), err)
				}
			})
		}
		readers.Wait()
		eventually(t, "closing", func() bool { runtime.GC(); return len(open()) == 0 })
	})
	t.Run("an error closes the file at once", func(t *testing.T) {
		open := watchTemp(t)
		for words, source := range map[string]io.Reader{
			"upload limit": upload(named, "doc", 40<<20, closing),
			"truncated":    upload("", "doc", 2<<20, ""),
			"no colon":     upload("", "doc", 2<<20, "--XbX\r\nrubbish\r\n\r\n"),
		} {
			r := streamed(partsType, source)
			for range 2 {
				if _, err := Read(r, options("a")); err == nil || !strings.Contains(err.Error(), words) || len(open()) > 0 {
					t.Errorf("error = %v, want %q; open files: %v", err, words, open())
				}
			}
		}
	})
	t.Run("a body that another form may want is closed when the request ends", func(t *testing.T) {
		open := watchTemp(t)
		ctx, cancel := context.WithCancel(t.Context())
		r := streamed(partsType, upload("", "doc", 40<<20, closing)).WithContext(ctx)
		mustRefuse(t, r, options("a"), 413, "upload limit")
		cancel()
		eventually(t, "closing", func() bool { return len(open()) == 0 })
		mustRefuse(t, r, options("b"), 413, "upload limit")
	})
}

func TestUploadOutlivesARealRequest(t *testing.T) {
	files := make(chan []*File, 1)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		other, _ := Read(r, options("b"))
		body, err := Read(r, options("a"))
		if other != nil || err != nil {
			http.Error(w, "unexpected", http.StatusTeapot)
			return
		}
		files <- body.Files
	}))
	response, err := server.Client().Post(server.URL, partsType, upload(field("_form", "a"), "doc", 3<<20, closing))
	if err != nil {
		t.Fatal(err)
	}
	response.Body.Close()
	server.Close()
	if response.StatusCode != http.StatusOK {
		t.Fatal(response.Status)
	}
	wantContent(t, (<-files)[0].Open(), strings.Repeat("x", 3<<20))
}
