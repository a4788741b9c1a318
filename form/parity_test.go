package form_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
)

const (
	parityRecording = "testdata/browser-verdicts.jsonl"
	parityRewritten = "testdata/parity-rewritten.jsonl"
	parityList      = "testdata/parity-exceptions.txt"
)

var (
	parityUpdate = flag.Bool("parity.update", false, "write the lists of exceptions and differences anew")
	parityExtra  = flag.String("parity.cases", "", "judge this recording in place of "+parityRecording)
)

// A parityCase is a browser's verdict on one value. See testdata/README.md.
type parityCase struct {
	ID                 int
	Kind, Type         string
	Attrs              map[string]string
	Value, Entry       string
	Sanitized          string
	Wire               *string
	Valid, Submittable bool
	Flags              []string
	PatternCompiles    *bool
}

// sent returns what the server receives: from the browser if it can send the value, or else from another client.
func (c parityCase) sent() string {
	switch {
	case !c.Submittable:
		return c.Value
	case c.Wire != nil:
		return *c.Wire
	}
	return c.Sanitized
}

func (c parityCase) String() string {
	text := fmt.Sprintf("#%d %s", c.ID, c.Type)
	for _, name := range slices.Sorted(maps.Keys(c.Attrs)) {
		text += fmt.Sprintf(" %s=%#q", name, c.Attrs[name])
	}
	return fmt.Sprintf("%s %+.80q", text, c.Value)
}

func parityRead(t *testing.T, path string) []parityCase {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var cases []parityCase
	for line := range strings.Lines(string(data)) {
		var c parityCase
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		cases = append(cases, c)
	}
	return cases
}

func TestParityWithRecordedVerdicts(t *testing.T) {
	cases, rewritten := parityRead(t, parityRecording), parityRead(t, parityRewritten)
	if *parityExtra != "" {
		cases = parityRead(t, *parityExtra)
		rewritten = append(rewritten, cases...)
	}
	judge := newParityJudge(t, rewritten)

	var list []string
	var score parityScore
	for _, c := range cases {
		if c.ID == 0 {
			continue // Recorded only for its rewritten pattern.
		}
		found := judge.judge(c)
		score.add(c, found.outcome)
		line := fmt.Sprintf("%s: %v: %s\n", found.outcome, c, found.reason)
		if found.outcome != parityAgrees {
			list = append(list, line)
		}
		if c.Kind == "ordinary" && !found.outcome.agrees() {
			t.Errorf("an ordinary case does not agree: %s", line)
		}
	}
	kind := func(line string) string { before, _, _ := strings.Cut(line, ":"); return before }
	slices.SortStableFunc(list, func(a, b string) int { return strings.Compare(kind(a), kind(b)) })

	t.Logf("%+v; %d also ran as an Integer, and %d under a rewritten pattern", score, judge.integers, judge.rewrites)
	if score.ran == 0 || score.agreed*100 < score.ran*99 {
		t.Errorf("%d of %d agree, want 99%% even with departures counted against", score.agreed, score.ran)
	}
	if *parityExtra != "" {
		t.Logf("exceptions:\n%s", strings.Join(list, ""))
		return
	}
	parityCheckList(t, parityList, list)
	score.checkIsInTheManual(t)
}

func parityCheckList(t *testing.T, path string, got []string) {
	t.Helper()
	if *parityUpdate {
		if err := os.WriteFile(path, []byte(strings.Join(got, "")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want := slices.Collect(strings.Lines(strings.ReplaceAll(string(data), "\r\n", "\n")))
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("not in %s: %s", path, line)
		}
	}
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("no longer true in %s: %s", path, line)
		}
	}
}
