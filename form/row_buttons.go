package form

// RemoveButton is the row's remove button, or nothing when the row cannot be removed.
// Rendering it takes it out of [Row.Rest].
func (r Row) RemoveButton() Piece { return Piece{r.row.RemoveButton()} }

// MoveUpButton is the button that moves a row of a Reorderable list up, or nothing for the first row.
// Rendering it takes it out of [Row.Rest].
func (r Row) MoveUpButton() Piece { return Piece{r.row.MoveUpButton()} }

// MoveDownButton is the button that moves a row of a Reorderable list down, or nothing for the last row.
// Rendering it takes it out of [Row.Rest].
func (r Row) MoveDownButton() Piece { return Piece{r.row.MoveDownButton()} }
