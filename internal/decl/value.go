package decl

import (
	"context"
	"encoding/binary"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// Ticked is the HTML value of a checkbox that is on.
const Ticked = "on"

// A Value is a field's value in HTML's terms. It is small, as a request has one
// for each field, and copies of it may be changed independently.
type Value struct {
	Text    string // the HTML value; addresses joined by commas
	several *several
}

type several struct {
	list []string
	rare *rareParts // nil for a plain list
}

// rareParts are those of a file's value, or of a converted time. They are never changed.
type rareParts struct {
	files   *Files
	stored  []StoredFile
	instant *time.Time
}

// Files are the uploads of one field.
type Files struct {
	Sent    []*request.File
	Uploads []any // of type Control.Upload, made by the codec
}

// ListOf returns a value of several options or file names.
func ListOf(list ...string) (v Value) {
	v.SetList(list)
	return v
}

// IsBlank reports whether nothing was entered, chosen or ticked.
func (v *Value) IsBlank() bool { return v.Text == "" && len(v.List()) == 0 }

// List returns the options, addresses or file names. It must not be changed.
func (v *Value) List() []string {
	if v.several == nil {
		return nil
	}
	return v.several.list
}

// SetList replaces the list.
func (v *Value) SetList(list []string) {
	if len(list) > 0 || v.several != nil {
		v.several = &several{list: list, rare: v.fileParts()}
	}
}

// Files returns the uploads, or nil when none were sent.
func (v *Value) Files() *Files { return v.rare().files }

func (v *Value) rare() rareParts {
	if v.several == nil || v.several.rare == nil {
		return rareParts{}
	}
	return *v.several.rare
}

// fileParts returns nil unless v holds files.
func (v *Value) fileParts() *rareParts {
	if v.several == nil || v.rare().instant != nil {
		return nil
	}
	return v.several.rare
}

// SetFiles replaces the uploads.
func (v *Value) SetFiles(files *Files) {
	v.several = &several{list: v.List(), rare: &rareParts{files: files, stored: v.StoredFiles()}}
}

// Instant returns the time that a converter read, which Text may only come near.
func (v *Value) Instant() (when time.Time, ok bool) {
	if v.rare().instant == nil {
		return time.Time{}, false
	}
	return *v.rare().instant, true
}

// SetInstant makes when the time to bind.
func (v *Value) SetInstant(when time.Time) { v.several = &several{rare: &rareParts{instant: &when}} }

// A Subject is the field being read, checked or shown, in its request.
type Subject struct {
	Context  context.Context
	Locale   *locale.Locale
	Location *time.Location
	Checks   *Checks
	Value    *Value
	Position htmlvalue.Decimal // Value on the field's scale, once the format rule has run
	Count    int               // of options, files or rows

	// Other and OtherLabel belong to the field that the running check compares with.
	Other      *Value
	OtherLabel string
	// PatternTime is what the request has left for patterns that backtrack.
	PatternTime time.Duration
}

// A Failure is a user's mistake, not yet worded. It is immutable, so checks may share one.
type Failure struct {
	locale.Message
	Code     string
	Template string // the application's wording of a rule, in place of the catalog's
	Text     string // a finished message, in place of both
}

func (f *Failure) Error() string {
	if f.Text != "" {
		return f.Text
	}
	return f.Code
}

// Fail returns the failure whose code and message ID are both code.
func Fail(code string, params ...locale.Param) *Failure {
	return &Failure{Code: code, Message: locale.Message{ID: code, Params: params}}
}

// ParseBool reads the spellings of yes and no that checkboxes and clients send.
func ParseBool(text string) (value, ok bool) {
	switch text {
	case Ticked, "true", "1", "yes", "On", "ON", "True", "TRUE", "Yes", "YES":
		return true, true
	case "", "off", "false", "0", "no", "Off", "OFF", "False", "FALSE", "No", "NO":
		return false, true
	}
	return false, false
}

var (
	badEncoding   = Fail("encoding")
	badCharacters = Fail("characters")
)

// CheckText refuses invalid UTF-8, and control characters other than a tab or,
// where multiline, LF.
func CheckText(text string, multiline bool) error {
	for {
		if text = text[printablePrefix(text):]; text == "" {
			return nil
		}
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			return badEncoding
		}
		if unicode.IsControl(r) && r != '\t' && (r != '\n' || !multiline) {
			return badCharacters
		}
		text = text[size:]
	}
}

// IsTidy reports whether text is printable ASCII with no space at either end, which no control needs to trim or refuse.
func IsTidy(text string) bool {
	return text == "" || text[0] != ' ' && text[len(text)-1] != ' ' && printablePrefix(text) == len(text)
}

// printablePrefix returns how many bytes at the start of text are printable ASCII.
func printablePrefix(text string) int {
	n := 0
	for n+8 < len(text) && allPrintable(text[n:n+8]) {
		n += 8
	}
	if last := len(text) - 8; 0 <= last && last <= n && allPrintable(text[last:]) {
		return len(text)
	}
	for n < len(text) && text[n]-' ' < 0x7f-' ' {
		n++
	}
	return n
}

// allPrintable tests eight bytes at once. Subtracting a space sets the top bit
// of a byte below it, and adding one sets that of DEL.
func allPrintable(eight string) bool {
	const ones = 0x0101010101010101
	word := binary.LittleEndian.Uint64([]byte(eight))
	return (word|(word-' '*ones)|(word+ones))&(0x80*ones) == 0
}
