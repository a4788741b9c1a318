package submission

import "github.com/formwork/formwork/internal/decl"

// A state is one request's data for a field. Each enum is written by one stage.
type state struct {
	sent    []string // the texts under its key
	value   decl.Value
	failure *decl.Failure // the first mistake that any stage found

	loaded    loaded    // by load; it travels with a value that is kept
	presence  presence  // by receive
	outcome   outcome   // by compare
	relevance relevance // by conditions
	checked   bool      // by check
	effect    effect    // by bind
	hasError  bool      // by errors
	drawn     bool      // by package render: it has been written as a piece
}

// loaded is what a stored field held.
type loaded uint8

const (
	loadedValue      loaded = iota
	loadedZero              // its type's zero value
	behindNilPointer        // nothing, as the struct around it does not exist
)

// presence is how the request mentions a field.
type presence uint8

const (
	absent  presence = iota
	present          // it has the key, or for a list some row's
	asArray          // a JSON array, which is the whole list
	asNull           // a JSON null
)

// outcome is where a field's value comes from.
type outcome uint8

const (
	notCompared outcome = iota // it was loaded, or holds no value
	kept                       // the request leaves it as it was
	defaulted                  // the request leaves it out, and its default is bound
	unseen                     // as kept, but it must pass all its rules: see checkAsIfSent
	untouched                  // it was sent back as shown, so the stored value stays exactly
	rebound                    // what was sent is bound, though it is no change
	edited                     // what was sent is bound, and is a change
)

// relevance is whether a field's conditions, and those around it, hold.
type relevance uint8

const (
	undecided relevance = iota
	applicable
	inapplicable
)

// effect is what binding did to the stored value. It overrules the outcome, as 007 is no change from 7.
type effect uint8

const (
	unknownEffect effect = iota
	sameValue
	newValue
)

func (s *state) isZero() bool    { return s.loaded != loadedValue }
func (s *state) isPresent() bool { return s.presence != absent }

// readsAs reports whether what was sent has been read as the very text of stored. It is false for a zero, which a page may show as blank.
func (s *state) readsAs(stored *state) bool {
	return s.failure == nil && s.value == stored.value && s.value.Text != "" && !stored.isZero()
}

// isKept reports whether the value is not the request's.
func (s *state) isKept() bool { return s.outcome == kept || s.outcome == defaulted }

// showsSent reports whether a page shows the texts that were sent, rather than the value.
func (s *state) showsSent() bool { return s.outcome >= untouched }

// isToBind reports whether the value, once it has passed, replaces what is stored.
func (s *state) isToBind() bool { return s.outcome == defaulted || s.outcome >= rebound }

// isCleared reports whether a JSON null takes effect.
func (s *state) isCleared() bool { return s.presence == asNull && s.showsSent() }

func (s *state) isChanged() bool {
	if s.effect == unknownEffect {
		return s.outcome == edited
	}
	return s.effect == newValue
}

// lastSent is the text that counts for a single value.
func (s *state) lastSent() string {
	if len(s.sent) == 0 {
		return ""
	}
	return s.sent[len(s.sent)-1]
}
