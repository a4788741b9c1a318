package filetype

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"unicode/utf16"
)

var (
	pngFile  = build(func(w io.Writer) error { return png.Encode(w, image.NewGray(image.Rect(0, 0, 2, 2))) })
	jpegFile = build(func(w io.Writer) error { return jpeg.Encode(w, image.NewGray(image.Rect(0, 0, 2, 2)), nil) })
	gzipFile = build(func(w io.Writer) error { return gzip.NewWriter(w).Close() })
	exeFile  = "MZ\x90\x00\x03" + strings.Repeat("\x00", 55) + "\x40\x00\x00\x00PE\x00\x00"
	elfFile  = "\x7fELF\x02\x01\x01" + strings.Repeat("\x00", 9) + "\x02\x00\x3e\x00" + strings.Repeat("\x00", 44)
	docxFile = zipOf(append(padding(), "word/document.xml", "[Content_Types].xml")...)
	xlsxFile = zipOf(append(padding(), "xl/workbook.xml", "[Content_Types].xml")...)
	jarFile  = zipOf(append(padding(), "META-INF/MANIFEST.MF", "a/Main.class")...)
	oleFile  = ole(strings.Repeat("\x00", 16))
	msiFile  = ole("\x84\x10\x0c\x00\x00\x00\x00\x00\xc0\x00\x00\x00\x00\x00\x00\x46")
)

const (
	pdfFile  = "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<<>>\nendobj\n"
	htmlFile = "<!DOCTYPE html>\n<title>Hi</title><script>alert(1)</script>"
	svgFile  = `<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/></svg>`
	csvFile  = "name,city\r\nAda,London\r\nRené,Paris\r\n"
)

func build(write func(io.Writer) error) string {
	var b bytes.Buffer
	if err := write(&b); err != nil {
		panic(err)
	}
	return b.String()
}

func zipOf(names ...string) string {
	return build(func(w io.Writer) error {
		z := zip.NewWriter(w)
		for _, name := range names {
			if _, err := z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store}); err != nil {
				return err
			}
		}
		return z.Close()
	})
}

// padding is enough entries to push later ones out of the detector's sight.
func padding() (names []string) {
	for i := range 400 {
		names = append(names, fmt.Sprintf("customXml/item%d.xml", i))
	}
	return names
}

// ole is a container whose root entry, in sector 100, has the given class.
func ole(class string) string {
	b := make([]byte, 102*512)
	copy(b, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
	b[26], b[30], b[48] = 3, 9, 100
	copy(b[101*512+80:], class)
	return string(b)
}

func isoMedia(brand string) string {
	return "\x00\x00\x00\x18ftyp" + brand + "\x00\x00\x00\x00" + brand + brand + "\x00\x00\x00\x08free"
}

func inUTF16(s string) string {
	var b []byte
	for _, u := range utf16.Encode([]rune(s)) {
		b = append(b, byte(u), byte(u>>8))
	}
	return string(b)
}
