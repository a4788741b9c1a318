package decl

// Traits are the facts about a control that the stages act on. Each constructor
// states its own, so that no stage needs a list of controls. The zero value
// describes a labelled box that always sends one text.
type Traits struct {
	// Secret: the value is never rendered or logged, and a stored one is never read.
	Secret bool
	// WriteOnly: no page can show the value, so leaving the control blank keeps what is stored.
	WriteOnly bool
	// OmittedWhenBlank: browsers send no key for a blank one.
	OmittedWhenBlank bool
	// NeverBlank: browsers give a blank one a value of their own, as they do a slider.
	NeverBlank bool
	// SeveralTexts: it makes one value of several texts that share its key.
	SeveralTexts bool
	// Bare: it is rendered without a label, hint or error around it.
	Bare bool

	// Style picks the control's classes. c arrives with those of a text box. It may be nil.
	Style func(c *Classes, t *Theme, checks *Checks)
}

// IsField reports whether the control holds a value of its own.
func (c *Control) IsField() bool { return c.Kind.IsField() }

// IsFile reports whether the control takes uploads.
func (c *Control) IsFile() bool { return c.Kind == File }

// IsGroup reports whether the control holds other controls, once.
func (c *Control) IsGroup() bool { return c.Kind == Group }

// IsRepeat reports whether the control holds rows.
func (c *Control) IsRepeat() bool { return c.Kind == Repeat }

// IsContainer reports whether the control holds other controls.
func (c *Control) IsContainer() bool { return c.IsGroup() || c.IsRepeat() }

// IsButton reports whether the control is pressed rather than filled in.
func (c *Control) IsButton() bool { return c.Kind == Button }

// IsStatic reports whether the control is only content.
func (c *Control) IsStatic() bool { return c.Kind == Static }

// IsHidden reports whether the control is a field that the user does not see.
func (c *Control) IsHidden() bool { return c.IsField() && c.Bare }

// IsSecret reports whether the value must never be shown.
func (c *Control) IsSecret() bool { return c.Secret }

// HasOneText reports whether the control's value is a single text or option.
func (c *Control) HasOneText() bool { return c.Kind == Input || c.Kind == Choice }

// IsClearedByAbsence reports whether browsers empty the control by leaving out its key.
func (c *Control) IsClearedByAbsence() bool { return c.Kind == Checkbox || c.Kind == Choices }

// ChoosesOne reports whether the control's value is one of its options.
func (c *Control) ChoosesOne() bool { return c.Kind == Choice }

// ChoosesSeveral reports whether the control's value is any number of its options.
func (c *Control) ChoosesSeveral() bool { return c.Kind == Choices }

// IsList reports whether the control's value is a list.
func (c *Control) IsList() bool { return c.ChoosesSeveral() || c.Multiple }

// IsBoxes reports whether the control is a set of radio buttons or checkboxes.
func (c *Control) IsBoxes() bool {
	return (c.ChoosesOne() || c.ChoosesSeveral()) && c.Type != "select" && c.Lookup == nil
}

// InFieldset reports whether the control has several inputs, which a legend labels.
func (c *Control) InFieldset() bool { return c.IsBoxes() || c.IsContainer() || c.Fieldset }
