package filetype

import (
	"strings"
	"testing"

	"github.com/gabriel-vasile/mimetype"
)

func TestDetect(t *testing.T) {
	manyEntries := make([]string, 1<<16)
	for i := range manyEntries {
		manyEntries[i] = "a"
	}
	for _, c := range []struct{ about, name, content, want string }{
		{"content outranks the name", "a.jpg", pngFile, "image/png"},
		{"the name chooses among texts", "a.CSV", "one\n", "text/csv"},
		{"a text file may look like a table", "a.txt", csvFile, plainType},
		{"a table needs no name", "", csvFile, "text/csv"},
		{"the name chooses among OLE files", "a.xls", oleFile, "application/vnd.ms-excel"},
		{"an installer is not a spreadsheet", "a.xls", msiFile, installerType},
		{"the name does not make HTML", "a.html", "hello", plainType},
		{"the name does not make SVG", "a.svg", "hello", plainType},
		{"the name does not make XML", "a.xml", "hello", plainType},
		{"the name does not make JSON", "a.json", "hello", plainType},
		{"the name does not hide HTML", "a.txt", htmlFile, htmlType},
		{"the name does not make text of bytes", "a.csv", "\xef\xbb\xbf\x00\x01\x02", binaryType},
		{"a zip's whole directory counts", "a", docxFile, docxType},
		{"so does a zip64's", "a", zipOf(append(manyEntries, "xl/workbook.xml")...), xlsxType},
		{"a folder called word is not a document", "a.docx", zipOf("word/list.txt"), zipType},
		{"macros show", "a.docx", zipOf("word/document.xml", "word/vbaProject.bin"), docmType},
		{"an empty file is text", "a.png", "", plainType},
	} {
		t.Run(c.about, func(t *testing.T) {
			if got := Detect(strings.NewReader(c.content), int64(len(c.content)), c.name); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestTablesUseTheDetectorsNames(t *testing.T) {
	for extension, types := range extensionTypes {
		for _, name := range types {
			if m := mimetype.Lookup(name); m != nil && m.String() != name && narrows[extension] == nil {
				t.Errorf("%s lists %s, which the detector calls %s", extension, name, m)
			}
		}
	}
	for _, extension := range append(sourceExtensions, textExtensions...) {
		if len(extensionTypes[extension]) == 0 {
			t.Errorf("%s has no type", extension)
		}
	}
}

// FuzzDetect checks that no name makes content active.
func FuzzDetect(f *testing.F) {
	for _, content := range []string{pngFile, pdfFile, htmlFile, svgFile, csvFile, inUTF16("\ufeff<!-- --><a>"), zipOf("word/document.xml"), oleFile[:600]} {
		f.Add(content, "a.csv")
	}
	f.Fuzz(func(t *testing.T, content, name string) {
		r := strings.NewReader(content)
		if named, bare := Detect(r, r.Size(), name), Detect(r, r.Size(), ""); active(named) && named != bare || strings.Contains(named, ";") {
			t.Errorf("%s with the name, %s without", named, bare)
		}
	})
}
