package maputil_test

import (
	"errors"
	"net/url"
	"testing"

	"github.com/formwork/formwork/utils/maputil"
)

func TestRenameKeys(t *testing.T) {
	t.Run("each shorthand converts its way", func(t *testing.T) {
		for want, convert := range map[string]func(url.Values) (url.Values, error){
			"č_house_no": maputil.SnakeKeys[url.Values], "čHouseNo": maputil.CamelKeys[url.Values],
			"Č_HOUSENO": maputil.UpperKeys[url.Values], "č_houseno": maputil.LowerKeys[url.Values],
		} {
			got, err := convert(url.Values{"Č_houseNo": {"oneTwo"}})
			same(t, err, nil)
			same(t, got, url.Values{want: {"oneTwo"}})
		}
	})
	t.Run("nested maps of any type are reached, in a copy", func(t *testing.T) {
		build := func(k string) object {
			return object{k: []any{
				nil, object{k: nil}, url.Values{k: {"v"}}, []map[string]int{{k: 1}, nil},
				[1]object{{k: 2}}, map[any]any{k: 3, 4: 5}, map[int]object{6: {k: 7}},
			}}
		}
		in := build("a")
		got, err := maputil.UpperKeys(in)
		same(t, err, nil)
		same(t, got, build("A"))
		same(t, in, build("a"))
	})
	t.Run("a collision names both keys", func(t *testing.T) {
		_, err := maputil.SnakeKeys(object{"rows": []any{object{"userID": 1, "user_id": 2}}})
		same(t, errors.Is(err, maputil.ErrCollision), true)
		same(t, err.Error(), `maputil: keys collide: "rows.0.userID" and "rows.0.user_id" would both become "user_id"`)

		_, err = maputil.RemovePrefixDeep(object{"city": 1, "shipping_city": 2}, "shipping_")
		same(t, errors.Is(err, maputil.ErrCollision), true)
	})
	t.Run("a map inside itself is an error", func(t *testing.T) {
		loop := object{}
		loop["a"], loop["b"] = loop, loop
		_, err := maputil.UpperKeys(loop)
		same(t, errors.Is(err, maputil.ErrTooDeep), true)
	})
}
