package form

// OutputClasses are a [Theme]'s classes for an Output, which otherwise looks like any field.
type OutputClasses struct {
	Text string
}

// LookupClasses are a [Theme]'s classes for a Lookup. Its text box, button and radio buttons
// take the usual ones, and the script's list is styled by its attribute, data-fw-popup.
type LookupClasses struct {
	// Wrapper is around all of the control, and Bar around its text box and search button.
	// Matches is the fieldset that a page without the script shows after a search.
	Wrapper, Bar, Matches string
}

// TableClasses are a [Theme]'s classes for a Repeat that is a table.
type TableClasses struct {
	// Heading is for the cells of the table's head, and Hint for a column's hint.
	Table, Heading, Hint, Row, RowHeading, Cell string
	// These replace the theme's Field, Buttons and SecondaryButton in a row.
	Field, Buttons, Button string
	// VisuallyHidden keeps words for screen readers alone. WideOnly shows while the table has columns,
	// and NarrowOnly once its rows stack. Without all three, each cell shows its label.
	VisuallyHidden, WideOnly, NarrowOnly string
}

var (
	defaultLookupClasses = LookupClasses{Wrapper: "fw-lookup", Bar: "fw-lookup-bar", Matches: "fw-matches"}
	defaultTableClasses  = TableClasses{
		Table: "fw-table", Heading: "fw-table-heading", Hint: "fw-hint",
		Row: "fw-table-row", RowHeading: "fw-table-row-heading", Cell: "fw-cell",
		Field: "fw-field", Buttons: "fw-table-buttons", Button: "fw-button fw-secondary fw-table-button",
		VisuallyHidden: "fw-visually-hidden", WideOnly: "fw-wide-only", NarrowOnly: "fw-narrow-only",
	}
)
