package decl

import "github.com/formwork/formwork/internal/request"

// A Codec is a control's way between the wire and an HTML value. Where a control
// differs from a text box, its codec also implements the interfaces below.
type Codec interface {
	// Read sets s.Value from what was sent under the control's key.
	// A *Failure is the user's mistake; any other error is the server's.
	Read(s *Subject, sent []string) error
	// Fit returns a stored HTML value as the browser's control would hold it and send it back.
	Fit(s *Subject, value string) string
}

// A Formatter shows something other than the HTML value.
type Formatter interface {
	// Format appends the texts to show for a value that is not blank.
	Format(s *Subject, texts []string, value string) []string
}

// A JSONReader takes only some JSON values, or spells them its own way.
// Unless it is a [Formatter] too, it must take every string and number as it is.
type JSONReader interface {
	// ReadJSON returns the text for [Codec.Read] that a string, number or boolean stands for.
	ReadJSON(s *Subject, value *request.JSON) (text string, ok bool)
}

// A TidyKeeper spares requests the call of [Codec.Read] for most texts. A [Formatter] is never asked.
type TidyKeeper interface {
	// KeepsTidyText reports whether Read takes a text for which [IsTidy] holds as it is.
	KeepsTidyText(c *Checks) bool
}

// A Matcher knows an untouched control by its value rather than by its text.
type Matcher interface {
	// Untouched reports whether got is what a page showing stored sends back.
	Untouched(got Received, stored *Value) bool
}

// Received is a field as a request sent it.
type Received struct {
	Value    *Value
	Present  bool // the request has its key
	Readable bool // Read found no mistake
	JSON     bool
}

// A Speller has several spellings for one value, as "true" and "on" are for a checkbox.
type Speller interface {
	// Spell returns the HTML value for text. The error tells a developer what is allowed.
	Spell(text string) (string, error)
}

// A Hinter adds lines to its control's hint. They may differ in each request.
type Hinter interface {
	Hints(v *View) []string
}
