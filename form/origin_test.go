package form_test

import (
	"testing"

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
