package request

import (
	"context"
	"math"
	"net/http"
	"strings"
	"unicode/utf8"
)

func readMultipart(ctx context.Context, b *bufferedBody, m media, o *Options) (*Body, string, *Error) {
	if b.formName == "" {
		b.formName = peekName(b, m, math.MaxInt)
	}
	if isOtherForm(b.formName, o.Form) {
		return nil, b.formName, nil
	}
	if err := b.cancelClose(); err != nil {
		return nil, b.formName, err
	}

	var body *Body
	parts, err := scanParts(b, m, o)
	if isOtherForm(b.formName, o.Form) {
		return nil, b.formName, nil
	}
	// Of a whole, well-formed body, only this form's limits can be at fault.
	othersMayRead := err == nil || b.isOverFormLimit(err)
	if err == nil {
		body, b.formName, err = assemble(parts, m.charset, o)
	}
	switch {
	case err == nil:
		b.shared, body.storage = true, &b.spool
	case isOtherForm(b.formName, o.Form):
	case othersMayRead && b.formName == "":
		b.closeAfterRequest(ctx, err)
	default:
		b.closeWithError(err)
	}
	return body, b.formName, err
}

// isOverFormLimit reports whether err comes from one form's limits, and not the server's.
func (b *bufferedBody) isOverFormLimit(err *Error) bool {
	return err != b.failure && err.Status == http.StatusRequestEntityTooLarge
}

// mayDiscardFile reports whether nobody else can want a file that this form refuses.
// Until the body names this form, any file may be another's, and a key in a
// legacy charset cannot be looked up yet.
func (b *bufferedBody) mayDiscardFile(key string) bool {
	return b.formName != "" && !b.shared && utf8.ValidString(key)
}

// scanParts lists the parts of the body. It stops early at another form's name.
func scanParts(b *bufferedBody, m media, o *Options) ([]part, *Error) {
	l := &o.Limits
	if b.contentLength > l.Upload {
		return nil, l.overUpload()
	}
	s := newScanner(b, m, l)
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
			limit, declared := o.fileLimit(p.key)
			if !b.mayDiscardFile(p.key) {
				limit = math.MaxInt64
			}
			if declared && p.filename != "" {
				if files++; files > l.Files && b.formName != "" {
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
		if b.formName == "" {
			if b.formName = p.formName(); isOtherForm(b.formName, o.Form) {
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
		if text, selfDeclared, err := stripBOM(value); selfDeclared {
			return text, err
		}
	}
	return decode(charset, value), nil
}
