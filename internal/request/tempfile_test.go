package request

import (
	"errors"
	"io"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"testing/iotest"
)

func mustMakeFile(t *testing.T, content io.Reader, limit int64) *File {
	t.Helper()
	f, err := NewFile("doc", "../a.txt", content, limit)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func total(sizes []int64) (sum int64) {
	for _, size := range sizes {
		sum += size
	}
	return sum
}

func TestFilesThatNothingHoldsStayWithinTheLimits(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // as with a heap of any size
	for _, c := range []struct {
		name        string
		count, size int
	}{
		{"many small files", 140, spoolMemory + 10},
		{"a few large files", 8, 41 << 20},
	} {
		t.Run(c.name, func(t *testing.T) {
			open, content := watchTemp(t), filler(spoolMemory+5)
			held := mustRead(t, post(partsType, file("doc", "a", content)+closing), options("a")).Files[0].Open()
			text := file("doc", "a", strings.Repeat("x", c.size)) + closing
			for range c.count {
				mustRead(t, post(partsType, text), options("a", func(l *Limits) { l.Upload = 1 << 30 }))
				if sizes := open(); len(sizes) > maxOpenFiles || total(sizes) > maxOpenBytes {
					t.Fatalf("%d files with %d bytes are open", len(sizes), total(sizes))
				}
			}
			wantContent(t, held, content)
		})
	}
}

func TestHeldFilesMayPassTheLimitsUntilTheyAreLetGo(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	open, content := watchTemp(t), filler(spoolMemory+5)
	var held []*File
	for range maxOpenFiles + 5 {
		held = append(held, mustMakeFile(t, strings.NewReader(content), math.MaxInt64))
	}
	for _, f := range held {
		wantContent(t, f.Open(), content)
	}
	runtime.KeepAlive(held)
	eventually(t, "closing", func() bool { return len(open()) == 0 })
}

func TestCloseFreesFilesAtOnce(t *testing.T) {
	for name, size := range map[string]int{"in memory": 10, "on disk": 2 << 20} {
		for _, parsedFirst := range []bool{false, true} {
			open, r := watchTemp(t), post(partsType, file("doc", "a", filler(size))+closing)
			if parsedFirst {
				_ = r.ParseMultipartForm(32 << 20)
			}
			body := mustRead(t, r, options("a"))
			body.Close()
			body.Close()
			if _, err := io.ReadAll(body.Files[0].Open()); !errors.Is(err, os.ErrClosed) || len(open()) > 0 {
				t.Errorf("%s: reading gave %v; open files: %v", name, err, open())
			}
		}
	}
}

func TestNewFile(t *testing.T) {
	t.Run("it holds the content until it is closed", func(t *testing.T) {
		open, content := watchTemp(t), filler(2<<20)
		f := mustMakeFile(t, strings.NewReader(content), 2<<20)
		wantContent(t, f.Open(), content)
		if f.Name != "a.txt" || f.Size != 2<<20 || f.TooLarge || len(open()) != 1 {
			t.Errorf("got %+v; open files: %v", f, open())
		}
		if f.Close(); len(open()) > 0 {
			t.Errorf("open files: %v", open())
		}
	})
	t.Run("it stops at the limit", func(t *testing.T) {
		open := watchTemp(t)
		f := mustMakeFile(t, endless('x'), 2<<20)
		wantContent(t, f.Open(), "")
		if !f.TooLarge || len(open()) > 0 {
			t.Errorf("got %+v; open files: %v", f, open())
		}
	})
	t.Run("it passes on the reader's error", func(t *testing.T) {
		if _, err := NewFile("doc", "a", iotest.ErrReader(os.ErrPermission), 10); !errors.Is(err, os.ErrPermission) {
			t.Errorf("got %v", err)
		}
	})
}
