package submission

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// A journey is where a request stands in a form with pages. One that names no page has none, and is checked whole.
type journey struct {
	from    *plan.Node // the page that was sent; nil when it is unknown
	visited map[*plan.Node]bool
	move    move
	// returning reports that the user came from the review, and that Continue leads back to it.
	returning bool

	to          *plan.Node // the page to show
	showsErrors bool       // those of that page
}

// A move is where a request asks to go.
type move uint8

const (
	stay     move = iota // to submit, or to redraw the page
	forward              // Continue
	backward             // Back
	change               // to the page that journey.to already holds
	resume               // to the first incomplete page, as the request's own is unknown
)

// errFilesNeedAStore is a definition mistake that New cannot find, as KeepUploads is called after it.
var errFilesNeedAStore = &request.Error{
	Status: http.StatusInternalServerError,
	Text:   "a form with pages needs somewhere to keep its files: call KeepUploads",
}

// readJourney finds the page that was sent, and where the request asks to go.
func (s *Submission) readJourney() {
	if !s.HasPages() {
		return
	}
	name, named := s.OwnValue(plan.PageKey)
	if !named {
		return
	}
	j := &journey{from: s.allowedPage(name)}
	s.needExtras().journey = j
	_, j.returning = s.OwnValue(plan.ReturningKey)
	s.receiveCarriedValues()
	j.visited = s.visitedPages()
	s.readMove(j)
}

func (s *Submission) allowedPage(name string) *plan.Node {
	if page := s.PageNamed(name); page != nil && s.Allows(page) {
		return page
	}
	return nil
}

// visitedPages also counts a page whose keys were sent, so that renaming one loses no answers.
func (s *Submission) visitedPages() map[*plan.Node]bool {
	visited := map[*plan.Node]bool{s.journey().from: true}
	names, _ := s.OwnValue(plan.VisitedKey)
	for escaped := range strings.FieldsSeq(names) {
		name, _ := url.QueryUnescape(escaped) // A malformed name is no page's.
		visited[s.PageNamed(name)] = true
	}
	for _, n := range s.RootScope.Nodes {
		if s.Root.has(n) {
			visited[n.Page] = true
		}
	}
	delete(visited, nil)
	return visited
}

func (s *Submission) readMove(j *journey) {
	_, next := s.OwnValue(plan.NextKey)
	_, back := s.OwnValue(plan.BackKey)
	target, changes := s.OwnValue(plan.ChangeKey)
	if changes {
		j.to = s.allowedPage(target)
	}
	switch {
	case s.mode == redraw && s.pressed.Node != nil: // As "Save for later" does, wherever it comes from.
	case j.from == nil, changes && j.to == nil:
		s.mode, j.move = turnPage, resume
	case s.mode != save:
	case changes:
		s.mode, j.move, j.returning = redraw, change, true
	case back:
		s.mode, j.move, j.returning = redraw, backward, false
	case next:
		s.mode, j.move = turnPage, forward
	}
}

// continueIfUnfinished turns a submission into Continue when a page is still to come. That is so when no
// button is named, and when the answers just given have brought in a page after what was the last.
func (s *Submission) continueIfUnfinished() {
	j := s.journey()
	if j == nil || s.mode != save || s.pageAfter(j.from) == nil {
		return
	}
	alwaysFollows := func(page *plan.Node) bool { return page.Serial > j.from.Serial && s.isAlwaysShown(page) }
	wasLast := !slices.ContainsFunc(s.Pages, alwaysFollows)
	if s.pressed.Node == nil || s.pressed.Page == nil && wasLast {
		s.mode, j.move, s.pressed = turnPage, forward, Field{}
	}
}

// checksFully reports whether f must meet all its rules in this request. Otherwise it is only converted.
func (s *Submission) checksFully(f Field) bool {
	j := s.journey()
	switch {
	case s.mode == redraw:
		return false
	case j == nil, s.mode == save:
		return true
	case j.move == resume, j.move == forward && j.returning: // They look for an incomplete page.
		return j.visited[f.Page]
	}
	return f.Page == j.from
}

// checksWholeValue reports whether checks that may read any field can run.
func (s *Submission) checksWholeValue() bool { return s.journey() == nil || s.mode == save }

// isAhead reports whether f is on a page after the one being checked, where the user cannot mend it yet.
func (s *Submission) isAhead(f Field) bool {
	return !s.checksWholeValue() && f.Page != nil && s.journey().from != nil && f.Page.Serial > s.journey().from.Serial
}

// showsFailureOf reports whether a failure of f becomes an error.
func (s *Submission) showsFailureOf(f Field) bool {
	return s.checksWholeValue() || s.journey().showsErrors && f.Page == s.journey().to
}

// choosePage decides which page answers the request, once its fields are checked.
func (s *Submission) choosePage() {
	j := s.journey()
	if j == nil {
		return
	}
	switch {
	case j.from == nil, j.move == resume:
		s.goToIncompletePage(j)
	case j.move == change:
		j.to = s.nearestPage(j.to)
	case j.move == backward:
		j.to = s.pageBefore(j.from)
	case j.move == stay, hasFailure(s.Root.Field(j.from)):
		j.to, j.showsErrors = s.nearestPage(j.from), true
	case j.returning:
		s.goToIncompletePage(j)
	default:
		j.to = s.pageAfter(j.from)
	}
	if j.to == nil && j.from != nil {
		j.to = s.nearestPage(j.from)
	}
}

// goToIncompletePage opens the first page that is unvisited or has a mistake, or else the last.
func (s *Submission) goToIncompletePage(j *journey) {
	pages := s.OpenPages()
	for i, page := range pages {
		j.to = page
		if i == len(pages)-1 {
			return
		}
		if !j.visited[page] || hasFailure(s.Root.Field(page)) {
			j.showsErrors = j.visited[page]
			return
		}
	}
}

// addFirstRows gives the lists that a page shows for the first time their minimum of rows.
// It comes after the checks, which must not count those.
func (s *Submission) addFirstRows() {
	if s.journey() == nil || s.Valid() {
		return
	}
	shown := s.ShownPage()
	for _, n := range s.RootScope.Repeats {
		if list := s.Root.Field(n); n.Page == shown && list.state().isKept() {
			list.addMissingRows(s.ChecksOf)
		}
	}
}

// decideConditions settles what applies in a form that was not submitted, so that rendering its pages only reads.
func (s *Submission) decideConditions() {
	if s.HasPages() {
		s.Root.Each(func(f Field) { f.Applies() })
	}
}
