package main

import (
	"context"
	"errors"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Registration is one person's place at the event.
type Registration struct {
	ID        int64 // No control is declared for it, so no request can set it.
	Name      string
	Email     string
	Ticket    string
	Workshops []string
	Guests    *int // nil when left blank
	Notes     string
	Terms     bool
}

var tickets = []controls.Option{
	{Value: "standard", Label: "Standard"},
	{Value: "student", Label: "Student"},
	{Value: "supporter", Label: "Supporter"},
}

// TicketLabel is the English name of the ticket.
func (r Registration) TicketLabel() string { return labelOf(tickets, r.Ticket) }

// NoValidate leaves every message to the server, so that all are in the page's
// language. The checkout keeps the browser's own checks, for comparison.
var registrationForm = form.New[Registration]("registration",
	controls.Text("name", "Full name").Required().MaxLength(100).Autocomplete("name").Attr("dir", "auto"),
	controls.Email("email", "Email").Required().MaxLength(254).Autocomplete("email"),
	controls.Radios("ticket", "Ticket", tickets...).Required().Inline(),
	controls.CheckList("workshops", "Workshops",
		controls.Option{Value: "testing", Label: "Testing"},
		controls.Option{Value: "profiling", Label: "Profiling"},
		controls.Option{Value: "accessibility", Label: "Accessibility"},
		controls.Option{Value: "compilers", Label: "Compilers (full)", Disabled: true},
	).MaxCount(2).Inline().Hint("Optional. Choose up to two."),
	controls.Integer("guests", "Dinner guests").Min(0).Max(3).Hint("Optional. Up to three."),
	controls.TextArea("notes", "Dietary or access needs").MaxLength(500).Attr("rows", "2").Attr("dir", "auto"),
	controls.Checkbox("terms", "I accept the code of conduct").Required(),
	controls.Submit("save", "Save registration"),
).MergeEdits().IdentifySubmissions().Live().NoValidate().Translate(translate)

func registrationEditor(db *store) editor[Registration] {
	save := func(ctx context.Context, s *form.State[Registration]) (string, error) {
		err := db.saveRegistration(ctx, s.Value())
		if errors.Is(err, errEmailTaken) {
			// Only the database can tell: a look-up beforehand would race with other requests.
			err = form.Error{Field: "email", Message: say(ctx, "Use another email address: this one is already registered")}
		}
		return "/registrations?saved", err
	}
	return editor[Registration]{store: db, form: registrationForm, template: "registration.html", save: save}
}

// labelOf returns the label of the option with the given value, or else the value.
func labelOf(options []controls.Option, value string) string {
	for _, o := range options {
		if o.Value == value {
			return o.Label
		}
	}
	return value
}
