package controls

import (
	"errors"
	"io"
	"reflect"
	"slices"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/filetype"
	"github.com/formwork/formwork/internal/request"
	"github.com/formwork/formwork/rules"
)

// An Upload is a file that a user sent. It can be read for as long as it is
// held, even after the request, and needs no cleaning up.
//
// To tell Edit of a file that you have stored, give it an Upload with a Name, and if you like a URL.
type Upload struct {
	Name string // the user's name for it, as a base name without control characters
	Size int64
	Type string // the media type, judged by content
	// URL is where the application serves a stored file. The form links to it, and
	// previews it if it is a picture. Only a relative, http or https URL is used.
	URL string `json:",omitempty"`

	file *request.File
}

// Open returns a new reader of the content. It fails only for an Upload that
// the application made itself, which has none.
func (u *Upload) Open() (io.ReadSeekCloser, error) {
	if u == nil || u.file == nil {
		return nil, errors.New("controls: this Upload did not come from a request, and has no content")
	}
	return content{u.file.Open()}, nil
}

type content struct{ *io.SectionReader }

func (content) Close() error { return nil }

// FileControl is an upload.
type FileControl struct{ field[FileControl] }

// File returns a file picker, and makes its form multipart. It binds to *[Upload].
// A file may have 10 MiB unless MaxSize says otherwise. When editing, choosing
// no file keeps the stored one, which also satisfies Required.
func File(name, label string) FileControl {
	return define[FileControl](decl.Control{
		Kind: decl.File, Type: "file", Name: name, Label: label, Codec: fileCodec{}, Upload: reflect.TypeFor[*Upload](),
		Traits: decl.Traits{WriteOnly: true, OmittedWhenBlank: true, Style: styleFile},
	}, rules.MaxSize(request.DefaultFileSize))
}

func styleFile(c *decl.Classes, t *decl.Theme, _ *decl.Checks) { c.Control = t.File }

// MaxSize adds [rules.MaxSize]. The request's own limit grows to fit.
func (f FileControl) MaxSize(bytes int64) FileControl { return f.withRules(rules.MaxSize(bytes)) }

// Accept adds [rules.Accept].
func (f FileControl) Accept(types ...string) FileControl { return f.withRules(rules.Accept(types...)) }

// Multiple takes several files, and binds to []*[Upload].
func (f FileControl) Multiple() FileControl {
	return f.with(func(c *decl.Control) { c.Multiple = true })
}

// Removable gives each stored file a box that removes it. With Multiple, files
// that are chosen then join the stored ones instead of replacing them.
func (f FileControl) Removable() FileControl {
	return f.with(func(c *decl.Control) { c.Removable = true })
}

// MinCount adds [rules.MinCount]. Choosing nothing is allowed unless the control is required.
func (f FileControl) MinCount(n int) FileControl { return f.withRules(rules.MinCount(n)) }

// MaxCount adds [rules.MaxCount].
func (f FileControl) MaxCount(n int) FileControl { return f.withRules(rules.MaxCount(n)) }

// Render implements [FormControl].
func (FileControl) Render(b *htmlbuilder.Builder, v View) { renderInput(b, v) }

type fileCodec struct{}

var onlyAName = decl.Fail("file")

func (fileCodec) Read(s *decl.Subject, sent []string) error {
	files := s.Value.Files()
	if files == nil {
		// A form that is not multipart sends a file's name in its place.
		if slices.ContainsFunc(sent, func(text string) bool { return text != "" }) {
			return onlyAName
		}
		return nil
	}
	if !s.Checks.Control.Multiple {
		files.Sent = files.Sent[len(files.Sent)-1:]
	}
	var names []string
	for _, f := range files.Sent {
		upload := &Upload{Name: f.Name, Size: f.Size, file: f}
		if !f.TooLarge {
			upload.Type = filetype.Detect(f.Open(), f.Size, f.Name)
		}
		names, files.Uploads = append(names, f.Name), append(files.Uploads, upload)
	}
	s.Value.SetList(names)
	return nil
}

func (fileCodec) Fit(*decl.Subject, string) string { return "" }
