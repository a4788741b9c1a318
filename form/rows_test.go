package form_test

import (
	"fmt"
	"net/http"
	"net/url"
	"runtime"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

type orderLine struct {
	ID    int
	Name  string
	Price int
}

type orderLines = single[[]orderLine]

var lineRows = controls.Repeat("v", "Line", controls.Text("name", "Name").Required(), controls.Integer("price", "Price").ReadOnly())

func threeLines() orderLines {
	return orderLines{[]orderLine{{1, "a", 10}, {2, "b", 20}, {3, "c", 30}}}
}

func TestGroupsShareOneDefinition(t *testing.T) {
	type address struct {
		City string
		Geo  *struct{ Lat float64 }
	}
	type target struct {
		Billing, Shipping, Bare address
		Note                    string
	}
	fields := []controls.FormControl{controls.Text("city", "City").Required(), controls.Group("geo", "Geo", controls.Number("lat", "Lat"))}
	f := form.New[target]("f", controls.Group("billing", "B", fields...), controls.Group("shipping", "S", fields...).Prefix("shipping_"),
		controls.Group("bare", "N", fields...).Prefix(""), controls.Fieldset("Visual", controls.Text("note", "Note")))
	wantValue(t, mustPost(t, f, "billing.city=a&billing.geo.lat=&shipping_city=b&shipping_geo.lat=0&city=c&note=d"),
		target{address{City: "a"}, address{"b", &struct{ Lat float64 }{}}, address{City: "c"}, "d"})
	wantErrors(t, mustPost(t, f, ""), "billing.city:required shipping_city:required city:required")
}

func TestRowsBindInNumericOrderAndNest(t *testing.T) {
	type inner = single[[]int]
	f := singleForm[[]*inner](controls.Repeat("v", "V", controls.Repeat("v", "V", controls.Integer("n", "N")).Min(1).Max(2)))
	wantValue(t, mustPost(t, f, "v.10.v.0.n=3&v.9.v.5.n=2&v.9.v.04.n=1&v.11.unknown=x"), single[[]*inner]{[]*inner{{[]int{1, 2}}, {[]int{3}}}})
	wantErrors(t, mustPost(t, f, "v.3._row=new&v.4.v.0.n=&v.4.v.1.n=&v.4.v.7.n=x"), "v.0.v:mincount v.1.v:maxcount v.1.v.2.n:integer")
}

func TestTheSummarySaysWhichRowAndGroup(t *testing.T) {
	f := singleForm[any](controls.Repeat("v", "Guests", controls.Group("home", "Home", controls.Text("city", "City").Required())).RowLabel("Guest"))
	wantMarkup(t, mustPost(t, f, "v.0.home.city=a&v.1.home.city="), "<li><span>Guest 2: </span><span>Home: </span><a ", "Remove Guest 1")
}

func TestASmallBodyCannotMakeManyRows(t *testing.T) {
	var rows, adds strings.Builder
	for i := range 500 {
		fmt.Fprintf(&rows, "v.%d.name=&", i)
		fmt.Fprintf(&adds, "v.%d.v._add=&", i)
	}
	s := mustPost(t, singleForm[[]orderLine](lineRows.Max(3)), rows.String())
	if len(s.Value().V) > 20 || s.Errors()[0].Code != "maxcount" {
		t.Errorf("got %d rows and %v", len(s.Value().V), s.Errors()[0])
	}
	advised := singleForm[[]orderLine](lineRows.Rule(rules.MaxCount(3).BrowserOnly()))
	wantEqual(t, len(mustPost(t, advised, rows.String()).Value().V), 500)
	nested := mustPost(t, singleForm[[]orderLines](controls.Repeat("v", "V", lineRows)), adds.String())
	wantEqual(t, strings.Count(markupOf(t, nested), `type="text"`), 1)
}

func TestPlainRowsTakeARepeatedKey(t *testing.T) {
	f := singleForm[[]string](controls.Repeat("v", "V", controls.Text("tag", "Tag")))
	for _, body := range []string{"v=a&v=b", "v[]=a&v[]=b", "v[1]=b&v[0]=a", "v.0=a&v.1.tag=b"} {
		wantValue(t, mustPost(t, f, body), single[[]string]{[]string{"a", "b"}})
	}
	wantErrors(t, mustPost(t, singleForm[[]orderLine](lineRows), "v=a"), "v:type")
}

func TestKeptRowsAreHeldToConditionsThatTheRequestTurnsOn(t *testing.T) {
	type target struct {
		Firm bool
		Rows []struct{ VAT string }
	}
	f := form.New[target]("f", controls.Checkbox("firm", ""), controls.Repeat("rows", "", controls.Text("vat", "").Required()).Min(1).When("firm"))
	wantErrors(t, mustEdit(t, f, jsonRequest(`{"firm":true}`), target{}), "rows:mincount")
	wantErrors(t, mustEdit(t, f, jsonRequest(`{"firm":true}`), target{Rows: make([]struct{ VAT string }, 1)}), "rows.0.vat:required")

	type taggedRow struct {
		VAT string `validate:"required"`
	}
	type tagged struct {
		Firm bool
		Rows []taggedRow `validate:"min=1"`
	}
	byTags := form.New[tagged]("f", controls.Checkbox("firm", ""), controls.Repeat("rows", "", controls.Text("vat", "")).When("firm"))
	wantErrors(t, mustParse(t, byTags, jsonRequest(`{"firm":true}`)), "rows:mincount")
	wantErrors(t, mustEdit(t, byTags, jsonRequest(`{"firm":true}`), tagged{Rows: make([]taggedRow, 1)}), "rows.0.vat:required")
}

func TestRowButtons(t *testing.T) {
	f := form.New[orderLines]("f", lineRows.Min(1).Max(3), saveButton)
	e := openEditor(t, f, orderLines{})
	press := func(button string) {
		t.Helper()
		if e.Press(button); e.state.Valid() || e.Status() != http.StatusOK || len(e.Errors()) > 0 {
			t.Errorf("%s gives %v", button, e.state)
		}
	}
	wantMarkup(t, e.state, "Line 1", "!Line 2", "!_remove")
	e.Within("Line 1").Fill("Name", " first ")
	press("Add to “Line”")
	wantMarkup(t, e.state, `name="v.1.name" class="fw-input" required autofocus`)
	press("Add to “Line”")
	wantMarkup(t, e.state, "Line 3", "!_add")
	e.Within("Line 3").Fill("Name", "third")
	press("Remove Line 2")
	wantEqual(t, e.Within("Line 1").Value("Name"), " first ")

	e.Within("Line 2").Enter("Name")
	wantValue(t, e.state, orderLines{[]orderLine{{Name: "first"}, {Name: "third"}}})
	wantEqual(t, e.state.Pressed(), "save")

	wantEqual(t, len(mustPost(t, f, "v.0.name=&v.1.name=&v.2.name=&v._add=1").Value().V), 3)
	wantEqual(t, len(mustPost(t, f, "v.0.name=&v.0._remove=1").Value().V), 1)
}

func TestRowsNeverInheritAnothersFields(t *testing.T) {
	for name, rows := range map[string]controls.RepeatControl{"by Key": lineRows.Key("id"), "without a Key": lineRows} {
		f := form.New[orderLines]("f", rows, saveButton)
		t.Run(name+", when a middle row is removed and another added", func(t *testing.T) {
			e := openEditor(t, f, threeLines())
			e.Press("Remove Line 2")
			e.Press("Add to “Line”")
			e.Within("Line 2").Fill("Name", "changed")
			e.Within("Line 3").Fill("Name", "b")
			e.Press("Save")
			wantValue(t, e.state, orderLines{[]orderLine{{1, "a", 10}, {3, "changed", 30}, {0, "b", 0}}})
			wantEqual(t, []bool{e.state.Changed("v"), e.state.Changed("v.0.name"), e.state.Changed("v.1.name")}, []bool{true, false, true})
			wantEqual(t, e.stored, threeLines())
		})
		t.Run(name+", when the stored rows change meanwhile", func(t *testing.T) {
			e := openEditor(t, f, threeLines())
			e.stored.V = e.stored.V[1:]
			e.Press("Save")
			wantValue(t, e.state, orderLines{[]orderLine{{0, "a", 0}, {2, "b", 20}, {3, "c", 30}}})
		})
		t.Run(name+", when all are removed", func(t *testing.T) {
			wantValue(t, mustEdit(t, f, postRequest("_form=f"), threeLines()), orderLines{})
		})
	}
	t.Run("a forged or repeated key matches nothing", func(t *testing.T) {
		f := singleForm[[]orderLine](controls.Repeat("v", "V", controls.Hidden("id"), controls.Text("name", "Name")).Key("id"))
		wantValue(t, mustEdit(t, f, jsonRequest(`{"v":[{"id":3},{"id":99,"name":"x"},{"id":3,"name":"y"}]}`), threeLines()),
			orderLines{[]orderLine{{3, "c", 30}, {0, "x", 0}, {0, "y", 0}}})
	})
	t.Run("a visible key binds for a new row", func(t *testing.T) {
		wantValue(t, mustEdit(t, singleForm[[]orderLine](lineRows.Key("name")), postRequest("v.0.name=c&v.1.name=d"), threeLines()),
			orderLines{[]orderLine{{3, "c", 30}, {0, "d", 0}}})
	})
	t.Run("hand-written markup is matched by content alone", func(t *testing.T) {
		wantValue(t, mustEdit(t, singleForm[[]orderLine](lineRows), postRequest("v.0.name=a&v.1.name=c"), threeLines()),
			orderLines{[]orderLine{{1, "a", 10}, {3, "c", 30}}})
	})
	t.Run("several rows of hand-written markup are edited in place, unless one has moved", func(t *testing.T) {
		f := singleForm[[]orderLine](controls.Repeat("v", "V", controls.Integer("id", ""), controls.Text("name", ""), controls.Integer("price", "")))
		const firstTwo = "v.0.id=1&v.0.name=x&v.0.price=10&v.1.id=2&v.1.name=b&v.1.price=20"
		s := mustEdit(t, f, postRequest(firstTwo+"&v.2.id=3&v.2.name=y&v.2.price=30"), threeLines())
		wantEqual(t, []bool{s.Changed("v.0.price"), s.Changed("v.1"), s.Changed("v.2.price")}, []bool{false, false, false})
		s = mustEdit(t, f, postRequest(firstTwo+"&v.2.id=1&v.2.name=a&v.2.price=10"), threeLines())
		wantEqual(t, []bool{s.Changed("v.0.price"), s.Changed("v.1"), s.Changed("v.2.price")}, []bool{true, false, true})
	})
	t.Run("a row edited to look like its neighbour is not that neighbour", func(t *testing.T) {
		f := singleForm[[]orderLine](lineRows)
		wantValue(t, mustEdit(t, f, postRequest("v.0.name=b&v.1.name=b&v.2.name=a"), threeLines()),
			orderLines{[]orderLine{{0, "b", 0}, {2, "b", 20}, {0, "a", 0}}})
		wantValue(t, mustEdit(t, f, postRequest("v.0.name=b&v.0.price=10"), threeLines()), orderLines{[]orderLine{{0, "b", 0}}})
	})
	t.Run("JSON rows are told apart by the keys that they send", func(t *testing.T) {
		f := singleForm[[]orderLine](controls.Repeat("v", "V", controls.Integer("id", ""), controls.Text("name", ""), controls.Integer("price", "")))
		wantValue(t, mustEdit(t, f, jsonRequest(`{"v":[{"name":"c"},{"name":"a"}]}`), threeLines()), orderLines{[]orderLine{{3, "c", 30}, {1, "a", 10}}})
		wantValue(t, mustEdit(t, f, jsonRequest(`{"v":[{"name":"b"},{"name":"x"},{"name":"y"}]}`), threeLines()),
			orderLines{[]orderLine{{Name: "b"}, {Name: "x"}, {Name: "y"}}})
	})
	t.Run("rows that show nothing are not matched", func(t *testing.T) {
		f := singleForm[[]orderLine](controls.Repeat("v", "V", controls.Password("name", "")))
		wantValue(t, mustEdit(t, f, postRequest("v.1.name=&v.2.name=&v.3.name="), threeLines()), orderLines{make([]orderLine, 3)})
	})
	t.Run("a number is the same key however it is spelled", func(t *testing.T) {
		wantValue(t, mustEdit(t, singleForm[[]orderLine](lineRows.Key("id")), jsonRequest(`{"v":[{"id":2.0}]}`), threeLines()),
			orderLines{[]orderLine{{2, "b", 20}}})
	})
	t.Run("the form's own markup can empty a list by PATCH", func(t *testing.T) {
		f := singleForm[[]orderLine](lineRows)
		wantMarkup(t, f.Fill(orderLines{}), `name="v" value=""`)
		wantValue(t, mustEdit(t, f, newRequest(http.MethodPatch, urlencoded, "v="), threeLines()), orderLines{})
	})
	t.Run("stored rows with one key are not guessed between", func(t *testing.T) {
		twins := orderLines{[]orderLine{{1, "a", 10}, {2, "a", 20}}}
		wantValue(t, mustEdit(t, singleForm[[]orderLine](lineRows.Key("name")), postRequest("v.0.name=a"), twins), orderLines{[]orderLine{{0, "a", 0}}})
	})
	t.Run("a PATCH of one row's keys keeps the other rows", func(t *testing.T) {
		want := orderLines{[]orderLine{{1, "a", 10}, {2, "z", 20}, {3, "c", 30}, {0, "new", 0}}}
		s := mustEdit(t, singleForm[[]orderLine](lineRows), newRequest(http.MethodPatch, urlencoded, "v.1.name=z&v.9.name=new"), threeLines())
		wantValue(t, s, want)
		wantEqual(t, []bool{s.Changed("v.0"), s.Changed("v.1"), s.Changed("v.3")}, []bool{false, true, true})
		wantValue(t, mustEdit(t, singleForm[[]orderLine](lineRows.Key("id")), newRequest(http.MethodPatch, urlencoded, "v.0.id=2&v.0.name=z&v.1.id=&v.1.name=new"), threeLines()), want)
	})
}

func TestParseValuesTakesTheKeysOfOneFieldInOrder(t *testing.T) {
	type row struct{ Picks []string }
	f := singleForm[[]row](controls.Repeat("v", "V", controls.MultiSelect("picks", "Picks", optionsOf("a", "b", "c", "d")...)))
	values := url.Values{"v[0][picks][10]": {"d"}, "v[0][picks][2]": {"c"}, "v.0.picks": {"a", "b"}, "v[1].picks": {"b"}}
	for range 20 { // A map has a new order each time.
		s, err := f.ParseValues(t.Context(), values)
		if err != nil {
			t.Fatal(err)
		}
		wantValue(t, s, single[[]row]{[]row{{[]string{"a", "b", "c", "d"}}, {[]string{"b"}}}})
	}
}

func TestBlankItemsOfAListCostNoRows(t *testing.T) {
	type row struct {
		Name    string
		Numbers []int
	}
	f := singleForm[[]row](controls.Repeat("v", "V", controls.Text("name", "Name"), controls.Repeat("numbers", "N", controls.Integer("n", "N"))))
	var body strings.Builder
	for i := range 300 {
		fmt.Fprintf(&body, "v.%d.numbers=%s1&", i, strings.Repeat(",", 1000))
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	s := mustPost(t, f, body.String())
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; !s.Valid() || allocated > 32<<20 {
		t.Errorf("%d bytes take %d, with the errors %v", body.Len(), allocated, s.Errors())
	}
}

func TestAKeyThatLooksLikeARowsGoesToItsOwnControl(t *testing.T) {
	f := form.New[map[string]any]("f",
		controls.Text("items[0].qty", "Odd"),
		controls.Repeat("items", "Item", controls.Text("name", "Name"), controls.Text("qty", "Quantity")),
	)
	wantValue(t, mustPost(t, f, "items[0].name=a&items[0].qty=b"), map[string]any{
		"items[0].qty": "b", "items": []map[string]any{{"name": "a", "qty": ""}},
	})
}
