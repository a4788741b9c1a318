package form

// Page returns the name of the page that the state shows; "" for a form without pages.
// It is the first page with an error, if there is one, so call it after [State.AddError].
func (s *State[T]) Page() string {
	if page := s.submission().ShownPage(); page != nil {
		return page.PageInfo.Name
	}
	return ""
}

// Progress is where the user is in a form with pages, as for the document's title.
type Progress struct {
	// Label is the page's heading, translated.
	Label string
	// Number counts from 1, among the Count pages that apply as the answers now stand.
	Number, Count int
	// Text says both in the request's language, as "Page 2 of 4".
	Text string
}

// Progress describes the page that the state shows. It is zero for a form without pages.
func (s *State[T]) Progress() Progress {
	sub := s.submission()
	return Progress(sub.Progress(&sub.Env, sub.ShownPage()))
}

// Heading is the shown page's progress, heading and hint, for a layout of your own; nothing
// for a form without pages. Unless it has been rendered, [State.Rest] begins with it.
func (s *State[T]) Heading() Piece { return Piece{s.form.Heading()} }

// PageClasses are a [Theme]'s classes for a form with pages.
type PageClasses struct {
	// Page is around all that a page holds. Progress is for "Page 2 of 4", above its Heading.
	Page, Progress, Heading string
	// Reviewed is around one page's answers in a review. ReviewedHeader is around its ReviewedHeading and Change button.
	Reviewed, ReviewedHeader, ReviewedHeading string
}
