package form_test

import (
	"context"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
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
	for _, showsValue := range []controls.FormControl{controls.Integer("n", "N").ReadOnly(), controls.Range("n", "N").Min(1).Disabled()} {
		wantErrors(t, mustEdit(t, form.New[value]("f", then, showsValue), postRequest("then="), value{}), "then:required")
	}
	onZero := form.New[value]("f", controls.Text("then", "Then").When("n", "0"), controls.Integer("n", "N").Min(1).ReadOnly())
	wantValue(t, mustEdit(t, onZero, postRequest("then=x"), value{}), value{Then: "x"})
	hasNoPage := jsonRequest(`{"then":"x"}`)
	wantValue(t, mustEdit(t, form.New[value]("f", then, controls.Integer("n", "N").Min(1).ReadOnly()), hasNoPage, value{}), value{Then: "x"})
}

func TestJSONMayEchoTheZeroOfALoadedChoice(t *testing.T) {
	pick := controls.Select("v", "V").OptionsFrom(oneOrTwo)
	wantErrors(t, mustEdit(t, singleForm[int](pick), jsonRequest(`{"v":0}`), single[int]{}), "")
	wantErrors(t, mustEdit(t, singleForm[int](pick.Required()), jsonRequest(`{"v":0}`), single[int]{}), "v:required")

	withZero := func(context.Context) ([]controls.Option, error) { return optionsOf("0", "1"), nil }
	refuse := rules.Func(func(context.Context, string) error { return rules.Reject("No") })
	offered := singleForm[int](controls.Select("v", "V").OptionsFrom(withZero).Rule(refuse))
	wantErrors(t, mustEdit(t, offered, jsonRequest(`{"v":0}`), single[int]{}), "v:custom")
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
	wantValue(t, mustEdit(t, f, postRequest("country=b"), place{"a", "b1"}), place{"b", "b1"})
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
	edited := mustEdit(t, f, postRequest("country=a&region=a2"), map[string]any{"country": "a", "region": "a2"})
	wantEqual(t, strings.Count(markupOf(t, edited), `value="a2"`), 1)
	wantErrors(t, mustPost(t, f, "ship=on&name=n&country=b&region=a2"), "region:option")
}

func TestAHiddenChoiceGoesWhenItsOptionsChange(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Checkbox("ship", "Ship"), controls.Select("country", "Country", optionsOf("a", "b")...),
		controls.Select("region", "Region").OptionsBy("country", placesIn).When("ship"))
	wantMarkup(t, mustPost(t, f, "country=b&region=a2&_update="), `value="b1"`, "!a2")
}
