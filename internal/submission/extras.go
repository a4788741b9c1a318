package submission

import (
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// extras is the state that most requests never need. Keeping it apart keeps a Submission small.
// Read it through the methods below, which work while there is none, and write it through needExtras.
type extras struct {
	ownValues      []request.Pair
	idempotencyKey string
	offer          *offer
	jsonValues     jsonValues // they point into the body, so they are dropped when Parse returns
	jsonTexts      []string   // room for what JSON sends to fields
	uploads        *uploads
	journey        *journey
	merge          *merge
	identity       *identity
	searches       map[Field]*Search
	verdicts       map[fieldCondition]bool // of the conditions that rows put on the fields around them

	addedRow *Record
	removed  Removal
	moved    Move
}

type fieldCondition struct {
	record    *Record
	condition *plan.Condition
}

func (s *Submission) needExtras() *extras {
	if s.extras == nil {
		s.extras = new(extras)
	}
	return s.extras
}

var noExtras extras // never written

func (s *Submission) peekExtras() *extras {
	if s.extras == nil {
		return &noExtras
	}
	return s.extras
}

// ownValues is nil unless some feature reads them: see readsOwnValues.
func (s *Submission) ownValues() []request.Pair { return s.peekExtras().ownValues }

// offer is nil where absence needs no second thought.
func (s *Submission) offer() *offer { return s.peekExtras().offer }

func (s *Submission) jsonValues() jsonValues { return s.peekExtras().jsonValues }

// uploads is nil until the request mentions a file.
func (s *Submission) uploads() *uploads { return s.peekExtras().uploads }

// journey is nil unless the request names a page.
func (s *Submission) journey() *journey { return s.peekExtras().journey }

// merge is nil unless the request has fingerprints.
func (s *Submission) merge() *merge { return s.peekExtras().merge }

// identity is nil unless the form identifies submissions.
func (s *Submission) identity() *identity { return s.peekExtras().identity }

// searches is nil for a form without lookups.
func (s *Submission) searches() map[Field]*Search { return s.peekExtras().searches }

// AddedRow returns the row that an add button made, or nil.
func (s *Submission) AddedRow() *Record { return s.peekExtras().addedRow }

// Removed returns what a remove button did.
func (s *Submission) Removed() Removal { return s.peekExtras().removed }

// Moved returns what a move button did.
func (s *Submission) Moved() Move { return s.peekExtras().moved }
