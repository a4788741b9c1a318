package maputil_test

import (
	"database/sql"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/utils/maputil"
)

func mentions(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want one with %q", err, want)
	}
}

func roundTrip(t *testing.T, m object) object {
	t.Helper()
	data, err := maputil.ToXML("root", m)
	same(t, err, nil)
	root, back, err := maputil.FromXML(data)
	same(t, err, nil)
	same(t, root, "root")
	return back
}

func nested(levels int) object {
	m := object{}
	for range levels - 1 {
		m = object{"a": m}
	}
	return m
}

func TestToXML(t *testing.T) {
	t.Run("every shape comes back", func(t *testing.T) {
		random := rand.New(rand.NewPCG(2, 2))
		for range 2000 {
			m := randomObject(random, 4)
			same(t, roundTrip(t, m), m)
		}
		same(t, roundTrip(t, nested(100)), nested(100))
	})
	t.Run("other values come back as text", func(t *testing.T) {
		got := roundTrip(t, object{"v": []any{
			true, -1, uint8(2), float32(0.1), 1e6, []byte("raw"), new("pointed"), (*time.Time)(nil),
			time.Date(2016, 2, 23, 0, 0, 0, 0, time.UTC), sql.NullInt64{Int64: 3, Valid: true}, sql.NullString{},
		}})
		same(t, got, object{"v": []any{"true", "-1", "2", "0.1", "1000000", "raw", "pointed", nil, "2016-02-23T00:00:00Z", "3", nil}})
	})
	t.Run("what is no XML name is refused as a key and as the root", func(t *testing.T) {
		for _, name := range []string{"", "1st", "a b", "a ", `a b="c"`, "a><b", "a/", "a:b", ":", "-a", "!--", "?a?", "\xff"} {
			_, err := maputil.ToXML("root", object{"in": object{name: []any{}}})
			mentions(t, err, "in root.in: the key")
			_, err = maputil.ToXML(name, object{})
			mentions(t, err, "is not an XML name")
		}
	})
	t.Run("what XML cannot hold is refused", func(t *testing.T) {
		var loop any
		loop = &loop
		for want, v := range map[string]any{
			"U+0000": "a\x00", "not valid UTF-8": "\xff", "a struct {} cannot": struct{}{},
			`key "1"`: map[int]int{1: 1}, `"v" is nested`: nested(100), "v: nested": loop,
		} {
			_, err := maputil.ToXML("root", object{"v": v})
			mentions(t, err, want)
		}
	})
}
