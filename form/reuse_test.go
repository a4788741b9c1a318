package form_test

import (
	"fmt"
	"net/http"
	"sync"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// Requests are taken apart in memory that later ones reuse.
func TestAStateOutlivesLaterRequests(t *testing.T) {
	type note struct{ Text string }
	f := singleForm[[]note](controls.Repeat("v", "Note", controls.Text("text", "Text"))).IdentifySubmissions()
	requests := []func(text string) *http.Request{
		func(text string) *http.Request {
			return postRequest("v.0.text=" + text + "&_form.nonce=n" + text + "&v._add=add")
		},
		func(text string) *http.Request {
			return jsonRequest(`{"v":[{"text":"` + text + `"}],"_form.nonce":"n` + text + `","v._add":"add"}`)
		},
	}
	states := make([]*form.State[single[[]note]], 200)
	var all sync.WaitGroup
	for i := range states {
		all.Go(func() {
			var err error
			if states[i], err = f.Edit(requests[i%2](fmt.Sprint("t", i)), single[[]note]{[]note{{"old"}}}); err != nil {
				t.Error(err)
			}
		})
	}
	if all.Wait(); t.Failed() {
		return
	}
	for i, s := range states {
		wantEqual(t, s.Value().V[0].Text, fmt.Sprint("t", i))
		wantMarkup(t, s, fmt.Sprintf(`value="t%d"`, i), fmt.Sprintf(`value="nt%d"`, i))
	}
}
