package form_test

import (
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

type crate struct {
	ID     int
	Label  string
	Flags  []string
	Weighs []int
}

func newCratesForm() *form.Form[single[[]crate]] {
	return singleForm[[]crate](controls.Repeat("v", "Crate",
		controls.Text("label", "Label"),
		controls.CheckList("flags", "Flags", optionsOf("dry", "up")...),
		controls.Repeat("weighs", "Weight", controls.Integer("kg", "Kg")),
	))
}

// The origins are those that the first release rendered, which open pages still hold.
func TestRowsOfAReleasedPageAreStillMatched(t *testing.T) {
	stored := single[[]crate]{[]crate{
		{ID: 1, Label: "plain"},
		{ID: 2, Label: "\"Größe\"\\\t", Flags: []string{"dry", "up"}, Weighs: []int{3, 4}},
	}}
	const first, second = "0-3hb2hs0n95dvh", "1-dyanrzdx4nlh"
	f := newCratesForm()
	wantMarkup(t, f.Fill(stored), `name="v.0._row" value="`+first+`"`, `name="v.1._row" value="`+second+`"`)

	got := mustEdit(t, f, postRequest("v.0._row="+second+"&v.0.label=b&v.1._row="+first+"&v.1.label=a"), stored).Value().V
	wantEqual(t, [2]int{got[0].ID, got[1].ID}, [2]int{2, 1})
}

func TestARowKeepsItsTimeWhenAnotherIsRenamedToLookLikeIt(t *testing.T) {
	type visit struct {
		Name string
		Day  time.Time
	}
	f := singleForm[[]visit](controls.Repeat("v", "Visit", controls.Text("name", "Name"), controls.Date("day", "Day")))
	morning := time.Date(2025, time.June, 15, 9, 0, 0, 0, time.UTC)
	a, b := visit{"a", morning}, visit{"b", morning.Add(8 * time.Hour)}
	body := "v.0.name=b&v.0.day=2025-06-15&v.1.name=c&v.1.day=2025-06-15"
	for _, n := range domOf(t, f.Fill(single[[]visit]{[]visit{a, b}})) {
		if name := n.attr("name"); name == "v.0._row" || name == "v.1._row" {
			body += "&" + name + "=" + n.attr("value")
		}
	}
	withoutA := single[[]visit]{[]visit{b}}
	wantEqual(t, mustEdit(t, f, postRequest(body), withoutA).Value().V[1], visit{"c", b.Day})
}
