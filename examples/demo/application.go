package main

import (
	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// An Application offers to speak at the event.
type Application struct {
	Name, Email string
	SpeaksFor   string
	Bio         string
	Photo       *controls.Upload // A stored one has no content.
	Company     string
	Website     string
	Talks       []Talk
	Recording   bool

	// No control is declared for these, so no request can set them.
	ID   int64
	Sent bool // false for a draft, whose answers may be missing or wrong
}

// A Talk is one row of an application.
type Talk struct {
	ID       int64
	Title    string
	Length   string
	Abstract string
}

const maxPhotoBytes = 2 << 20

func newApplicationForm(db *store) *form.Form[Application] {
	return form.New[Application]("application",
		controls.Page("you", "About you",
			controls.Text("name", "Full name").Required().MaxLength(100).Autocomplete("name").Attr("dir", "auto"),
			controls.Email("email", "Email").Required().MaxLength(254).Autocomplete("email"),
			controls.Radios("speaks_for", "Who do you speak for?",
				controls.Option{Value: "self", Label: "Myself"},
				controls.Option{Value: "company", Label: "A company"},
			).Required(),
		),

		controls.Page("profile", "Your profile",
			controls.TextArea("bio", "Biography").Required().MaxLength(400).Counter().Attr("rows", "4").Attr("dir", "auto"),
			controls.File("photo", "Photo").Accept(".png", ".jpg").MaxSize(maxPhotoBytes).Removable().
				Hint("Optional. PNG or JPEG, up to 2 MB."),
		).Hint("This goes into the programme."),

		controls.Page("company", "Your company",
			controls.Text("company", "Company name").Required().MaxLength(100).Autocomplete("organization").Attr("dir", "auto"),
			controls.URL("website", "Website").MaxLength(200),
		).When("speaks_for", "company"),

		controls.Page("talks", "Your talks",
			controls.Repeat("talks", "Talks",
				controls.Text("title", "Title").Required().MaxLength(100).Attr("dir", "auto"),
				controls.Radios("length", "Length",
					controls.Option{Value: "short", Label: "10 minutes"},
					controls.Option{Value: "long", Label: "40 minutes"},
				).Required().Inline(),
				controls.TextArea("abstract", "Abstract").MaxLength(1000).Attr("rows", "3").Attr("dir", "auto"),
			).Key("id").Min(1).Max(3).RowLabel("Talk").ButtonLabels("Add a talk", "Remove talk {number}").Hint("Offer up to three."),
		),

		controls.Review("review", "Check your answers",
			controls.Checkbox("recording", "My talks may be recorded").Required(),
		),
		controls.Submit("send", "Send application"),
		controls.Submit(saveForLater, "Save for later").SkipValidation(),
	).KeepUploads(db.uploads).MergeEdits().IdentifySubmissions().Live().NoValidate().Translate(translate)
}

// withoutUnused drops the answers of a page that no longer applies, which Edit leaves as they were stored.
func (a Application) withoutUnused() Application {
	if a.SpeaksFor != "company" {
		a.Company, a.Website = "", ""
	}
	return a
}
