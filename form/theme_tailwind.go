package form

// TailwindTheme returns utility classes of Tailwind CSS 4, which need its preflight
// and no plugin. Tailwind builds only the classes that it finds, and all of these
// are in one file. Name it in your stylesheet:
//
//	@import "tailwindcss";
//	@source "DIR/theme_tailwind.go";
//
// DIR is what this prints:
//
//	go list -f '{{.Dir}}' github.com/formwork/formwork/form
//
// Its colors are mixed from the page's text color, so it suits a light or a dark
// page, however that page chooses between them.
func TailwindTheme() Theme {
	// Tailwind reads this file as text, so each class must be written whole.
	const (
		red   = "text-[color-mix(in_oklab,var(--color-red-600)_65%,currentColor)]"
		focus = " outline-offset-2 outline-blue-500 focus-visible:outline-2"
		state = focus + " scroll-mt-32 disabled:cursor-not-allowed"
		edged = "block min-h-10 rounded-md border border-current/50 disabled:bg-current/5 disabled:opacity-60" +
			" aria-invalid:border-red-500 aria-invalid:inset-ring aria-invalid:inset-ring-red-500" + state
		box    = "mt-0.5 size-5 shrink-0 accent-blue-600" + state
		button = "min-h-10 rounded-md border px-4 py-1.5 font-semibold enabled:cursor-pointer disabled:opacity-60" + state
		// A floated legend leaves the fieldset's border and is laid out like any other child.
		legend = "float-start w-full font-semibold"
		stack  = " min-w-0 *:clear-both *:nth-last-[1_of_:not([type=hidden],[hidden])]:mb-0"
	)
	return Theme{
		Form:           "wrap-anywhere",
		Summary:        "mb-6 rounded-md border-2 border-red-500 bg-red-500/5 p-4" + focus,
		SummaryHeading: "mb-2 text-lg font-semibold",
		SummaryList:    "list-disc space-y-1 ps-5",
		SummaryLink:    red + " underline underline-offset-2" + focus,

		Field: "mb-5 flex min-w-0 flex-col items-start gap-1" +
			" [&:has([required])>:is(label,legend)]:after:content-['_*'_/_'']",
		InvalidField:  "border-s-4 border-red-500 ps-3",
		Label:         "font-semibold",
		RequiredLabel: "after:content-['_*'_/_'']",
		Hint:          "text-sm text-current/75",
		Error:         red + " text-sm font-semibold",

		// The box comes last in the markup, after its label, hint and error.
		CheckboxField: "mb-5 grid grid-cols-[auto_minmax(0,1fr)] justify-items-start gap-x-2.5 gap-y-0.5 *:not-[input]:col-start-2" +
			" [&:has([required])>label]:after:content-['_*'_/_'']",
		Checkbox: box + " order-first",

		Input: edged + " w-full px-3 py-1.5 placeholder:text-current/65 [&[readonly]]:border-dashed [&[readonly]]:bg-current/5" +
			" [&:is([type=email],[type=url],[type=tel])]:[direction:ltr]",
		// The list that drops down does not have the page behind it.
		Select: edged + " w-full px-2 py-1.5 not-[[multiple]]:**:bg-[Canvas] not-[[multiple]]:**:text-[CanvasText]",
		Range:  "block h-7 w-full accent-blue-600" + state,
		Color:  edged + " h-10 w-16 p-1",
		File:   edged + " w-full p-1 file:me-3 file:rounded-sm file:bg-current/10 file:px-3 file:py-1",

		Addons: AddonClasses{
			InputGroup:    "flex w-full items-center gap-2 *:[input]:min-w-0 *:[button]:max-w-1/2 *:[button]:shrink-0",
			Affix:         "max-w-2/5 shrink-0 text-current/75",
			DateParts:     "flex max-w-full gap-3",
			DatePart:      "w-28 min-w-0",
			DatePartLabel: "mb-1 block text-sm",
			ChoiceHint:    "col-start-2 text-sm text-current/75",
		},

		Legend:           legend,
		Choices:          "grid w-full grid-cols-1 gap-2",
		InlineChoices:    "flex w-full flex-wrap gap-x-6 gap-y-2 *:[fieldset]:flex *:[fieldset]:flex-wrap",
		Choice:           "grid grid-cols-[auto_minmax(0,1fr)] justify-items-start gap-x-2.5",
		InlineChoice:     "grid grid-cols-[auto_minmax(0,1fr)] justify-items-start gap-x-2.5",
		ChoiceInput:      box + " peer",
		ChoiceLabel:      "peer-disabled:opacity-60",
		OptionGroup:      "grid w-full min-w-0 grid-cols-1 gap-x-6 gap-y-2",
		OptionGroupLabel: legend + " text-sm text-current/75",

		Group:       "mb-6 *:[.text-sm]:mb-2" + stack + focus,
		GroupLegend: legend + " mb-2 text-lg",
		Row:         "mb-4 rounded-md border border-current/20 p-4" + stack,
		RowLegend:   legend + " mb-2",

		Pages: PageClasses{
			Page:            "*:[h2+.text-sm]:mb-4",
			Progress:        "text-sm text-current/75",
			Heading:         "mb-4 scroll-mt-32 text-2xl font-semibold outline-none",
			Reviewed:        "mb-8",
			ReviewedHeader:  "flex items-center justify-between gap-4 border-b border-current/20 pb-2",
			ReviewedHeading: "text-lg font-semibold",
		},

		Files: FileClasses{
			List:    "mt-1 flex w-full flex-col gap-2",
			Link:    "underline underline-offset-2" + focus,
			Preview: "max-h-32 rounded-md border border-current/20 object-contain",
		},

		Answers: AnswerClasses{
			Wrapper: "mb-6 wrap-anywhere",
			Section: "my-4 border-s-2 border-current/20 ps-3",
			Heading: "text-lg font-semibold not-[h2]:text-base",
			Item:    "flex flex-wrap gap-x-4 border-b border-current/20 py-2",
			Label:   "flex-[1_1_9rem] font-semibold",
			Text:    "flex-[2_1_14rem]",
			Blank:   "text-current/75",
		},

		Buttons:         "mb-5 flex flex-wrap gap-3",
		Button:          button + " border-transparent bg-blue-600 text-white enabled:hover:bg-blue-700",
		SecondaryButton: button + " border-current/50 enabled:hover:bg-current/10",
		Static:          "mb-5",

		Output: OutputClasses{Text: "block min-h-10 py-2 font-semibold tabular-nums"},
		Lookup: LookupClasses{
			Wrapper: "w-full *:data-fw-chosen:not-empty:mt-2",
			Bar:     "flex gap-2 *:[button]:max-w-1/2 *:[button]:shrink-0",
			Matches: "mt-2 flex min-w-0 flex-col gap-2 rounded-md border border-current/20 p-3",
		},
		Table: TableClasses{
			Table:          "mb-3 w-full",
			Heading:        "px-1 pb-1 text-start align-bottom font-semibold wrap-normal max-md:hidden",
			Hint:           "block text-sm font-normal text-current/75",
			Row:            "border-t border-current/20 max-md:block max-md:py-2",
			RowHeading:     "text-start align-top font-semibold whitespace-nowrap max-md:block md:pe-2 md:pt-4",
			Cell:           "py-2 align-top max-md:block md:px-1",
			Field:          "flex min-w-0 flex-col items-start gap-1 md:*:[[type=checkbox]]:mt-2.5",
			Buttons:        "flex gap-1 md:justify-end",
			Button:         "size-10 shrink-0 rounded-md border border-current/50 enabled:cursor-pointer enabled:hover:bg-current/10 disabled:opacity-40" + state,
			VisuallyHidden: "sr-only",
			WideOnly:       "max-md:hidden",
			NarrowOnly:     "font-semibold md:hidden",
		},
	}
}
