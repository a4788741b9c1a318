package render

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

const previewWidth = "96" // CSS pixels

func aboutFile(id, name string) *locale.Message {
	return &locale.Message{ID: id, Params: []locale.Param{{Name: "file", Value: name}}}
}

// hasFileHints reports whether fileHints writes anything.
func (r *renderer) hasFileHints(f submission.Field) bool {
	return f.IsFile() && (f.HoldsFiles() || r.reminder(f) != "")
}

// fileHints names the files that a control holds, and asks for one that was lost.
func (r *renderer) fileHints(f submission.Field, afterAnother bool) {
	line := func(text string) {
		r.line(afterAnother, text)
		afterAnother = true
	}
	if stored := f.ShownFiles(); len(stored) > 0 {
		const slot = "\x00" // The names go here, as links.
		before, after, hasSlot := strings.Cut(r.Say(aboutFile("text.file.current", slot)), slot)
		line(before)
		if hasSlot {
			r.fileNames(stored)
			r.b.Text(after)
		}
	}
	if names := f.KeptNames(); len(names) > 0 {
		line(r.Say(aboutFile("text.file.kept", strings.Join(names, ", "))))
	}
	if reminder := r.reminder(f); reminder != "" {
		line(reminder)
	}
}

func (r *renderer) fileNames(files []submission.ShownFile) {
	for i, file := range files {
		if i > 0 {
			r.b.Text(", ")
		}
		if isSafeURL(file.URL) && file.Name != "" {
			// In a new tab, or following it would leave the form and what was typed.
			r.b.Open("a").Attr("href", file.URL).Attr("target", "_blank").OptionalAttr("class", r.style.Files.Link)
			r.b.Text(file.Name).Close("a")
		} else {
			r.b.Text(file.Name)
		}
	}
}

// reminder returns the words that ask for a file again, or "".
func (r *renderer) reminder(f submission.Field) string {
	keeps := r.UploadStore != nil
	switch {
	case !f.NeedsFileAgain(), keeps && f.HasError() && !f.DropsGoodFiles(): // The error says why.
		return ""
	case keeps && !f.HasError() && f.FileRefusal() != nil:
		return r.Word(f.FileRefusal(), f.Title())
	}
	return r.Say(&locale.Message{ID: "text.file.again"})
}

// fileList writes what follows a picker: previews, boxes to remove files, and the hidden fields that carry them.
func (r *renderer) fileList(f submission.Field) {
	stored, removable := f.ShownFiles(), f.CanRemoveFiles()
	if removable || len(f.KeptFiles()) > 0 || slices.ContainsFunc(stored, hasPreview) {
		r.b.Open("div").OptionalAttr("class", r.style.Files.List)
		for i, file := range stored {
			if hasPreview(file) {
				r.b.Open("img").Attr("src", file.URL).Attr("alt", file.Name).Attr("width", previewWidth).Attr("loading", "lazy")
				r.b.OptionalAttr("class", r.style.Files.Preview)
			}
			if removable {
				r.removeBox(f, i, file.Name, file.ID, file.Discarded)
			}
		}
		for i, file := range f.KeptFiles() {
			r.removeBox(f, len(stored)+i, file.Name, file.Key, false)
		}
		r.b.Close("div")
	}
	r.keptFields(f)
}

func (r *renderer) removeBox(f submission.Field, position int, name, value string, ticked bool) {
	b, id := &r.b, f.FullID()+decl.PartID+"remove"+strconv.Itoa(position)
	b.Open("div").OptionalAttr("class", r.style.Choice)
	b.Open("input").Attr("id", id).Attr("type", "checkbox").Attr("name", f.Related(f.FileSignals.Discard).FullKey())
	b.Attr("value", value).OptionalAttr("class", r.style.ChoiceInput).Flag("checked", ticked)
	b.Open("label").OptionalAttr("class", r.style.ChoiceLabel).Attr("for", id)
	b.Text(r.Say(aboutFile("text.file.remove", name))).Close("label").Close("div")
}

// carryFiles writes only hidden fields, which bring back all that the user has
// done to a file control. It is for a control that is not shown.
func (r *renderer) carryFiles(f submission.Field) {
	for _, file := range f.ShownFiles() {
		if file.Discarded {
			r.hidden(f.Related(f.FileSignals.Discard).FullKey(), file.ID)
		}
	}
	r.keptFields(f)
}

func (r *renderer) keptFields(f submission.Field) {
	f.SetCarried(true)
	for _, file := range f.KeptFiles() {
		r.hidden(f.Related(f.FileSignals.Kept).FullKey(), file.Key)
	}
	isUntold := len(f.KeptFiles()) == 0 || !f.HasError() // Beside other files, an error that names the lost one is enough.
	if f.NeedsFileAgain() && isUntold {
		r.hidden(f.Related(f.FileSignals.Again).FullKey(), "1")
	}
}

// carryHandWritten carries the files of each picker that the page has written itself, without its list.
func (r *renderer) carryHandWritten() {
	for _, f := range r.sub.FileFields() {
		if f.IsDrawn() && !f.IsCarried() {
			r.carryFiles(f)
		}
	}
}

// sizeLimitAttrs lets the script refuse a file that is too large, as the server would.
func (r *renderer) sizeLimitAttrs(f *frame, add func(name, value string)) {
	checks := f.view.Checks
	i := slices.IndexFunc(checks.Others, func(c decl.Check) bool { return c.Rule.Code == "maxsize" })
	if i < 0 || checks.Others[i].Rule.Side == decl.Server || f.IsLocked() {
		return
	}
	limit := strconv.FormatInt(checks.MaxFileSize, 10)
	failure := checks.Others[i].Rule.Fail("maxsize", locale.Param{Name: "max", Value: limit, Kind: locale.Size})
	add("data-fw-max-size", limit)
	add("data-fw-max-size-message", r.Word(failure, f.Title())) // {file} is left for the script.
	if r.style.Error != "" {
		add("data-fw-error-class", r.style.Error)
	}
	if r.style.InvalidField != "" {
		add("data-fw-invalid-field-class", r.style.InvalidField)
	}
	if f.view.Classes.Invalid != "" {
		add("data-fw-invalid-class", f.view.Classes.Invalid)
	}
}

// isSafeURL admits relative, http and https URLs. Browsers ignore spaces and control
// characters in a scheme, so everything up to the colon must be exactly one of those.
func isSafeURL(url string) bool {
	end := strings.IndexAny(url, ":/?#")
	if end < 0 || url[end] != ':' {
		return url != ""
	}
	return strings.EqualFold(url[:end], "http") || strings.EqualFold(url[:end], "https")
}

// hasPreview reports whether every browser can show the file as a picture.
func hasPreview(file submission.ShownFile) bool {
	format, isImage := strings.CutPrefix(file.Type, "image/")
	if file.Type == "" {
		format, isImage = strings.CutPrefix(strings.ToLower(path.Ext(file.Name)), ".")
	}
	formats := []string{"png", "jpeg", "jpg", "gif", "webp", "avif", "bmp"}
	return isImage && slices.Contains(formats, format) && isSafeURL(file.URL)
}

// Files is what follows a file control's picker, and nothing for any other control.
func (f Field) Files() Piece {
	return f.piece(func(r *renderer, fr *frame) {
		if fr.IsFile() {
			r.fileList(fr.Field)
		}
	})
}
