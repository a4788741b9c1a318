package form_test

import (
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

type keyedRow[K any] struct {
	Key        K
	Undeclared int
}

func keyedRowsForm[K any](key controls.FormControl) *form.Form[single[[]keyedRow[K]]] {
	return form.New[single[[]keyedRow[K]]]("f", controls.Repeat("v", "Rows", key).Key("key"), saveButton)
}

// wantSameRow checks that a row whose key is sent as spelling is the stored row with key.
func wantSameRow[K any](t *testing.T, control controls.FormControl, key K, spelling string) {
	t.Helper()
	f, stored := keyedRowsForm[K](control), single[[]keyedRow[K]]{[]keyedRow[K]{{key, 99}}}
	wantValue(t, mustEdit(t, f, postRequest("v.0.key="+spelling), stored), stored)
	wantValue(t, mustEdit(t, f, jsonRequest(`{"v":[{"key":"`+spelling+`"}]}`), stored), stored)
}

func TestARowIsMatchedByItsKeyAsItWouldBeStored(t *testing.T) {
	wantSameRow(t, controls.Hidden("key"), netip.MustParseAddr("2001:db8::1"), "2001:DB8:0::1")
	wantSameRow(t, controls.Text("key", "Key").Clean(strings.ToUpper), "AB", "ab")
	wantSameRow(t, controls.Month("key", "Key"), time.Date(2025, time.June, 1, 0, 0, 0, 0, time.UTC), "6.2025")
}

func TestAKeyThatCannotBeReadMatchesNoRow(t *testing.T) {
	stored := single[[]keyedRow[netip.Addr]]{[]keyedRow[netip.Addr]{{Undeclared: 99}}}
	s := mustEdit(t, keyedRowsForm[netip.Addr](controls.Hidden("key")), postRequest("v.0.key=nonsense"), stored)
	wantEqual(t, s.Value().V, []keyedRow[netip.Addr]{{}})
}

func TestADateInPartsCanBeARowsKey(t *testing.T) {
	may := func(day int) time.Time { return time.Date(2024, time.May, day, 0, 0, 0, 0, time.UTC) }
	rows := []keyedRow[time.Time]{{may(1), 97}, {may(2), 98}, {may(2), 99}}
	app := &editing[single[[]keyedRow[time.Time]]]{form: keyedRowsForm[time.Time](controls.Date("key", "Day").Parts())}
	app.stored.V = rows
	formtest.Open(t, app, "/").Press("Save")
	wantErrors(t, app.last, "")
	wantEqual(t, app.last.Value().V, rows)
}
