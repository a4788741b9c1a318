package form

import "time"

// Limits bounds what one request can cost. A request past one is refused with
// status 413 or 400, and a message that names it. A zero field has its default.
type Limits struct {
	// Body is the bytes of a body, apart from its files. 4 MiB by default.
	Body int64
	// Upload is the bytes of a whole multipart body. By default it is what the
	// form's File controls allow, plus 64 MiB so that a file that is too large gets
	// an error on its field. Several files or rows without a maximum count as ten.
	Upload int64
	// Keys is the pairs, parts or JSON values. 20,000 by default, or more where a Repeat.Max needs it.
	Keys int
	// KeyLength is the bytes in one key. 1,024 by default.
	KeyLength int
	// Depth is how deep JSON nests. 32 by default.
	Depth int
	// Rows is the rows of all lists together, nested ones included, beyond those
	// given to Edit. 2,000 by default, or the largest Repeat.Max.
	Rows int
	// Files is the uploaded files. 100 by default, or the largest File.MaxCount.
	Files int
	// PatternTime is the time for all patterns that have lookaround or backreferences.
	// Running out is an error on the field. 250 ms by default.
	PatternTime time.Duration
}
