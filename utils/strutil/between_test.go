package strutil_test

import (
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestBetween(t *testing.T) {
	for _, c := range []struct {
		s, start, end, text, replaced string
		found                         bool
	}{
		{"Hello Brave World", "Hello", "World", " Brave ", "HelloXWorld", true},
		{"]a[b][c]", "[", "]", "b", "]a[X][c]", true},
		{"||", "|", "|", "", "|X|", true},
		{"a:b", ":", "", "b", "a:X", true},
		{"a:b", "", ":", "a", "X:b", true},
		{"a|b", "|", "|", "", "a|b", false},
		{"a]", "[", "]", "", "a]", false},
	} {
		text, found := strutil.Between(c.s, c.start, c.end)
		replaced := strutil.ReplaceBetween(c.s, c.start, c.end, "X")
		if text != c.text || found != c.found || replaced != c.replaced {
			t.Errorf("%+v: got %q, %v, %q", c, text, found, replaced)
		}
	}
}
