package form

// AddonClasses are a [Theme]'s classes for the parts that only some controls have.
// A counter takes the theme's Hint, and a password's button its SecondaryButton.
type AddonClasses struct {
	// InputGroup is around a box and what stands beside it: an Affix, or a button.
	InputGroup, Affix string
	// DateParts is around the boxes of a date in parts, and DatePart around each box and its label.
	DateParts, DatePart, DatePartLabel string
	// ChoiceHint is for the hint of one radio button or checkbox.
	ChoiceHint string
}
