package controls

import "github.com/formwork/formwork/internal/decl"

// Table lays the rows out as a table, with a column for each control that the user sees.
// Labels and hints become the headings. On a narrow screen each row stacks.
func (r RepeatControl) Table() RepeatControl {
	return r.with(func(c *decl.Control) { c.Table = true })
}

// Reorderable gives each row buttons that move it up and down. Rows bind in the order shown.
func (r RepeatControl) Reorderable() RepeatControl {
	return r.with(func(c *decl.Control) { c.Reorderable = true })
}
