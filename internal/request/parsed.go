package request

import (
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"
)

// alreadyParsed reports whether net/http has parsed the body and has something
// to show for it. The method is no guide, as middleware may have overridden it.
func alreadyParsed(r *http.Request, m media) bool {
	switch m.format {
	case multipartForm:
		return r.MultipartForm != nil && len(r.MultipartForm.Value)+len(r.MultipartForm.File) > 0
	case jsonText:
		return false
	default:
		return len(r.PostForm) > 0
	}
}

// mayBePartlyRead reports whether net/http may have read some of the body and given up.
func mayBePartlyRead(r *http.Request, m media) bool {
	switch m.format {
	case multipartForm:
		return r.Form != nil || r.MultipartForm != nil
	case urlencoded:
		return r.PostForm != nil && parseFormReadsBody(r.Method)
	default:
		return false
	}
}

func parseFormReadsBody(method string) bool {
	return method == http.MethodPost || method == http.MethodPut || method == http.MethodPatch
}

func parsedValues(r *http.Request, m media) map[string][]string {
	if m.format == multipartForm {
		return r.MultipartForm.Value
	}
	return r.PostForm
}

func parsedName(r *http.Request, m media) string {
	values := parsedValues(r, m)
	for _, name := range slices.Concat(values[bom+NameKey], values[NameKey]) {
		if name != "" {
			return utf8Only(trimLineEnds(name))
		}
	}
	return ""
}

// readParsed takes what net/http parsed. The order between keys is lost, so they are sorted.
func readParsed(r *http.Request, m media, o *Options) (*Body, string, *Error) {
	if parsedWhileCompressed(r, m) {
		return nil, "", compressed()
	}
	name, l := parsedName(r, m), &o.Limits
	if isOtherForm(name, o.Form) {
		return nil, name, nil
	}

	var parts []part
	var text, files int64
	values := parsedValues(r, m)
	for _, key := range slices.Sorted(maps.Keys(values)) {
		for _, value := range values[key] {
			p := part{key: strings.TrimPrefix(key, bom), value: value}
			if m.format == multipartForm {
				// net/http turns an empty file input into an empty value.
				p.key = unquoteName(key)
				_, declared := o.fileLimit(p.key)
				p.isFile = declared && value == ""
			} else if p.key == NameKey {
				p.value = trimLineEnds(value)
			}
			parts = append(parts, p)
			text += int64(len(key) + len(value))
		}
	}
	if m.format == multipartForm {
		for _, key := range slices.Sorted(maps.Keys(r.MultipartForm.File)) {
			for _, h := range r.MultipartForm.File[key] {
				parts = append(parts, part{key: unquoteName(key), isFile: true, filename: unquoteName(h.Filename), size: h.Size, content: parsedFile{h}})
				text += int64(len(key) + len(h.Filename))
				files += h.Size
			}
		}
	}

	switch {
	case m.format == multipartForm && max(r.ContentLength, text+files) > l.Upload:
		return nil, name, l.overUpload()
	case text > l.Body, m.format != multipartForm && r.ContentLength > l.Body:
		return nil, name, l.overBody()
	case len(parts) > l.Keys:
		return nil, name, l.overKeys()
	}
	body, name, err := assemble(parts, m.charset, o)
	if err == nil {
		body.storage, err = copyFiles(body.Files)
	}
	return body, name, err
}

// A parsedFile is a file that net/http holds until the request ends.
type parsedFile struct{ header *multipart.FileHeader }

func (p parsedFile) ReadAt(b []byte, off int64) (int, error) {
	f, err := p.header.Open()
	if err != nil {
		return 0, err
	}
	defer f.Close()
	return f.ReadAt(b, off)
}

// copyFiles moves files into a spool, so that they outlive the request as others do.
func copyFiles(files []*File) (*spool, *Error) {
	if len(files) == 0 {
		return nil, nil
	}
	s, buf := &spool{memoryLimit: spoolMemory}, make([]byte, streamBuffer)
	for _, f := range files {
		start := s.size
		n, err := io.CopyBuffer(s, f.Open(), buf)
		if err == nil && n != f.length {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			s.close()
			return nil, storageFailed(err)
		}
		f.content, f.offset = s, start
	}
	return s, nil
}
