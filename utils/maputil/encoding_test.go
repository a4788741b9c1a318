package maputil_test

import (
	"os"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/formwork/formwork/utils/maputil"
)

func TestSavedFilesReadAlike(t *testing.T) {
	want := object{
		"id": "7", "name": "Zoë Müller & Söhne", "note": "first line\nsecond line, 5 €",
		"item": []any{object{"sku": "A-1", "qty": "2"}, object{"sku": "B-2", "qty": "1"}},
	}
	for _, name := range []string{"order", "order-bom", "order-utf16", "order-cp1252", "order-crlf"} {
		t.Run(name+" gives the same order", func(t *testing.T) {
			data, err := os.ReadFile("testdata/" + name + ".xml")
			same(t, err, nil)
			_, got, err := maputil.FromXML(data)
			same(t, err, nil)
			same(t, got, want)
		})
	}
}

func TestEncodings(t *testing.T) {
	for name, c := range map[string]struct {
		enc            encoding.Encoding
		declared, text string
	}{
		"a code page is read":               {charmap.Windows1250, "Windows-1250", "Žluťoučký kůň"},
		"a DOS code page is read":           {charmap.CodePage852, "IBM852", "kůň"},
		"Shift JIS is read":                 {japanese.ShiftJIS, "Shift_JIS", "東京"},
		"UTF-16 needs no mark":              {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16", "😀\uFFFD"},
		"UTF-32 is read":                    {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32", "😀"},
		"a UTF-16 mark overrules the label": {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-8", "kůň"},
		"a UTF-8 mark overrules the label":  {unicode.UTF8BOM, "ISO-8859-1", "kůň"},
		"UTF-8 may call itself UTF-16":      {unicode.UTF8, "utf-16", "kůň"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := c.enc.NewEncoder().Bytes([]byte("<?xml version='1.0' encoding = '" + c.declared + "'?><r><a>" + c.text + "</a></r>"))
			same(t, err, nil)
			_, got, err := maputil.FromXML(data)
			same(t, err, nil)
			same(t, got, object{"a": c.text})
		})
	}
	t.Run("bytes that contradict the encoding are refused", func(t *testing.T) {
		declare := func(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` }
		for data, want := range map[string]string{
			"<r>\nZo\xEB</r>":                     "line 2: byte 0xEB is not UTF-8",
			"\xFF\xFE<\x00r\x00/\x00>":            "not valid UTF-16",
			declare("Shift_JIS") + "<r>\x81</r>":  "not valid Shift_JIS",
			declare("ISO-8859-1") + "<r>Zoë</r>":  "looks like UTF-8",
			declare("x-unheard-of") + "<r>Zo</r>": `"x-unheard-of" is not supported`,
		} {
			_, _, err := maputil.FromXML([]byte(data))
			mentions(t, err, want)
		}
	})
}
