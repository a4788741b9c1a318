package request

import (
	"context"
	"math"
	"net/http"
	"strings"
	"unicode/utf8"
)

func readMultipart(ctx context.Context, t *tape, m media, o *Options) (*Body, string, *Error) {
	if t.name == "" {
		t.name = peekName(t, m, math.MaxInt)
	}
	if another(t.name, o.Form) {
		return nil, t.name, nil
	}
	if err := t.resume(); err != nil {
		return nil, t.name, err
	}

	var body *Body
	parts, err := scanParts(t, m, o)
	if another(t.name, o.Form) {
		return nil, t.name, nil
	}
	// Of a whole, well-formed body, only this form's limits can be at fault.
	othersMayRead := err == nil || err != t.failure && err.Status == http.StatusRequestEntityTooLarge
	if err == nil {
		body, t.name, err = assemble(parts, m.charset, o)
	}
	switch {
	case err == nil:
		t.settled = true
	case another(t.name, o.Form):
	case othersMayRead && t.name == "":
		t.abandonLater(ctx, err)
	default:
		t.abandon(err)
	}
	return body, t.name, err
}

// scanParts lists the parts of the body. It stops early at another form's name.
func scanParts(t *tape, m media, o *Options) ([]part, *Error) {
	l := &o.Limits
	if t.declared > l.Upload {
		return nil, l.overUpload()
	}
	s := newScanner(t, m, l)
	if err := s.skipPreamble(); err != nil {
		return nil, err
	}
	var parts []part
	for files := 0; ; {
		p, more, err := s.nextPart()
		if !more {
			return parts, err
		}
		if len(parts) == l.Keys {
			return nil, l.overKeys()
		}
		if p.isFile {
			// Until the body names this form, any file may be another form's.
			limit, declared := o.fileLimit(p.key)
			if t.name == "" || t.settled || !utf8.ValidString(p.key) {
				limit = math.MaxInt64
			}
			if declared && p.filename != "" {
				if files++; files > l.Files && t.name != "" {
					return nil, l.overFiles()
				}
			}
			err = s.readFile(&p, limit)
		} else {
			err = s.readValue(&p)
		}
		if err != nil {
			return nil, err
		}
		if t.name == "" {
			if t.name = p.formName(); another(t.name, o.Form) {
				return nil, nil
			}
		}
		parts = append(parts, p)
	}
}

// fileLimit returns the most bytes that the form takes in a file under key.
func (o *Options) fileLimit(key string) (size int64, declared bool) {
	if o.MaxFileSize != nil {
		size, declared = o.MaxFileSize(key)
	}
	switch {
	case !declared:
		return 0, false
	case size <= 0:
		return math.MaxInt64, true
	}
	return size, true
}

// assemble decodes parts into a Body, and also returns the form name in them.
func assemble(parts []part, label string, o *Options) (*Body, string, *Error) {
	name := ""
	for i := range parts {
		if label == "" && parts[i].key == charsetKey {
			label = parts[i].value
		}
		if name == "" {
			name = parts[i].formName()
		}
	}
	charset, err := formCharset(label)
	if err != nil {
		return nil, name, err
	}

	body := &Body{Pairs: make([]Pair, 0, len(parts))}
	for i := range parts {
		p := &parts[i]
		if len(p.key) > o.Limits.KeyLength {
			return nil, name, o.Limits.overKeyLength()
		}
		key := decode(charset, p.key)
		if !p.isFile {
			value := p.value
			if p.charset == "" {
				value = decode(charset, value)
			} else if value, err = decodeValue(p.charset, value); err != nil {
				return nil, name, err
			}
			body.Pairs = append(body.Pairs, Pair{key, value})
			continue
		}

		limit, declared := o.fileLimit(key)
		if !declared || p.blank() {
			continue
		}
		if len(body.Files) == o.Limits.Files {
			return nil, name, o.Limits.overFiles()
		}
		filename := p.filename
		if !p.utf8Name {
			filename = decode(charset, filename)
		}
		f := &File{Key: key, Name: safeName(filename), Size: p.size, TooLarge: p.size > limit}
		if !f.TooLarge {
			if p.content == nil {
				return nil, name, storageFailed(errDiscarded)
			}
			f.content, f.offset, f.length = p.content, p.offset, p.size
		}
		body.Files = append(body.Files, f)
	}
	return body, nameIn(body.Pairs), nil
}

// decodeValue converts the text of a part that declares its own charset.
func decodeValue(label, value string) (string, *Error) {
	charset, name, err := lookupCharset(label)
	if err != nil {
		return "", err
	}
	if strings.HasPrefix(name, "utf-16") {
		if text, marked, err := unmark(value); marked {
			return text, err
		}
	}
	return decode(charset, value), nil
}
