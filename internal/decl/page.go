package decl

// A Page is what makes a visual group one page of a form.
type Page struct {
	Name     string
	IsReview bool
	// The application's words for its buttons; "" for the built-in ones.
	NextLabel, BackLabel, ChangeLabel string
}

// IsPage reports whether the control is a page of a form, or its review.
func (c *Control) IsPage() bool { return c.PageInfo != nil }

// PageClasses has the classes of form.PageClasses, which documents them.
type PageClasses struct{ Page, Progress, Heading, Reviewed, ReviewedHeader, ReviewedHeading string }
