package markup_test

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/markup"
)

func TestEveryByteIsEscapedWhereverItStands(t *testing.T) {
	escaped := func(text string) string {
		var out strings.Builder
		if err := markup.New(&out).Text(text).Finish(); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	for c := range 256 {
		alone := string([]byte{byte(c)})
		for before := range 18 {
			for after := range 18 {
				left, right := strings.Repeat("a", before), strings.Repeat("b", after)
				if got, want := escaped(left+alone+right), left+escaped(alone)+right; got != want {
					t.Fatalf("got %q; want %q", got, want)
				}
			}
		}
	}
}
