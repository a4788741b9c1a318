package form_test

import (
	"database/sql"
	"encoding/json"
	"maps"
	"math/rand/v2"
	"net/netip"
	"reflect"
	"slices"
	"testing"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func newYorkTime(t *testing.T) *time.Location {
	t.Helper()
	loc, err := time.LoadLocation("America/New_York")
	if err != nil {
		t.Skip(err)
	}
	return loc
}

func marshalled(t *testing.T, v any) string {
	t.Helper()
	body, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return string(body)
}

// takesBack checks that a new value, as encoding/json writes it, is bound.
func takesBack[V any](t *testing.T, c controls.FormControl, v V) {
	t.Helper()
	body := marshalled(t, single[V]{v})
	wantValue(t, mustParse(t, singleForm[V](c), jsonRequest(body)), single[V]{v})
	wantValue(t, mustEdit(t, singleForm[V](c), jsonRequest(body), single[V]{}), single[V]{v})
}

func TestValuesAreReadAsEncodingJSONWritesThem(t *testing.T) {
	day := time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)
	takesBack(t, controls.DateTime("v", "V"), day.Add(570*time.Minute))
	takesBack(t, controls.DateTime("v", "V").Step(time.Millisecond), new(day.Add(1234*time.Millisecond)))
	takesBack(t, controls.Text("v", "V").DateTime(), day.Add(570*time.Minute))
	takesBack(t, controls.Date("v", "V"), day)
	takesBack(t, controls.Month("v", "V"), day)
	takesBack(t, controls.Week("v", "V"), day)
	takesBack(t, controls.Date("v", "V"), time.Time{})
	takesBack(t, controls.Time("v", "V"), time.Date(0, 1, 1, 9, 30, 0, 0, time.UTC))
	takesBack(t, controls.Time("v", "V"), 570*time.Minute)
	takesBack(t, controls.TextArea("v", "V"), []byte("one\ntwo"))
	takesBack(t, controls.Text("v", "V"), sql.NullString{String: "a", Valid: true})
	takesBack(t, controls.Text("v", "V"), sql.NullString{})
	takesBack(t, controls.Checkbox("v", "V"), sql.NullBool{Bool: true, Valid: true})
	takesBack(t, controls.Date("v", "V"), sql.NullTime{Time: day, Valid: true})
	takesBack(t, controls.Time("v", "V"), sql.Null[time.Duration]{V: time.Hour, Valid: true})
	takesBack(t, controls.Repeat("v", "V", controls.Integer("v", "V")), []sql.Null[int]{{V: 1, Valid: true}})
	takesBack(t, controls.Radios("v", "V", optionsOf("yes", "no")...), true)
	takesBack(t, controls.CheckList("v", "V", optionsOf("a")...), []string(nil))

	t.Run("the option string is understood", func(t *testing.T) {
		type quoted struct {
			Name string `json:"name,string"`
			On   bool   `json:"on,omitempty,string"`
		}
		f := form.New[quoted]("f", controls.Text("name", "Name"), controls.Checkbox("on", "On"))
		wantValue(t, mustParse(t, f, jsonRequest(marshalled(t, quoted{"a", true}))), quoted{"a", true})
	})
	t.Run("plain words still bind to bytes", func(t *testing.T) {
		wantValue(t, mustParse(t, singleForm[[]byte](controls.Text("v", "V")), jsonRequest(`{"v":"test"}`)), single[[]byte]{[]byte("test")})
	})
	t.Run("a date is that of the instant's own calendar, in any language", func(t *testing.T) {
		for _, c := range []controls.FormControl{controls.Date("v", "V"), controls.Text("v", "V").Date()} {
			r := jsonRequest(`{"v":"2027-03-01T00:30:00+09:00"}`)
			r = r.WithContext(form.WithLanguage(r.Context(), language.German))
			wantValue(t, mustParse(t, singleForm[time.Time](c), r), single[time.Time]{day})
		}
	})
	t.Run("rules still hold", func(t *testing.T) {
		f := singleForm[time.Time](controls.DateTime("v", "V").Required().Max("2027-01-01T00:00"))
		wantErrors(t, mustParse(t, f, jsonRequest(`{"v":"0001-01-01T00:00:00Z"}`)), "v:required")
		wantErrors(t, mustEdit(t, f, jsonRequest(marshalled(t, single[time.Time]{day})), single[time.Time]{day}), "v:max")
		wantErrors(t, mustEdit(t, singleForm[int](controls.Range("v", "V")), jsonRequest(`{"v":150}`), single[int]{150}), "v:max")
		wantErrors(t, mustParse(t, singleForm[time.Duration](controls.Time("v", "V")), jsonRequest(`{"v":86400000000000}`)), "v:time")
	})
}

func TestAnInstantIsKeptThroughARepeatedHour(t *testing.T) {
	f := singleForm[time.Time](controls.DateTime("v", "V")).Location(newYorkTime(t))
	first := time.Date(2026, 11, 1, 5, 30, 0, 0, time.UTC)
	instants := []time.Time{first, first.Add(time.Hour)}
	for _, sent := range instants {
		for _, stored := range append(instants, time.Time{}, sent.Add(15*time.Second)) {
			body := marshalled(t, single[time.Time]{sent.In(time.FixedZone("", 3600))})
			s := mustEdit(t, f, jsonRequest(body), single[time.Time]{stored})
			if got := s.Value().V; !s.Valid() || !got.Equal(sent) || s.Changed("v") == stored.Equal(sent) {
				t.Errorf("%s over %v gave %v, changed %v, with %v", body, stored, got, s.Changed("v"), s.Errors())
			}
		}
	}
}

type (
	exportedRow struct {
		Secret int       `json:"-"`
		At     time.Time `json:"when"`
		Age    int
		Note   sql.NullString
	}
	exportedRecord struct {
		AliasAudit
		Name                 string `json:"display_name"`
		Mail                 *string
		Body                 []byte
		At, Day, Month, Week time.Time
		Clock, Typed         *time.Time
		Span                 time.Duration
		Age, Level           int
		Big                  int64 `json:",string"`
		Ratio                float64
		On                   *bool
		Answer               bool
		Plan                 int
		Color                string
		Tags                 []string
		Small                []uint8
		Count                sql.NullInt64
		Seen                 sql.NullTime
		Host                 netip.Addr
		File                 *controls.Upload
		Home                 *AliasPlace
		Rows                 []exportedRow
		Days                 []time.Time
	}
)

func oneOf[V any](random *rand.Rand, values ...V) V { return values[random.IntN(len(values))] }

func randomRecord(random *rand.Rand, zones ...*time.Location) exportedRecord {
	when := func() time.Time {
		return oneOf(random, time.Time{}, time.Unix(1e9+random.Int64N(1e9), random.Int64N(1e9)).In(oneOf(random, zones...)))
	}
	text := func() string { return oneOf(random, "", "a", " <é> ", "test") }
	r := exportedRecord{
		AliasAudit: AliasAudit{text()}, Name: text(), Mail: oneOf(random, nil, new(""), new("Kim@bücher.example")),
		Body: oneOf(random, nil, []byte{}, []byte("a\r\nb")), At: when(), Day: when(), Month: when(), Week: when(),
		Clock: oneOf(random, nil, new(when())), Typed: oneOf(random, nil, new(when())), Span: time.Duration(random.Int64N(int64(24 * time.Hour))),
		Age: oneOf(random, 0, 40), Level: random.IntN(6), Big: random.Int64(), Ratio: oneOf(random, 0, 1e21, 1e-7, random.Float64()),
		On: oneOf(random, nil, new(false), new(true)), Answer: random.IntN(2) == 0, Plan: random.IntN(3), Color: oneOf(random, "", "#FF8800"),
		Tags: oneOf(random, nil, []string{}, []string{"b", "a"}), Small: oneOf(random, nil, []uint8{2, 1}),
		Count: sql.NullInt64{Int64: random.Int64N(3), Valid: random.IntN(2) == 0}, Seen: sql.NullTime{Time: when(), Valid: random.IntN(2) == 0},
		Host: oneOf(random, netip.Addr{}, netip.MustParseAddr("192.0.2.1")), File: oneOf(random, nil, &controls.Upload{Name: "a.pdf"}),
		Home: oneOf(random, nil, &AliasPlace{}, &AliasPlace{"x"}), Rows: oneOf(random, nil, []exportedRow{}),
	}
	for i := range random.IntN(4) {
		r.Rows = append(r.Rows, exportedRow{i + 1, when(), oneOf(random, 0, 20), sql.NullString{String: text(), Valid: random.IntN(2) == 0}})
		r.Days = append(r.Days, when())
	}
	return r
}

func TestAMarshalledValueSentBackToEditIsValidAndUnchanged(t *testing.T) {
	age, zone := controls.Integer("age", "Age").Min(18), newYorkTime(t)
	fields := map[string]controls.FormControl{
		"note": controls.Text("note", "Note"), "name": controls.Text("name", "Name"), "mail": controls.Email("mail", "Mail"),
		"body": controls.TextArea("body", "Body"), "at": controls.DateTime("at", "At"), "day": controls.Date("day", "Day"),
		"month": controls.Month("month", "Month"), "week": controls.Week("week", "Week"), "clock": controls.Time("clock", "Clock"),
		"typed": controls.Text("typed", "Typed").DateTime(), "span": controls.Time("span", "Span"), "age": age,
		"level": controls.Range("level", "Level").Min(1).Max(5), "big": controls.Integer("big", "Big"), "ratio": controls.Number("ratio", "Ratio"),
		"on": controls.Checkbox("on", "On"), "answer": controls.Radios("answer", "Answer", optionsOf("yes", "no")...),
		"plan": controls.Select("plan", "Plan", optionsOf("1", "2")...), "color": controls.Color("color", "Color"),
		"tags": controls.CheckList("tags", "Tags", optionsOf("a", "b")...), "small": controls.MultiSelect("small", "Small", optionsOf("1", "2")...),
		"count": controls.Integer("count", "Count"), "seen": controls.DateTime("seen", "Seen"), "host": controls.Text("host", "Host"),
		"file": controls.File("file", "File"), "home": controls.Group("home", "Home", controls.Text("post_code", "Code")),
		"rows": controls.Repeat("rows", "Rows", controls.DateTime("at", "At"), age, controls.Text("note", "Note")),
		"days": controls.Repeat("days", "Days", controls.Date("day", "Day")),
	}
	keys := slices.Sorted(maps.Keys(fields))
	var all []controls.FormControl
	for _, key := range keys {
		all = append(all, fields[key])
	}
	f := form.New[exportedRecord]("f", all...).Location(zone)
	random := rand.New(rand.NewPCG(12, 1))
	for range 300 {
		stored := randomRecord(random, time.UTC, zone, time.FixedZone("", 13*3600))
		body := marshalled(t, stored)
		s := mustEdit(t, f, jsonRequest(body), stored)
		changed := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !s.Changed(key) })
		if !s.Valid() || len(changed) > 0 || !reflect.DeepEqual(s.Value(), stored) {
			t.Fatalf("errors %v, changed %v\nsent %s\n got %s", s.Errors(), changed, body, marshalled(t, s.Value()))
		}
	}
}
