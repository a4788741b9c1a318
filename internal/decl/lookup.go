package decl

import (
	"context"
	"encoding/json"
	"strings"
)

// A Lookup finds the options of a control that has too many to list.
type Lookup struct {
	Search func(ctx context.Context, query string, limit int) ([]Option, error)
	Find   func(ctx context.Context, values []string) ([]Option, error)
}

// A lookup's signals have its key, and then one of these.
const (
	QuerySuffix  = "._query"  // the text box
	ShownSuffix  = "._shown"  // a [Shown]
	SearchSuffix = "._search" // the button
)

// MatchLimit is how many matches a search offers.
const MatchLimit = 20

// A LookupView is a lookup as one request shows it.
type LookupView struct {
	Chosen []Option
	// Query is text that is not a chosen record's label.
	Query string
	// Searched reports that Matches is the answer to a search for Query.
	Searched bool
	Matches  []Option
	// Focus reports that the user has just asked for the search.
	Focus bool

	// The words, in the request's language.
	SearchButton, SearchButtonName, Outcome, Failure string
}

// Shown is the text that a page drew in a lookup's box, and the values that it stands for.
// By it the server can tell, without any script, that the user has changed the text.
type Shown struct {
	Text   string
	Values []string
}

// String returns a JSON array of the text and then the values, or "" when there is no text.
func (s Shown) String() string {
	if s.Text == "" {
		return ""
	}
	text, _ := json.Marshal(append([]string{s.Text}, s.Values...)) // Strings always marshal.
	return string(text)
}

// ParseShown reads what [Shown.String] wrote. Anything else gives the zero Shown.
func ParseShown(text string) Shown {
	var parts []string
	if text == "" || json.Unmarshal([]byte(text), &parts) != nil || len(parts) == 0 {
		return Shown{}
	}
	return Shown{Text: OneLine(parts[0]), Values: parts[1:]}
}

// OneLine returns text with single spaces between its words, which a text box sends back unchanged.
func OneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// LookupClasses has the fields of form.LookupClasses, which documents them.
type LookupClasses struct{ Wrapper, Bar, Matches string }

// A LookupStyle is all the classes that a lookup takes from a theme, beyond those of a choice.
type LookupStyle struct {
	LookupClasses
	Button, Chosen, ChosenItem, Box, Hint string
}
