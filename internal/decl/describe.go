package decl

import "github.com/formwork/formwork/internal/locale"

// An Answerer is a [Codec] that words its value for a person to read. Without one, a date, time
// or number is written as the region does, and any other value as its control shows it.
type Answerer interface {
	// Answer returns the words for s.Value, which may be blank or break its rules.
	// options are those of this request, and may be nil.
	Answer(s *Subject, words Words, options *Options) string
}

// AnswerSeparator stands between the items of one answer.
const AnswerSeparator = ", "

// A Describer is a [Codec] whose JSON differs from what its control's kind and format rule imply.
type Describer interface {
	// Describe corrects shape, which arrives as they imply it.
	Describe(s *Subject, shape *Shape)
}

// A Shape is how one value of a control is written in JSON. For a list it is that of one item.
type Shape struct {
	// Types are the natural ones. A schema may refuse any other.
	Types JSONTypes
	// Shift is the power of ten by which a JSON number exceeds the value that rules see: 2 for cents.
	Shift int
	// Trimmed: the spaces around a string are dropped before rules see it.
	Trimmed bool
	// InParts: the value may also be an array of the texts that make it up.
	InParts bool
	// Multiline: a string may hold line ends, which rules see as LF.
	Multiline bool
	// Respelled is a pattern, for both RE2 and JavaScript, that finds the strings which are read as some other text.
	Respelled string
	// Rewritten: rules see some other text than the string, so a schema cannot hold it to them.
	Rewritten bool
	// OpenOptions: values besides the control's listed options may be accepted.
	OpenOptions bool
	// Notes are sentences for the schema's description.
	Notes []locale.Message
}

// JSONTypes is a set of JSON Schema's types.
type JSONTypes uint8

// The types of a single value.
const (
	JSONString JSONTypes = 1 << iota
	JSONInteger
	JSONNumber
	JSONBoolean
)

// A FileHolder is a [Codec] whose Go values may hold files that can still be read.
type FileHolder interface {
	// Contents returns those of some values of type [Control].Upload that do.
	Contents(stored []any) *Files
}
