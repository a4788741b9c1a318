package form_test

import (
	"database/sql"
	"fmt"
	"log/slog"
	"math"
	"math/big"
	"net/netip"
	"strconv"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// binds checks that text binds as want.
func binds[V any](t *testing.T, c controls.FormControl, text string, want V) {
	t.Helper()
	wantValue(t, mustPost(t, singleForm[V](c), vEquals(text)), single[V]{want})
}

// refuses checks that text gives an error, and leaves a V unbound.
func refuses[V any](t *testing.T, c controls.FormControl, text, code string) {
	t.Helper()
	s := mustPost(t, singleForm[V](c), vEquals(text))
	wantErrors(t, s, "v:"+code)
	wantEqual(t, s.Value(), single[V]{})
}

func TestBindingTypes(t *testing.T) {
	type level int16
	type day time.Time
	text, integer, number, date := controls.Text("v", "V"), controls.Integer("v", "V"), controls.Number("v", "V"), controls.Date("v", "V")
	box, june := controls.Checkbox("v", "V"), time.Date(2025, 6, 15, 0, 0, 0, 0, time.UTC)

	binds(t, integer, "1e3", level(1000))
	binds(t, integer, "2.0", uint8(2))
	binds(t, integer, "9223372036854775807", int64(9223372036854775807))
	binds(t, integer, "18446744073709551615", uint64(18446744073709551615))
	binds(t, integer, "007", "007")
	binds(t, integer, "1e20", new(big.Int).Exp(big.NewInt(10), big.NewInt(20), nil))
	binds(t, integer, "0", sql.NullInt32{Valid: true})
	binds(t, integer, "", sql.NullInt32{})
	binds(t, number, "0.1", float32(0.1))
	binds(t, number, "0", sql.Null[float64]{Valid: true})
	binds(t, controls.Range("v", "V"), "30.000000001", 30.0)
	binds(t, text, " a ", sql.NullString{String: "a", Valid: true})
	binds(t, text, "", (*string)(nil))
	binds(t, text, "192.0.2.1", netip.MustParseAddr("192.0.2.1"))
	binds(t, controls.Password("v", "V"), " a ", []byte(" a "))
	binds(t, controls.Hidden("v"), "12", 12)
	binds(t, controls.Color("v", "V"), "#FF8800", "#ff8800")
	binds(t, box, "on", new(true))
	binds(t, box, "0", new(false))
	binds(t, box, "1", "on")
	binds(t, controls.Radios("v", "V", optionsOf("yes", "no")...), "no", new(false))
	binds(t, date, "2025-06-15", day(june))
	binds(t, date, "2025-06-15", sql.NullTime{Time: june, Valid: true})
	binds(t, controls.Month("v", "V"), "2025-06", june.AddDate(0, 0, -14))
	binds(t, controls.Week("v", "V"), "2025-W25", june.AddDate(0, 0, 1))
	binds(t, controls.Time("v", "V"), "09:30", 9*time.Hour+30*time.Minute)
	binds(t, controls.Email("v", "V").Multiple(), "a@b, c@d", []string{"a@b", "c@d"})
	binds(t, controls.Email("v", "V").Multiple(), "a@b, c@d", "a@b,c@d")
	binds(t, controls.CheckList("v", "V", optionsOf("1", "2")...), "2", []level{2})

	refuses[int8](t, integer, "128", "overflow")
	refuses[*uint](t, integer, "-1", "overflow")
	refuses[int64](t, integer, "9223372036854775808", "overflow")
	refuses[int64](t, integer.Max(9223372036854775806), "9223372036854775807", "max")
	refuses[float32](t, number, "1e39", "overflow")
	refuses[int](t, number, "1.5", "integer")
	refuses[float64](t, controls.Hidden("v"), "NaN", "number")
	refuses[netip.Addr](t, text, "nowhere", "convert")
}

// cents is an amount that reads and writes itself in whole units.
type cents int64

func (c cents) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%d.%02d", c/100, c%100), nil }

func (c *cents) UnmarshalText(text []byte) error {
	amount, err := strconv.ParseFloat(string(text), 64)
	*c = cents(math.Round(amount * 100))
	return err
}

func TestBindingAnApplicationsOwnTypes(t *testing.T) {
	type day struct{ time.Time }
	type lookalike struct {
		V     string
		Valid bool
	}
	binds(t, controls.Number("v", "V"), "12.5", cents(1250))
	binds(t, controls.Integer("v", "V"), "4", slog.LevelWarn)
	binds(t, controls.Date("v", "V"), "2025-06-15", day{time.Date(2025, 6, 15, 0, 0, 0, 0, time.UTC)})
	survives(t, controls.Integer("v", "V").Required(), new(big.Int))
	wantValue(t, mustPost(t, singleForm[[]lookalike](controls.Repeat("v", "V", controls.Text("v", "V"))), "v.0.v=a"), single[[]lookalike]{[]lookalike{{V: "a"}}})

	type home struct {
		City string `form:"home"`
	}
	type work struct {
		City string `form:"work"`
	}
	type both struct {
		home
		work
	}
	wantValue(t, mustPost(t, form.New[both]("f", controls.Text("home", ""), controls.Text("work", "")), "home=a&work=b"), both{home{"a"}, work{"b"}})
}

type Audit struct{ CreatedBy string }

func TestBindingFindsFields(t *testing.T) {
	type inner struct{ Deep string }
	type target struct {
		inner
		*Audit
		FirstName string
		Tagged    string `form:"a,omitempty"`
		Schema    string `schema:"b"`
		A         string
		Admin     bool
	}
	f := form.New[target]("f", controls.Text("first-name", ""), controls.Text("a", ""), controls.Text("b", ""),
		controls.Text("deep", ""), controls.Text("created_by", ""))
	wantValue(t, mustPost(t, f, "first-name=1&a=2&b=3&deep=4&created_by=5&admin=on&Admin=on"),
		target{inner: inner{"4"}, Audit: &Audit{"5"}, FirstName: "1", Tagged: "2", Schema: "3"})
	wantValue(t, mustPost(t, f, "created_by="), target{})

	stored := target{Audit: &Audit{"old"}}
	wantValue(t, mustEdit(t, f, postRequest("created_by=new"), stored), target{Audit: &Audit{"new"}})
	wantEqual(t, stored.CreatedBy, "old")
}

func TestBindingToMapsAndPointers(t *testing.T) {
	type m = map[string]any
	f := form.New[m]("f", controls.Text("t", ""), controls.Integer("i", ""), controls.Number("n", ""), controls.Checkbox("c", ""),
		controls.CheckList("l", "", optionsOf("a")...), controls.Group("g", "", controls.Text("x", "")),
		controls.Repeat("r", "", controls.Integer("q", "")))
	wantValue(t, mustPost(t, f, "t=a&i=1&n=&l=a&g.x=y&r.0.q=2&other=1"),
		m{"t": "a", "i": int64(1), "n": nil, "c": false, "l": []string{"a"}, "g": m{"x": "y"}, "r": []m{{"q": int64(2)}}})

	stored := m{"i": 7, "own": 1, "l": []any{"a"}, "g": m{"x": "old", "own": 2}, "r": []any{m{"q": 3.0, "id": 9}}}
	wantMarkup(t, f.Fill(stored), `value="7"`, `value="old"`, `value="3"`, "checked")
	wantValue(t, mustEdit(t, f, postRequest("i=7&l=a&g.x=new&r.0.q=3"), stored),
		m{"i": 7, "own": 1, "l": []any{"a"}, "g": m{"x": "new", "own": 2}, "r": []m{{"q": 3.0, "id": 9}}})
	wantEqual(t, stored["g"], any(m{"x": "old", "own": 2}))

	byPointer, current := form.New[*single[string]]("f", controls.Text("v", "")), &single[string]{"old"}
	wantValue(t, mustEdit(t, byPointer, postRequest("v=new"), current), &single[string]{"new"})
	wantEqual(t, current.V, "old")
	wantValue(t, mustEdit(t, byPointer, postRequest("v=new"), nil), &single[string]{"new"})
}

func TestDefaults(t *testing.T) {
	type target struct {
		Sort, Plan string
		N          int
	}
	f := form.New[target]("f", controls.Select("sort", "", optionsOf("a", "b")...).Default("b"),
		controls.Text("plan", "").Default("free").ReadOnly(), controls.Number("n", "").Default(2e6))
	blank := mustParse(t, f, getRequest("/"))
	wantEqual(t, blank.Value(), target{"b", "free", 2000000})
	wantMarkup(t, blank, `value="b" selected`, `value="free"`, `value="2000000"`)
	wantValue(t, mustPost(t, f, "plan=gold"), target{Plan: "free"})
	wantValue(t, mustParse(t, f.Method("GET"), getRequest("/?n=1")), target{"b", "free", 1})
	wantMarkup(t, f.Fill(target{}), "!selected", "!free")
}

func TestDatesAndZones(t *testing.T) {
	newYork, err := time.LoadLocation("America/New_York")
	if err != nil {
		t.Fatal(err)
	}
	late := single[time.Time]{time.Date(2025, 6, 15, 23, 30, 15, 5000, newYork)}
	wantMarkup(t, singleForm[time.Time](controls.Date("v", "")).Fill(late), `value="2025-06-15"`)

	f := singleForm[time.Time](controls.DateTime("v", ""))
	wantMarkup(t, f.Fill(late), `value="2025-06-16T03:30"`)
	wantMarkup(t, f.Location(newYork).Fill(late), `value="2025-06-15T23:30"`)
	wantMarkup(t, singleForm[time.Time](controls.DateTime("v", "").Step(time.Second)).Fill(late), `value="2025-06-16T03:30:15"`)
	wantValue(t, mustPost(t, f.Location(newYork), "v=2025-06-15T23:30"), single[time.Time]{late.V.Truncate(time.Minute)})
	wantMarkup(t, f.Fill(single[time.Time]{}), "!0001")
}
