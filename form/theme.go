package form

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/render"
)

// A Theme is the classes and markup around controls. To make one, fill in the
// classes you need, or change a copy of a built-in theme. The zero Theme has no classes.
type Theme struct {
	Form string

	// The error summary.
	Summary, SummaryHeading, SummaryList, SummaryLink string

	// Field is around a label, hint, error and control. InvalidField is added when it has an error.
	Field, InvalidField string
	Label, Hint, Error  string
	// RequiredLabel is added to the label or legend of a field that is declared as required.
	RequiredLabel string
	// CheckboxField and CheckboxLabel replace Field and Label for a Checkbox.
	CheckboxField, CheckboxLabel string

	// The controls themselves. Input is for all that have no class of their own,
	// text areas included. Invalid is added when the field has an error.
	Input, Select, Checkbox, Range, Color, File, Invalid string

	// Radio buttons and check lists: Choices is around all options, Choice around
	// each, and the inline ones replace them. A Legend labels the whole.
	Choices, InlineChoices, Choice, InlineChoice, ChoiceInput, ChoiceLabel, Legend string
	// OptionGroup is around options that share a heading.
	OptionGroup, OptionGroupLabel string

	// Group is the fieldset of a group or list, and Row that of one row.
	Group, GroupLegend, Row, RowLegend string

	// Buttons is around neighbouring buttons. SecondaryButton is for those that do not validate.
	Buttons, Button, SecondaryButton string

	// Static is for a Paragraph or Content.
	Static string

	// The classes of an Output, a Lookup, and a Repeat that is a table.
	Output OutputClasses
	Lookup LookupClasses
	Table  TableClasses

	// Answers is for [State.AnswerList].
	Answers AnswerClasses
	// Files is for the stored and kept files of a File control.
	Files FileClasses
	// Pages is for a form with pages.
	Pages PageClasses

	// Addons is for affixes, dates in parts and the hints of options.
	Addons AddonClasses

	// These replace the markup of one part. Each is nil for the default.
	RenderSummary, RenderField, RenderLabel, RenderHint, RenderError func(b *htmlbuilder.Builder, e Element)
}

// An Element is one part of a form, handed to a [Theme] to write. By default it is written as
//
//	b.Open(e.Tag)
//	e.WriteAttrs(b)
//	e.WriteContent(b)
//	b.Close(e.Tag)
//
// An Element is valid only during the call that it is given to.
type Element struct {
	Tag string
	// Key is the field's key; "" for the summary.
	Key string
	// Required and Invalid describe the field.
	Required, Invalid bool
	// WriteAttrs adds the class, and the ids and data that labels, ARIA and the script rely on.
	WriteAttrs func(b *htmlbuilder.Builder)
	// WriteContent writes what the part holds.
	WriteContent func(b *htmlbuilder.Builder)
}

// DefaultTheme returns the theme that the stylesheet in [Assets] styles.
func DefaultTheme() Theme {
	return Theme{
		Form: "fw-form", Summary: "fw-summary",
		SummaryHeading: "fw-summary-heading", SummaryList: "fw-summary-list", SummaryLink: "fw-summary-link",
		Field: "fw-field", InvalidField: "fw-invalid", Label: "fw-label", Hint: "fw-hint", Error: "fw-error",
		RequiredLabel: "fw-required", CheckboxField: "fw-field fw-check", CheckboxLabel: "fw-label",
		Input: "fw-input", Select: "fw-input", Checkbox: "fw-box", Range: "fw-range", Color: "fw-color", File: "fw-file",
		Choices: "fw-choices", InlineChoices: "fw-choices fw-inline", Choice: "fw-choice", InlineChoice: "fw-choice",
		ChoiceInput: "fw-box", Legend: "fw-label", OptionGroup: "fw-option-group", OptionGroupLabel: "fw-option-legend",
		Addons: AddonClasses{
			InputGroup: "fw-input-group", Affix: "fw-affix",
			DateParts: "fw-date-parts", DatePart: "fw-date-part", ChoiceHint: "fw-hint",
		},
		Group: "fw-group", GroupLegend: "fw-legend", Row: "fw-row", RowLegend: "fw-row-legend",
		Pages: PageClasses{
			Page: "fw-page", Progress: "fw-progress", Heading: "fw-page-heading",
			Reviewed: "fw-reviewed", ReviewedHeader: "fw-reviewed-header", ReviewedHeading: "fw-reviewed-heading",
		},
		Files: FileClasses{List: "fw-choices fw-files", Link: "fw-file-link", Preview: "fw-file-preview"},
		Answers: AnswerClasses{
			Wrapper: "fw-answers", Section: "fw-answer-section", Heading: "fw-answer-heading", List: "fw-answer-list",
			Item: "fw-answer", Label: "fw-answer-label", Text: "fw-answer-text", Blank: "fw-no-answer",
		},
		Buttons: "fw-buttons", Button: "fw-button", SecondaryButton: "fw-button fw-secondary", Static: "fw-static",
		Output: OutputClasses{Text: "fw-output"}, Lookup: defaultLookupClasses, Table: defaultTableClasses,
	}
}

func (t Theme) forRendering() render.Theme {
	return render.Theme{
		Theme: decl.Theme{
			Form:    t.Form,
			Summary: t.Summary, SummaryHeading: t.SummaryHeading, SummaryList: t.SummaryList, SummaryLink: t.SummaryLink,
			Field: t.Field, InvalidField: t.InvalidField, Label: t.Label, Hint: t.Hint, Error: t.Error,
			RequiredLabel: t.RequiredLabel, CheckboxField: t.CheckboxField, CheckboxLabel: t.CheckboxLabel,
			Input: t.Input, Select: t.Select, Checkbox: t.Checkbox, Range: t.Range, Color: t.Color, File: t.File, Invalid: t.Invalid,
			Choices: t.Choices, InlineChoices: t.InlineChoices, Choice: t.Choice, InlineChoice: t.InlineChoice,
			ChoiceInput: t.ChoiceInput, ChoiceLabel: t.ChoiceLabel, Legend: t.Legend,
			OptionGroup: t.OptionGroup, OptionGroupLabel: t.OptionGroupLabel,
			Addons: decl.AddonClasses(t.Addons),
			Group:  t.Group, GroupLegend: t.GroupLegend, Row: t.Row, RowLegend: t.RowLegend,
			Buttons: t.Buttons, Button: t.Button, SecondaryButton: t.SecondaryButton,
			Files:   decl.FileClasses(t.Files),
			Answers: decl.AnswerClasses(t.Answers),
			Pages:   decl.PageClasses(t.Pages),
			Static:  t.Static,
			Output:  decl.OutputClasses(t.Output), Lookup: decl.LookupClasses(t.Lookup), Table: decl.TableClasses(t.Table),
		},
		RenderSummary: override(t.RenderSummary),
		RenderField:   override(t.RenderField),
		RenderLabel:   override(t.RenderLabel),
		RenderHint:    override(t.RenderHint),
		RenderError:   override(t.RenderError),
	}
}

func override(write func(*htmlbuilder.Builder, Element)) render.Override {
	if write == nil {
		return nil
	}
	return func(b *htmlbuilder.Builder, e render.Element) { write(b, Element(e)) }
}
