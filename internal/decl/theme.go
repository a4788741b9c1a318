package decl

// Theme has the classes of form.Theme, which documents them.
type Theme struct {
	Form                                                 string
	Summary, SummaryHeading, SummaryList, SummaryLink    string
	Field, InvalidField, Label, Hint, Error              string
	RequiredLabel, CheckboxField, CheckboxLabel          string
	Input, Select, Checkbox, Range, Color, File, Invalid string
	Choices, InlineChoices, Choice, InlineChoice         string
	ChoiceInput, ChoiceLabel, Legend                     string
	OptionGroup, OptionGroupLabel                        string
	Group, GroupLegend, Row, RowLegend                   string
	Buttons, Button, SecondaryButton                     string
	Static                                               string

	Output OutputClasses
	Lookup LookupClasses
	Table  TableClasses

	Addons  AddonClasses
	Answers AnswerClasses
	Files   FileClasses
	Pages   PageClasses
}

// FileClasses has the fields of form.FileClasses, which documents them.
type FileClasses struct{ List, Link, Preview string }

// AnswerClasses has the fields of form.AnswerClasses, which documents them.
type AnswerClasses struct {
	Wrapper, Section, Heading, List string
	Item, Label, Text, Blank        string
}

// Classes are the classes that one control takes from a theme.
type Classes struct {
	Field, Label     string // of the element around it, and of its label
	Control, Invalid string

	Choices, Choice, ChoiceLabel  string
	OptionGroup, OptionGroupLabel string

	Lookup *LookupStyle // nil for other controls
	Theme  *Theme       // for the further parts that a control writes
}

// SetClasses gives c the classes of the control that checks were compiled for.
func (t *Theme) SetClasses(c *Classes, checks *Checks) {
	*c = Classes{Field: t.Field, Label: t.Label, Control: t.Input, Invalid: t.Invalid, Theme: t}
	if style := checks.Control.Style; style != nil {
		style(c, t, checks)
	}
}
