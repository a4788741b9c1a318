package request

import (
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestFileNames(t *testing.T) {
	for sent, want := range map[string]string{
		"Résumé 2.PDF": "Résumé 2.PDF", "../../etc/passwd": "passwd", `C:\Users\ada\cv.doc`: "cv.doc", "C:cv.doc": "C_cv.doc",
		"..": "upload", ".\u202e.": "upload", `dir\`: "upload", " ": "upload", "a\x00b%0D%0A.txt": "ab.txt", "a%22b%.txt": `a"b%.txt`,
		"cv\u202egnp.exe": "cvgnp.exe", "caf\xe9.txt": "caf_.txt", "run.exe. ": "run.exe", "nul.txt": "_nul.txt", "com1": "_com1",
		"common.txt": "common.txt", ".env": ".env", strings.Repeat("日", 200) + ".jpeg": strings.Repeat("日", 83) + ".jpeg",
	} {
		if got := mustRead(t, post(partsType, file("doc", sent, "1")+closing), options("a")).Files[0].Name; got != want {
			t.Errorf("%q became %q, want %q", sent, got, want)
		}
	}
	t.Run("a name is decoded once", func(t *testing.T) {
		extended := "--XbX\r\nContent-Disposition: form-data; name=doc; filename=e; filename*=UTF-8''%C3%A9\r\n\r\n1\r\n"
		files := mustRead(t, post(partsType+"; charset=latin1", file("doc", "\xe9", "1")+extended+closing), options("a")).Files
		if files[0].Name != "é" || files[1].Name != "é" {
			t.Errorf("got %q and %q", files[0].Name, files[1].Name)
		}
	})
	t.Run("any name becomes a short local one", func(t *testing.T) {
		random := rand.New(rand.NewPCG(3, 4))
		pieces := []string{".", "..", "/", `\`, " ", "\x00", "\u202e", "\xff", "日", "con", strings.Repeat("é", 120), strings.Repeat(".", 250)}
		for range 5000 {
			sent := ""
			for range random.IntN(8) {
				sent += pieces[random.IntN(len(pieces))]
			}
			got := safeName(sent)
			if !filepath.IsLocal(got) || got == "." || len(got) > maxName || !utf8.ValidString(got) || strings.ContainsAny(got, "/\\\x00\u202e") {
				t.Fatalf("%q became %q", sent, got)
			}
		}
	})
}
