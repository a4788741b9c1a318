package decl

// A Tagging is what package derive made of the struct tags of a control's field.
// Its zero value is that of a control which owes them nothing.
type Tagging struct {
	// Derived: the control itself was made from the field.
	Derived bool
	// Strict: the field's tags have their libraries' meaning, whether or not the form's do.
	Strict bool
	// Parts and Items are the parts of the validate tag, before and after its dive, that became rules.
	Parts, Items []string

	// KeyRequired: its form or schema tag has the option required.
	KeyRequired bool
	// Fallback is the HTML value that fills an absent key; "" for none.
	Fallback string
	// Spellings gives the option that each of some other texts stands for.
	Spellings map[string]string
	// OptionalWhenStored: under Edit a required password may be left blank, to
	// keep the stored one, and a required list that is stored empty may stay so.
	OptionalWhenStored bool

	// Names is set on the stand-in for the controls of those fields, form.Derived.
	Names []string
}
