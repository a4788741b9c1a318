package request

import "testing"

func TestCharsets(t *testing.T) {
	typed := func(charset, value string) string {
		return "--XbX\r\nContent-Disposition: form-data; name=v\r\nContent-Type: text/plain; charset=" + charset + "\r\n\r\n" + value + "\r\n"
	}
	for _, c := range []struct{ name, contentType, body, want string }{
		{"the header declares it", formType + "; charset=ISO-8859-1", "v=caf%E9%80", "café€"},
		{"a later _charset_ declares it", formType, "v=%93%FA%96%7B&_charset_=Shift_JIS", "日本"},
		{"the header outranks _charset_", formType + "; charset=UTF-8", "v=%C3%A9&_charset_=latin1", "é"},
		{"a BOM outranks the header", formType + "; charset=latin1", bom + "v=%C3%A9", "é"},
		{"a seven-bit charset is decoded", formType + "; charset=iso-2022-jp", "v=%1B$BF|K\\%1B(B", "日本"},
		{"bytes outside the charset stay invalid", formType + "; charset=shift_jis", "v=a%93", "a\xff"},
		{"a UTF-16 label on plain text means UTF-8", formType, "v=%C3%A9&_charset_=utf-16", "é"},
		{"UTF-16 with a BOM is decoded", formType, inUTF16("\ufeffv=%C3%A9😀\r\n", false), "é😀"},
		{"UTF-16 without one is decoded", jsonType, inUTF16(`{"v":"é😀`+"\ufffd"+`"}`, true), "é😀\ufffd"},
		{"JSON may start with a BOM", jsonType, bom + `{"v":"é"}` + "\n", "é"},
		{"JSON is decoded before it is parsed", jsonType + "; charset=sjis", "{\"v\":\"\x83\x5c\"}", "ソ"},
		{"multipart follows _charset_", partsType, field("v", "\xe9") + field("_charset_", "latin1") + closing, "é"},
		{"a part's own charset comes first", partsType + "; charset=latin1", typed("koi8-r", "\xc4\xc1") + closing, "да"},
		{"a part may be UTF-16", partsType, typed("utf-16be", inUTF16("日本", true)) + closing, "日本"},
		{"undeclared bytes in a part pass through", partsType, field("v", "\xe9") + closing, "\xe9"},
	} {
		t.Run(c.name, func(t *testing.T) {
			body := mustRead(t, post(c.contentType, c.body), options("a"))
			if body.JSON != nil {
				m := body.JSON.Members[0]
				body.Pairs = []Pair{{m.Name, m.Value.Text}}
			}
			wantPairs(t, body.Pairs[:1], "v", c.want)
		})
	}
	t.Run("what cannot be decoded is named", func(t *testing.T) {
		mustRefuse(t, post(formType, "_charset_=klingon"), options("a"), 415, "charset")
		mustRefuse(t, post(partsType, typed("klingon", "x")+closing), options("a"), 415, "charset")
		mustRefuse(t, post(jsonType, "\xff\xfe\x00\x00{\x00\x00\x00"), options("a"), 415, "UTF-32")
		mustRefuse(t, post(jsonType, inUTF16("\ufeff{}", false)+" "), options("a"), 400, "UTF-16")
	})
}
