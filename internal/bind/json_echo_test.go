package bind

import (
	"encoding/json"
	"math"
	"reflect"
	"testing"
	"time"

	"github.com/formwork/formwork/internal/request"
)

type shouted string

func (s shouted) MarshalText() ([]byte, error) { return []byte(s + "!"), nil }

func TestAValueEchoesWhatEncodingJSONWritesAndNothingElse(t *testing.T) {
	noon := time.Date(2025, time.June, 15, 12, 0, 0, 0, time.UTC)
	values := []any{
		"", "a", "a!", "<é\n\u2028>", "\xff", "1", "true", shouted("a"), new(shouted("a")), json.Number("1.0"), []byte("a"),
		true, false, 0, 1, -1, int8(-1), uint64(math.MaxUint64), new(1), (*int)(nil), time.Second,
		0.0, math.Copysign(0, -1), 0.1, float32(0.1), 1e-5, 1.1e-5, 1e-6, 1e-7, 9e19, 1e20, 1e21, float32(9e19), math.NaN(),
		time.Time{}, noon, noon.Add(1500), noon.In(time.FixedZone("", 3600)), noon.AddDate(10000, 0, 0), &noon,
		[]int{1}, map[string]int{"b": 1, "a": 2}, struct{ A, B int }{2, 1},
	}
	written := func(v any) (*request.JSON, bool) {
		text, err := json.Marshal(v)
		value, ok := request.ParseJSON(string(text), 2)
		return value, ok && err == nil
	}
	for _, stored := range values {
		want, marshals := written(stored)
		for _, other := range values {
			sent, ok := written(other)
			if !ok {
				continue
			}
			isSame := marshals && sent.Canonical() == want.Canonical()
			if Echoes(sent, reflect.ValueOf(stored)) != isSame || Echoes(sent, reflect.ValueOf(&stored).Elem()) != isSame {
				t.Errorf("%s echoes %#v: want %v", sent.Canonical(), stored, isSame)
			}
		}
	}
}
