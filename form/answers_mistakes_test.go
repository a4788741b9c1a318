package form_test

import (
	"testing"

	"github.com/formwork/formwork/controls"
)

func TestAnUnreadableMonthOrWeekIsAnsweredAsTyped(t *testing.T) {
	for _, c := range []controls.FormControl{controls.Month("v", "V"), controls.Week("v", "V")} {
		wantEqual(t, mustPost(t, singleForm[string](c), "v=soon").Answers()[0].Text, "soon")
	}
}
