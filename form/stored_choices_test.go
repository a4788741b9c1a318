package form_test

import (
	"context"
	"net/http"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func oneOrTwo(context.Context) ([]controls.Option, error) { return optionsOf("1", "2"), nil }

func placesIn(_ context.Context, country string) ([]controls.Option, error) {
	return optionsOf(country+"1", country+"2"), nil
}

func TestAStoredZeroThatIsShownBlankMeetsNoCondition(t *testing.T) {
	type value struct {
		N    int
		Then string
	}
	then := controls.Text("then", "Then").Required().When("n")
	for _, source := range []controls.FormControl{
		controls.Integer("n", "N").Min(1).ReadOnly(),
		controls.Money("n", "N", "EUR").Min("1").ReadOnly(),
		controls.Select("n", "N").OptionsFrom(oneOrTwo).ReadOnly(),
		controls.Radios("n", "N").OptionsFrom(oneOrTwo),
	} {
		f := form.New[value]("f", then, source)
		wantErrors(t, mustEdit(t, f, postRequest("then="), value{}), "")
		wantErrors(t, mustEdit(t, f, postRequest("then="), value{N: 1}), "then:required")
	}
	showsZero := form.New[value]("f", then, controls.Integer("n", "N").ReadOnly())
	wantErrors(t, mustEdit(t, showsZero, postRequest("then="), value{}), "then:required")
}

func TestJSONMayEchoTheZeroOfALoadedChoice(t *testing.T) {
	pick := controls.Select("v", "V").OptionsFrom(oneOrTwo)
	wantErrors(t, mustEdit(t, singleForm[int](pick), jsonRequest(`{"v":0}`), single[int]{}), "")
	wantErrors(t, mustEdit(t, singleForm[int](pick.Required()), jsonRequest(`{"v":0}`), single[int]{}), "v:required")
}

func TestRadiosLeftUntickedAfterTheirOptionsChangeAreBlank(t *testing.T) {
	type place struct{ Country, Region string }
	stored := place{"a", "a1"}
	country, region := controls.Select("country", "Country", optionsOf("a", "b")...), controls.Radios("region", "Region").OptionsBy("country", placesIn)
	f := form.New[place]("f", region, country)
	s := mustEdit(t, f, postRequest("country=b"), stored)
	wantValue(t, s, place{Country: "b"})
	wantEqual(t, s.Changed("region"), true)
	wantValue(t, mustEdit(t, f, postRequest("country=a"), stored), stored)
	wantErrors(t, mustEdit(t, f, newRequest(http.MethodPatch, urlencoded, "country=b"), stored), "region:option")
	wantErrors(t, mustEdit(t, form.New[place]("f", country, region.Required()), postRequest("country=b"), stored), "region:required")
}

func TestADependentChoiceThatDoesNotApplyStaysInThePage(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Checkbox("ship", "Ship"), controls.Text("name", "Name").Required(), controls.Fieldset("To",
		controls.Select("country", "Country", optionsOf("a", "b")...),
		controls.Select("region", "Region").OptionsBy("country", placesIn),
	).When("ship"))
	wantMarkup(t, mustPost(t, f, "country=a&region=a2"), `value="a2" selected`)
	wantMarkup(t, mustPost(t, f, "country=a&region=%3Cb%3E"), "!<b>")
	wantErrors(t, mustPost(t, f, "ship=on&name=n&country=b&region=a2"), "region:option")
}
