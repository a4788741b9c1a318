package bench

import (
	_ "embed" // For the html/template peer.
	"html/template"
	"net/url"
	"slices"

	"github.com/formwork/formwork/controls"
)

//go:generate go tool templ generate

//go:embed signup.html
var signupHTML string

var signupTemplate = template.Must(template.New("signup").Parse(signupHTML))

// A page is what the peers' templates show.
type page struct {
	Values   url.Values
	Problems []problem
}

// A field is one control of a page. The constraints are zero when it has none.
type field struct {
	Name, Label, Type, Value, Error         string
	Required                                bool
	MinLength, MaxLength, Min, Max, Pattern string
	Dir                                     string
}

// Field returns what the page has for the control called name.
func (p page) Field(name string) field {
	f := signupFields[name]
	if f.Name = name; f.Type != "password" {
		f.Value = p.Values.Get(name)
	}
	for _, problem := range p.Problems {
		if problem.Field == name {
			f.Error = problem.Message
		}
	}
	return f
}

// Countries returns the options of the select.
func (page) Countries() []controls.Option { return countries }

// Interests returns the options of the check list.
func (page) Interests() []controls.Option { return interests }

// Likes reports whether an interest is ticked.
func (p page) Likes(interest string) bool { return slices.Contains(p.Values["interests"], interest) }

var signupFields = map[string]field{
	"name":     {Label: "Name", Type: "text", Required: true, MaxLength: "100"},
	"email":    {Label: "Email", Type: "email", Required: true},
	"password": {Label: "Password", Type: "password", Required: true, MinLength: "8"},
	"confirm":  {Label: "Confirm", Type: "password"},
	"age":      {Label: "Age", Type: "number", Min: "18", Max: "120"},
	"website":  {Label: "Website", Type: "url"},
	"birthday": {Label: "Birthday", Type: "date", Dir: "ltr"},
	"zip":      {Label: "ZIP", Type: "text", Pattern: "[0-9]{5}"},
	"country":  {Label: "Country"},
	"bio":      {Label: "Bio"},
	"terms":    {Label: "Terms", Required: true},
}
