// Package htmlbuilder writes well-formed, escaped HTML to a stream.
//
// A [Builder] keeps a stack of open elements. [Builder.Open] starts one,
// [Builder.Attr] and [Builder.Flag] add attributes in the order given,
// [Builder.Text] adds escaped content and [Builder.Close] ends it:
//
//	b := htmlbuilder.New(w)
//	b.Open("a").Attr("href", link).Text(title).Close("a")
//	err := b.Finish()
//
// The first mistake, such as a bad name or an unbalanced element, stops all
// output and is returned by [Builder.Finish], so calls need no checks between
// them. Markup is trusted only through [Builder.Raw] and [Builder.RawWriter].
//
// Markup that never changes can be recorded once and replayed: see [Memo].
package htmlbuilder

import (
	"io"

	"github.com/formwork/formwork/internal/markup"
)

// A Builder writes HTML. It is not safe for concurrent use.
// The zero value is ready once [Builder.Reset] has given it a writer.
type Builder markup.Builder

func (b *Builder) inner() *markup.Builder { return (*markup.Builder)(b) }

// New returns a Builder that writes to w.
func New(w io.Writer) *Builder { return (*Builder)(markup.New(w)) }

// Reset drops all state and unwritten output, keeps the memory, and writes to w from now on.
func (b *Builder) Reset(w io.Writer) { b.inner().Reset(w) }

// Open starts an element. A void element, such as input, takes attributes but
// no content, and is not closed.
func (b *Builder) Open(tag string) *Builder { return (*Builder)(b.inner().Open(tag)) }

// Attr adds an attribute to the element just opened, and escapes its value.
//
// Where the attribute holds a URL, one that would run script is replaced by
// "about:invalid". Event handlers and srcdoc are refused, because escaping
// cannot make their values safe.
func (b *Builder) Attr(name, value string) *Builder { return (*Builder)(b.inner().Attr(name, value)) }

// OptionalAttr is [Builder.Attr], but writes nothing when value is empty.
func (b *Builder) OptionalAttr(name, value string) *Builder {
	return (*Builder)(b.inner().OptionalAttr(name, value))
}

// Flag adds a boolean attribute, such as disabled, when on is true.
func (b *Builder) Flag(name string, on bool) *Builder { return (*Builder)(b.inner().Flag(name, on)) }

// Text adds escaped text. NUL and invalid UTF-8, which HTML cannot carry, become U+FFFD.
// Inside script and style, where nothing can be escaped, it is an error.
func (b *Builder) Text(text string) *Builder { return (*Builder)(b.inner().Text(text)) }

// Raw adds trusted markup as it is. Never give it a user's text.
func (b *Builder) Raw(html string) *Builder { return (*Builder)(b.inner().Raw(html)) }

// RawWriter returns a writer that adds trusted markup as [Builder.Raw] does,
// so that a template or component can render in place.
func (b *Builder) RawWriter() io.Writer { return b.inner().RawWriter() }

// Close ends the innermost open element, which must be tag.
func (b *Builder) Close(tag string) *Builder { return (*Builder)(b.inner().Close(tag)) }

// Fail stops the output with err, unless err is nil or an earlier error has done so.
func (b *Builder) Fail(err error) { b.inner().Fail(err) }

// Flush writes what has gathered and returns the first error. Elements may stay open.
func (b *Builder) Flush() error { return b.inner().Flush() }

// Finish is [Builder.Flush] for the end of the output, where an open element is an error.
func (b *Builder) Finish() error { return b.inner().Finish() }
