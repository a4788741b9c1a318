//go:build browser

package paritytest

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

// The recorded figures of every engine lean on Chromium's verdicts where a pattern is rewritten.
func TestEveryEngineReadsTheRewrittenPatternsAlike(t *testing.T) {
	data, err := os.ReadFile("../../form/testdata/parity-rewritten.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	p := browser.Open(t, "about:blank")
	for line := range strings.Lines(string(data)) {
		var recorded struct{ Valid bool }
		if err := json.Unmarshal([]byte(line), &recorded); err != nil {
			t.Fatal(err)
		}
		valid := browser.Eval[bool](p, fmt.Sprintf(`(({type, attrs, value}) => {
			const input = Object.assign(document.createElement("input"), {type});
			for (const name in attrs) input.setAttribute(name, attrs[name]);
			input.value = value;
			return input.validity.valid;
		})(%s)`, line))
		if valid != recorded.Valid {
			t.Errorf("valid is %v in %s", valid, line)
		}
	}
}
