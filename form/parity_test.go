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
	parityUpdate = flag.Bool("parity.update", false, "write "+parityList+" anew")
	parityExtra  = flag.String("parity.cases", "", "judge this recording in place of "+parityRecording)
)

// A parityCase is Chromium's verdict on one value. See testdata/README.md.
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
	cases, judge := parityRead(t, parityRecording), parityJudge{t: t, rewritten: map[string]parityCase{}}
	rewritten := parityRead(t, parityRewritten)
	if *parityExtra != "" {
		cases = parityRead(t, *parityExtra)
		rewritten = append(rewritten, cases...)
	}
	for _, c := range rewritten {
		judge.rewritten[c.input()] = c
	}

	var list []string
	count, ordinary := map[parityOutcome]int{}, 0
	for _, c := range cases {
		if c.ID == 0 {
			continue // Recorded only for its rewritten pattern.
		}
		found := judge.judge(c)
		count[found.outcome]++
		line := fmt.Sprintf("%s: %v: %s\n", found.outcome, c, found.reason)
		if found.outcome != parityAgrees {
			list = append(list, line)
		}
		if c.Kind != "ordinary" {
			continue
		}
		if slices.Contains([]parityOutcome{parityAgrees, parityNormalised, parityByDefault}, found.outcome) {
			ordinary++
		} else {
			t.Errorf("an ordinary case does not agree: %s", line)
		}
	}
	kind := func(line string) string { before, _, _ := strings.Cut(line, ":"); return before }
	slices.SortStableFunc(list, func(a, b string) int { return strings.Compare(kind(a), kind(b)) })

	agreed := count[parityAgrees] + count[parityNormalised] + count[parityByDefault]
	ran := agreed + count[parityDeparts] + count[parityMisses]
	t.Logf("%d of %d agree, %d of them ordinary; %d also ran as an Integer, and %d under a rewritten pattern; %v",
		agreed, ran, ordinary, judge.integers, judge.rewrites, count)
	if ran == 0 || agreed*100 < ran*99 {
		t.Errorf("%d of %d agree, want 99%% even with departures counted against", agreed, ran)
	}
	if *parityExtra != "" {
		t.Logf("exceptions:\n%s", strings.Join(list, ""))
		return
	}
	parityCheckList(t, list)
}

func parityCheckList(t *testing.T, got []string) {
	t.Helper()
	if *parityUpdate {
		if err := os.WriteFile(parityList, []byte(strings.Join(got, "")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(parityList)
	if err != nil {
		t.Fatal(err)
	}
	want := slices.Collect(strings.Lines(strings.ReplaceAll(string(data), "\r\n", "\n")))
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("not in %s: %s", parityList, line)
		}
	}
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("no longer true in %s: %s", parityList, line)
		}
	}
}
