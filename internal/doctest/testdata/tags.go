package page

import (
	"net/url"
	"testing"
)

func Check(t *testing.T) {
	for typed, want := range map[string]Size{"40x60": {40, 60}, "large": {}} {
		s, err := poster.ParseValues(t.Context(), url.Values{"size": {typed}})
		if err != nil || s.Value().Size != want || s.Valid() != (want != Size{}) {
			t.Errorf("%q: got %v, %v", typed, s, err)
		}
	}
	if got := poster.Fill(struct{ Size Size }{Size{1, 2}}).Answers()[0].Text; got != "1x2" {
		t.Errorf("shown as %q", got)
	}
}
