package submission

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
)

const (
	searchesPerRequest = 5
	maxQueryRunes      = 200
)

// EnterValue is the value of the button that Enter presses in a form with lookups.
const EnterValue = "_enter"

var notMatched = &decl.Failure{Code: "option", Message: locale.Message{ID: "option.lookup"}}

// A Search is what a request has in a lookup's text box, and what came of it.
type Search struct {
	Query string
	// Asked: the user wants the matches, and did not just leave text behind.
	Asked bool
	// Ran: Matches is the answer to Query.
	Ran     bool
	Matches []decl.Option

	unresolved bool // Query stands for no chosen record
}

// SearchAt returns the search at the lookup f; the zero Search when its box holds no text of the user's.
func (s *Submission) SearchAt(f Field) Search {
	if search := s.searches()[f]; search != nil {
		return *search
	}
	return Search{}
}

// UnresolvedText returns what was typed into the lookup f and stands for no record, or "".
func (s *Submission) UnresolvedText(f Field) string {
	if search := s.SearchAt(f); search.unresolved {
		return search.Query
	}
	return ""
}

// readLookups squares each lookup's value with its text box, and notes the searches that are asked for.
func (s *Submission) readLookups() {
	if !s.HasLookups {
		return
	}
	s.needExtras().searches = map[Field]*Search{}
	s.Root.Each(func(f Field) {
		if f.Lookup == nil {
			return
		}
		s.respellSent(f)
		search := f.readQuery()
		search.Asked = f.Record.has(f.LookupSignals.Search)
		if search.Asked {
			s.mode, s.pressed = redraw, Field{}
		}
		if search.Asked || search.unresolved {
			s.searches()[f] = &search
		}
	})
}

// searchOnEnter makes Enter a search when a lookup that the user can see holds text that stands
// for no record. It waits until conditions can be judged: text out of sight must not hold up the form.
func (s *Submission) searchOnEnter() {
	j := s.journey()
	goesOn := s.mode == save || s.mode == turnPage && j.move == forward
	if len(s.searches()) == 0 || !goesOn || !s.wasEnterPressed() {
		return
	}
	for f, search := range s.searches() {
		isInSight := f.Applies() && (j == nil || f.Page == j.from)
		if !search.unresolved || !isInSight || f.IsLocked() {
			continue
		}
		search.Asked, s.mode, s.pressed = true, redraw, Field{}
		if j != nil {
			j.move = stay
		}
	}
}

func (s *Submission) wasEnterPressed() bool {
	if s.pressed.Node != nil {
		return s.pressed.state().lastSent() == EnterValue
	}
	value, _ := s.OwnValue(plan.NextKey)
	return value == EnterValue
}

// respellSent gives conditions and find one spelling for each value.
func (s *Submission) respellSent(f Field) {
	st := f.state()
	st.sent = slices.Clone(st.sent) // It may be the caller's.
	for i, value := range st.sent {
		st.sent[i], _ = f.Respell(value)
	}
}

// readQuery drops a single value whose label the user has changed or cleared.
func (f Field) readQuery() Search {
	st, box := f.state(), f.Related(f.LookupSignals.Query).state()
	if !box.isPresent() {
		return Search{}
	}
	f.Record.markPresent(f.Node) // Radio buttons that are all unticked send nothing.
	query := decl.OneLine(box.lastSent())
	shown := decl.ParseShown(f.Related(f.LookupSignals.Shown).state().lastSent())
	edited := query != shown.Text
	standsFor := func(value string) bool { return slices.Contains(shown.Values, value) }

	var resolved bool
	if f.ChoosesSeveral() {
		resolved = !edited && len(shown.Values) <= decl.MatchLimit && slices.ContainsFunc(st.sent, standsFor)
	} else {
		// A blank box does not undo a match that has just been ticked.
		if edited && shown.Text != "" && (query != "" || standsFor(st.lastSent())) {
			st.sent = nil
		}
		resolved = st.lastSent() != "" || !edited && len(shown.Values) > 0
	}
	return Search{Query: query, unresolved: query != "" && !resolved}
}

// checkLookup refuses text that stands for no record, which saving would lose.
func (s *Submission) checkLookup(f Field) *decl.Failure {
	if s.SearchAt(f).unresolved {
		return notMatched
	}
	return s.checkChoiceCount(f)
}

// runSearches finds the matches that were asked for, and those for text that kept the form from being saved.
func (s *Submission) runSearches() {
	if len(s.searches()) == 0 {
		return
	}
	left := searchesPerRequest
	s.Root.Each(func(f Field) {
		search := s.searches()[f]
		if search == nil {
			return
		}
		if f.IsLocked() || f.Record.kept {
			delete(s.searches(), f)
			return
		}
		wanted := search.Asked || f.HasError() && s.mode != liveValidation
		if wanted && left > 0 && f.Applies() && s.err == nil {
			left--
			search.Ran, search.Matches = true, s.matches(f, search.Query)
		}
	})
}

func (s *Submission) matches(f Field, query string) []decl.Option {
	if decl.CheckText(query, false) != nil {
		return nil
	}
	if runes := []rune(query); len(runes) > maxQueryRunes {
		query = strings.TrimSpace(string(runes[:maxQueryRunes]))
	}
	matches, err := f.Lookup.Search(s.Context(), query, decl.MatchLimit)
	if err != nil {
		s.fail(f.Node, err)
		return nil
	}
	return usableOptions(f.Node, matches[:min(len(matches), decl.MatchLimit)])
}
