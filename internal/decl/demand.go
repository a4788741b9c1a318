package decl

import "github.com/formwork/formwork/internal/pattern"

// A Demand is something that a rule asks of a value that is not blank, as data for a schema.
// Every value that passes the rule meets it, but it may let through some that fail.
type Demand interface{ isDemand() }

type demand struct{}

func (demand) isDemand() {}

// NoMax is the Max of a [Length] or [Count] that has none.
const NoMax = -1

// Length bounds a text, in code points or else in UTF-16 units.
type Length struct {
	demand
	Min, Max int
	InUnits  bool
}

// Count bounds the number of options or rows.
type Count struct {
	demand
	Min, Max int
}

// A Bound refuses what lies on one side of an HTML value.
type Bound struct {
	demand
	Text      string
	Upper     bool
	Exclusive bool
}

// OnStep asks for a whole number of steps from [Checks].Min.
type OnStep struct {
	demand
	Step Limit
}

// Match asks that a text, or each of several addresses, match a pattern.
type Match struct {
	demand
	Pattern *pattern.Pattern
	// Shown: the pattern is the application's, and so worth showing to a reader.
	Shown bool
}

// OneOf asks for one of some texts or numbers, or for none of them.
type OneOf struct {
	demand
	Values           []string
	Numbers, Negated bool
}

// InDays asks for a day in one of some ranges, each a first and a last HTML date.
type InDays struct {
	demand
	Ranges [][2]string
}

// Either is met when all the demands of one alternative are.
type Either struct {
	demand
	Alternatives [][]Demand
}

// A TagPart is one part of a validate tag. Its numbers are in the unit of the Go value.
type TagPart struct {
	demand
	Text    string
	Demands []Demand // none when only the validator can tell
	OfItems bool     // it follows a dive
	Crosses bool     // it names another field
	// SkipsZero: it may not run on 0, or on a list without rows.
	SkipsZero bool
}
