package formtest

import (
	"bytes"
	"cmp"
	"fmt"
	"mime"
	"mime/multipart"
	"net/textproto"
	"path"
	"strings"
)

// encode writes a POST body. url.Values and mime/multipart's helpers would sort
// the keys and escape them differently from a browser.
func encode(enctype string, entries []entry) (contentType string, body []byte) {
	switch enctype {
	case "multipart/form-data":
		return multipartBody(entries)
	case "text/plain":
		for _, e := range entries {
			body = fmt.Appendf(body, "%s=%s\r\n", toCRLF(e.name), toCRLF(e.value))
		}
		return enctype, body
	}
	return "application/x-www-form-urlencoded", []byte(urlencoded(entries))
}

func urlencoded(entries []entry) string {
	plain := func(c byte) bool {
		return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || strings.IndexByte("*-._ ", c) >= 0
	}
	pairs := make([]string, len(entries))
	for i, e := range entries {
		pairs[i] = escape(toCRLF(e.name), plain) + "=" + escape(toCRLF(e.value), plain)
	}
	return strings.ReplaceAll(strings.Join(pairs, "&"), " ", "+")
}

// escape percent-encodes each byte that is not plain.
func escape(s string, plain func(byte) bool) string {
	var out []byte
	for _, c := range []byte(s) {
		if plain(c) {
			out = append(out, c)
		} else {
			out = fmt.Appendf(out, "%%%02X", c)
		}
	}
	return string(out)
}

func multipartBody(entries []entry) (contentType string, body []byte) {
	quote := func(s string) string {
		return `"` + escape(s, func(c byte) bool { return c != '"' && c != '\r' && c != '\n' }) + `"`
	}
	var buf bytes.Buffer // Writing to it never fails.
	w := multipart.NewWriter(&buf)
	for _, e := range entries {
		header, disposition, content := textproto.MIMEHeader{}, "form-data; name="+quote(toCRLF(e.name)), []byte(toCRLF(e.value))
		if f := e.file; f != nil {
			byName, _, _ := strings.Cut(mime.TypeByExtension(path.Ext(f.Name)), ";")
			header.Set("Content-Type", cmp.Or(f.Type, byName, "application/octet-stream"))
			disposition, content = disposition+"; filename="+quote(f.Name), f.Content
		}
		header.Set("Content-Disposition", disposition)
		part, _ := w.CreatePart(header)
		_, _ = part.Write(content)
	}
	w.Close()
	return w.FormDataContentType(), buf.Bytes()
}
