package form_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// The engines disagree with each other, so the server cannot match them all. It follows
// Chromium, and may miss another engine's verdict only where that is not Chromium's.
func TestParityWithTheOtherEngines(t *testing.T) {
	chromium := parityRead(t, parityRecording)
	for _, engine := range []string{"firefox", "webkit"} {
		t.Run(engine, func(t *testing.T) {
			judge := newParityJudge(t, parityRead(t, parityRewritten))
			cases := parityRead(t, "testdata/browser-verdicts-"+engine+".jsonl")
			if !slices.EqualFunc(cases, chromium, func(a, b parityCase) bool { return a.input() == b.input() }) {
				t.Fatal("the recording does not hold Chromium's cases")
			}
			var list []string
			var score parityScore
			for i, c := range cases {
				found := judge.judge(c)
				score.add(c, found.outcome)
				switch usual := judge.judge(chromium[i]); {
				case c.verdict() != chromium[i].verdict():
					list = append(list, fmt.Sprintf("%v: %s, in Chromium %s; the server: %s\n", c, c.verdict(), chromium[i].verdict(), found))
				case found.outcome.agrees() != usual.outcome.agrees():
					t.Errorf("%v has Chromium's verdict, but the server: %s", c, found)
				}
			}
			t.Logf("%+v; %d verdicts are not Chromium's", score, len(list))
			parityCheckList(t, "testdata/parity-differences-"+engine+".txt", list)
			score.checkIsInTheManual(t)
		})
	}
}

// verdict says what the browser does with the value.
func (c parityCase) verdict() string {
	switch {
	case !c.Submittable:
		return "cannot be entered"
	case !c.Valid:
		return fmt.Sprint("flagged ", c.Flags)
	}
	return fmt.Sprintf("sent as %+.80q", c.sent())
}

func (f parityFinding) String() string {
	return strings.TrimSuffix(string(f.outcome)+", "+f.reason, ", ")
}

func (o parityOutcome) agrees() bool {
	return o == parityAgrees || o == parityNormalised || o == parityByDefault
}

// A parityScore counts one engine's cases.
type parityScore struct{ ran, agreed, ordinary, ordinaryAgreed int }

func (s *parityScore) add(c parityCase, outcome parityOutcome) {
	if outcome == parityRefused || outcome == parityInapplicable {
		return
	}
	s.ran++
	if c.Kind == "ordinary" {
		s.ordinary++
	}
	if outcome.agrees() {
		s.agreed++
	}
	if outcome.agrees() && c.Kind == "ordinary" {
		s.ordinaryAgreed++
	}
}

func (s parityScore) checkIsInTheManual(t *testing.T) {
	t.Helper()
	page, err := os.ReadFile("../docs/browser-parity.md")
	if err != nil {
		t.Fatal(err)
	}
	cells := fmt.Sprintf("| %d of %d (%.1f%%) | %d of %d |", s.agreed, s.ran, 100*float64(s.agreed)/float64(s.ran), s.ordinaryAgreed, s.ordinary)
	if !strings.Contains(strings.ReplaceAll(string(page), ",", ""), cells) {
		t.Errorf("docs/browser-parity.md does not have the figures %s", cells)
	}
}
