// Package decl is the data that packages rules, controls and form share: what
// was declared, the checks compiled from it, and one field's value and view.
// The public types wrap it with package opaque.
package decl

import (
	"context"
	"io"
	"reflect"
)

// Kind is the shape of what a control submits.
type Kind uint8

// The kinds of control.
const (
	Input    Kind = iota // one text
	Checkbox             // on or absent
	Choice               // one option
	Choices              // any number of options
	File
	Group
	Repeat
	Button
	Static // content with no value
)

// IsField reports whether a control of this kind holds a value of its own.
func (k Kind) IsField() bool { return k <= File }

// RequiredID returns the message that asks for a field of this kind to be filled in.
func (k Kind) RequiredID() string {
	switch k {
	case Checkbox:
		return "required.checkbox"
	case Choice:
		return "required.choice"
	case Choices:
		return "required.choices"
	case File:
		return "required.file"
	}
	return "required"
}

// A Control is everything that chained calls declared. It is never changed
// once a call has returned it.
type Control struct {
	Kind Kind
	Traits
	// Type is the input's type, "textarea", "select" or "lookup"; "" for an application's own control.
	Type  string
	Name  string
	Label string
	Hint  string
	// RichLabel and RichHint replace the text in the markup. A Static's content is its RichLabel.
	RichLabel, RichHint Component

	Attrs       Attrs
	Class       string
	DescribedBy string

	Disabled, ReadOnly, Unbound bool
	KeepSpaces                  bool
	Multiple                    bool // several addresses or files
	Removable                   bool // a stored file may be removed
	Regional                    bool // typed as the region writes it
	Inline                      bool
	Fieldset                    bool // an application's control has several inputs
	SkipValidation              bool

	Money           *Money
	Affix           *Affix
	Clean           func(string) string
	Counter, Reveal bool

	Default             []string // HTML values
	Rules               []*Rule
	When, RequiredWhen  []Condition
	AllowIf, ReadOnlyIf []func(ctx context.Context) bool

	Options     *Options
	LoadOptions func(ctx context.Context, parent string) ([]Option, error)
	OptionsBy   string  // the field whose value LoadOptions is given
	Lookup      *Lookup // finds the options instead
	Output      *Output

	Controls              []any   // each a controls.FormControl, which this package cannot name
	Prefix                *string // nil for the group's name and a dot
	PageInfo              *Page   // nil unless the group is a page
	RowKey, RowLabel      string
	AddLabel, RemoveLabel string
	Table, Reorderable    bool

	Codec    Codec
	Upload   reflect.Type // what one file binds to
	Settings any          // those of an application's own control
	Mistake  error        // the first that a chained call found

	Tagging Tagging
	// Configure is set for a setting that stands among the controls, such as form.UseValidator.
	Configure func(*Tools)
}

// A Component renders trusted markup.
type Component interface {
	Render(ctx context.Context, w io.Writer) error
}

// A Condition holds when Field has one of Values or, with none given, any value.
type Condition struct {
	Field  string
	Values []string
}

// An Attr is an HTML attribute. An empty Value is written as a bare name.
type Attr struct{ Name, Value string }

// Tokens joins two lists of classes or ids.
func Tokens(a, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + " " + b
}

// Attrs is an ordered list with no repeated name.
type Attrs []Attr

// Get returns the value of name.
func (as Attrs) Get(name string) (value string, ok bool) {
	for _, a := range as {
		if a.Name == name {
			return a.Value, true
		}
	}
	return "", false
}

// With returns a copy in which name has value.
func (as Attrs) With(name, value string) Attrs {
	out := append(make(Attrs, 0, len(as)+1), as...)
	for i := range out {
		if out[i].Name == name {
			out[i].Value = value
			return out
		}
	}
	return append(out, Attr{name, value})
}
