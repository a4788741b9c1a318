package imagesize_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/imagesize"
)

func measure(content []byte) (imagesize.Size, bool) {
	return imagesize.Measure(io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content))))
}

// samples returns the pictures that testdata/make.sh made, by name.
func samples(t testing.TB) map[string][]byte {
	t.Helper()
	paths, err := filepath.Glob("testdata/*-*x*.*")
	if err != nil || len(paths) == 0 {
		t.Fatal("no samples", err)
	}
	found := map[string][]byte{}
	for _, path := range paths {
		if found[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			t.Fatal(err)
		}
	}
	return found
}

func TestPicturesFromRealEncodersHaveTheSizeTheyAreShownAt(t *testing.T) {
	for name, content := range samples(t) {
		size, ok := measure(content)
		if !ok || !strings.Contains(name, fmt.Sprintf("-%dx%d.", size.Width, size.Height)) {
			t.Errorf("%s measures %v, %t", name, size, ok)
		}
	}
}

func TestUnusualHeadersAreMeasuredAsDecodersDo(t *testing.T) {
	all := samples(t)
	patched := func(name string, at int, with ...byte) []byte {
		content := slices.Clone(all[name])
		copy(content[at:], with)
		return content
	}
	comment := append([]byte{0xff, 0xfe, 0xff, 0xff}, make([]byte, 0xffff-2)...)
	for name, test := range map[string]struct {
		content       []byte
		width, height int64
	}{
		"a BMP with its top row first":        {patched("version3-6x4.bmp", 22, 0xfc, 0xff, 0xff, 0xff), 6, 4},
		"a GIF whose frame passes its screen": {patched("plain-96x64.gif", 6, 1, 0, 1, 0), 96, 64},
		"a PNG that claims a vast picture":    {patched("plain-96x64.png", 16, binary.BigEndian.AppendUint32(nil, 1<<31-1)...), 1<<31 - 1, 64},
		"a JPEG with 2 MB of comments":        {slices.Insert(slices.Clone(all["turned-64x96.jpg"]), 2, bytes.Repeat(comment, 32)...), 64, 96},
		"a JPEG with padding":                 {slices.Insert(slices.Clone(all["plain-96x64.jpg"]), 2, 0xff, 0xff, 0xff), 96, 64},
	} {
		if size, ok := measure(test.content); !ok || size != (imagesize.Size{Width: test.width, Height: test.height}) {
			t.Errorf("%s measures %v, %t", name, size, ok)
		}
	}
}

func TestOtherFilesCannotBeMeasured(t *testing.T) {
	for _, content := range []string{
		"", "%PDF-1.7", `<svg width="10" height="10"/>`, "BMW and other makes of car, listed by year",
		"\x00\x00\x00\x10ftypmp42\x00\x00\x00\x00", "RIFF\x00\x00\x00\x00WEBPVP8X", "\xff\xd8\xff", "GIF89a",
	} {
		if size, ok := measure([]byte(content)); ok {
			t.Errorf("%q measures %v", content, size)
		}
	}
}

func TestDamagedPicturesNeverPanicOrHang(t *testing.T) {
	for name, content := range samples(t) {
		random := rand.New(rand.NewPCG(uint64(len(content)), 1))
		header := min(len(content), 600)
		for range 300 {
			damaged := slices.Clone(content[:header/2+random.IntN(len(content)-header/2+1)])
			for range 4 {
				damaged[random.IntN(min(header, len(damaged)))] = []byte{0, 1, 0x7f, 0x80, 0xff}[random.IntN(5)]
			}
			if size, ok := measure(damaged); ok && min(size.Width, size.Height) <= 0 {
				t.Errorf("%s, damaged, measures %v", name, size)
			}
		}
	}
}

func FuzzMeasure(f *testing.F) {
	for _, content := range samples(f) {
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		if size, ok := measure(content); ok && min(size.Width, size.Height) <= 0 {
			t.Errorf("measured %v", size)
		}
	})
}
