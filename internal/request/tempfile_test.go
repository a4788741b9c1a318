package request

import (
	"errors"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"testing/iotest"
)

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
		f, err := new(FileSet).Add("doc", "a", strings.NewReader(content))
		if err != nil {
			t.Fatal(err)
		}
		held = append(held, f)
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

func TestTheFilesOfASetShareOneTemporaryFileUntilItIsClosed(t *testing.T) {
	open := watchTemp(t)
	var set FileSet
	contents := map[*File]string{}
	for _, content := range []string{filler(2 << 20), "", "short", filler(2<<20 + 1)} {
		if _, err := set.Add("doc", "a", iotest.TimeoutReader(strings.NewReader("part"))); !errors.Is(err, iotest.ErrTimeout) {
			t.Errorf("a reader that fails gave %v", err)
		}
		f, err := set.Add("doc", "../a.txt", strings.NewReader(content))
		if err != nil {
			t.Fatal(err)
		}
		contents[f] = content
	}
	for f, content := range contents {
		wantContent(t, f.Open(), content)
		if f.Name != "a.txt" || f.Size != int64(len(content)) || len(open()) != 1 {
			t.Errorf("got %s of %d bytes; open files: %v", f.Name, f.Size, open())
		}
	}
	if set.Close(); len(open()) > 0 {
		t.Errorf("open files: %v", open())
	}
}
