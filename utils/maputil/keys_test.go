package maputil_test

import (
	"maps"
	"math/rand/v2"
	"net/url"
	"reflect"
	"testing"

	"github.com/formwork/formwork/utils/maputil"
)

type object = map[string]any

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got  %#v\nwant %#v", got, want)
	}
}

func pick(random *rand.Rand, from ...string) string { return from[random.IntN(len(from))] }

// randomObject holds every shape that XML must carry.
func randomObject(random *rand.Rand, depth int) object {
	m := object{}
	for range random.IntN(4) {
		m[pick(random, "a", "item", "_text", "b-c.d", "žluť", "ž_a", "東京", "xmlns")] = randomValue(random, depth)
	}
	return m
}

func randomValue(random *rand.Rand, depth int) any {
	switch kind := random.IntN(6); {
	case kind == 0:
		return nil
	case kind == 1 && depth > 0:
		return randomObject(random, depth-1)
	case kind == 2 && depth > 0:
		list := []any{}
		for range random.IntN(4) {
			list = append(list, randomValue(random, depth-1))
		}
		return list
	}
	text := ""
	for range random.IntN(4) {
		text += pick(random, "x", " ", "\r\n", "\t", "<", "&amp;", "]]>", `"'`, "😀", "\uFFFD", "<?maputil nil?>")
	}
	return text
}

func TestKeep(t *testing.T) {
	post := url.Values{"city": {"Brno"}, "doručení_city": {"Praha"}, "empty": nil}
	before := maps.Clone(post)
	same(t, maputil.Keep(post, "city", "empty", "absent"), url.Values{"city": {"Brno"}, "empty": nil})
	same(t, maputil.KeepPrefix(post, "doručení_"), url.Values{"doručení_city": {"Praha"}})
	same(t, maputil.KeepPrefix(url.Values(nil), "x"), url.Values{})
	same(t, post, before)
}

func TestAPrefixComesOffAgain(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		m, prefix := randomObject(random, 3), pick(random, "", "a", "ž_", "東")
		cut, rest := maputil.CutPrefix(maputil.AddPrefix(m, prefix), prefix)
		same(t, cut, m)
		same(t, rest, object{})

		deep, err := maputil.AddPrefixDeep(m, prefix)
		same(t, err, nil)
		back, err := maputil.RemovePrefixDeep(deep, prefix)
		same(t, err, nil)
		same(t, back, m)
	}
}
