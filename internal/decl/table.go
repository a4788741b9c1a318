package decl

// TableClasses has the fields of form.TableClasses, which documents them.
type TableClasses struct {
	Table, Heading, Hint, Row, RowHeading, Cell string
	Field, Buttons, Button                      string
	VisuallyHidden, WideOnly, NarrowOnly        string
}
