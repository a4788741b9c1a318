package form

// BootstrapTheme returns the classes of Bootstrap 5.3. The page links Bootstrap's own
// stylesheet, or its right-to-left one, and chooses dark colors with data-bs-theme.
// Bootstrap has no mark for required fields: set RequiredLabel to a class of your own for one.
func BootstrapTheme() Theme {
	// Nothing here uses d-flex, d-block or their like, which would beat the hidden attribute.
	return Theme{
		Form:           "text-break",
		Summary:        "alert alert-danger",
		SummaryHeading: "alert-heading h5",
		SummaryList:    "mb-0 ps-3",
		SummaryLink:    "alert-link fw-normal",

		Field:        "mb-3",
		InvalidField: "border-start border-4 border-danger ps-3",
		Label:        "form-label fw-semibold mb-1 w-100",
		Hint:         "form-text mt-0 mb-1 w-100",
		Error:        "small fw-semibold text-danger-emphasis mb-1 w-100",

		// The box comes last in the markup, so form-check's float would leave it below the hint.
		CheckboxField: "hstack flex-wrap align-items-start mb-3",
		CheckboxLabel: "form-check-label col",
		Checkbox:      "form-check-input border-secondary order-first me-2",

		Input:   "form-control",
		Select:  "form-select mb-1",
		Range:   "form-range",
		Color:   "form-control form-control-color",
		File:    "form-control",
		Invalid: "is-invalid",

		Addons: AddonClasses{
			InputGroup:    "input-group flex-nowrap",
			Affix:         "input-group-text",
			DateParts:     "row gx-2 flex-nowrap",
			DatePart:      "col-4 col-sm-3",
			DatePartLabel: "form-label small mb-1",
			ChoiceHint:    "form-text mt-0",
		},

		Legend:           "form-label fs-6 fw-semibold mb-1",
		Choice:           "form-check",
		InlineChoice:     "form-check form-check-inline",
		ChoiceInput:      "form-check-input border-secondary",
		ChoiceLabel:      "form-check-label",
		OptionGroup:      "mb-2",
		OptionGroupLabel: "form-text fw-semibold mt-0 mb-1",

		// In a vstack, WebKit would leave room for each row's legend twice.
		Group:       "mb-3",
		GroupLegend: "float-none fs-5 fw-semibold",
		Row:         "card card-body mb-3 pb-0",
		RowLegend:   "fs-6 fw-semibold",

		Pages: PageClasses{
			Progress:        "small text-body-secondary mb-1",
			Heading:         "h3 mb-3",
			Reviewed:        "mb-4",
			ReviewedHeader:  "hstack justify-content-between gap-3 border-bottom pb-2",
			ReviewedHeading: "h5 mb-0",
		},

		Files: FileClasses{List: "mt-2", Preview: "img-thumbnail mb-1"},

		Answers: AnswerClasses{
			Wrapper: "text-break mb-4",
			Section: "border-start border-2 ps-3 my-3",
			Heading: "h6 fw-bold mb-1",
			List:    "mb-0",
			Item:    "row g-0 py-2 border-bottom",
			Label:   "col-sm-4 pe-3 fw-semibold",
			Text:    "col-sm-8 mb-0",
			Blank:   "text-body-secondary mb-0",
		},

		Buttons:         "hstack flex-wrap gap-2 mb-3",
		Button:          "btn btn-primary",
		SecondaryButton: "btn btn-secondary",
		Static:          "mb-3",

		Output: OutputClasses{Text: "form-control-plaintext fw-semibold"},
		Lookup: LookupClasses{
			Wrapper: "w-100",
			Bar:     "hstack gap-2 mb-1 text-nowrap",
			Matches: "border rounded px-3 py-2 mt-2",
		},
		Table: TableClasses{ // On a narrow screen floats stack the cells, and offcanvas-md hides.
			Table:          "table table-borderless table-sm align-top mb-2",
			Heading:        "offcanvas-md align-bottom text-nowrap",
			Hint:           "vstack fw-normal text-body-secondary text-wrap",
			Row:            "border-top",
			RowHeading:     "float-start float-md-none col-12 col-md-auto pt-3 text-nowrap",
			Cell:           "float-start float-md-none col-12 col-md-auto py-md-2",
			Buttons:        "hstack gap-1 justify-content-md-end",
			Button:         "btn btn-outline-secondary text-body",
			VisuallyHidden: "visually-hidden",
			WideOnly:       "offcanvas-md",
			NarrowOnly:     "d-md-none fw-semibold",
		},
	}
}
