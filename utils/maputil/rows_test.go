package maputil_test

import (
	"fmt"
	"testing"

	"github.com/formwork/formwork/utils/maputil"
)

func TestRows(t *testing.T) {
	rows := []object{{"id": 2, "name": nil}, {"id": 1}}
	t.Run("a column keeps the rows' order", func(t *testing.T) {
		ids, err := maputil.Column(rows, "id")
		same(t, err, nil)
		same(t, ids, []any{2, 1})
	})
	t.Run("a missing cell is an error, and a nil one is not", func(t *testing.T) {
		_, column := maputil.Column(rows, "name")
		_, key := maputil.Pairs(rows, "name", "id")
		_, value := maputil.Pairs(rows, "id", "name")
		for _, err := range []error{column, key, value} {
			same(t, fmt.Sprint(err), `maputil: rows[1] has no column "name"`)
		}
	})
}
