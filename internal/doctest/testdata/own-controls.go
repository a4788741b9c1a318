package page

import (
	"net/url"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func Check(t *testing.T) {
	TestDuration(t)
	if err := formtest.TestControl(NewStars, "1", "5"); err != nil {
		t.Error(err)
	}
	for boxes, want := range map[[2]string]int{{"2", "30"}: 150, {"2", "60"}: 0, {"10", "1"}: 0} {
		s, err := shift.ParseValues(t.Context(), url.Values{"length": boxes[:]})
		if err != nil || s.Valid() != (want != 0) || s.Value().Length != want {
			t.Errorf("%v: got %v, %v", boxes, s, err)
		}
	}
}
