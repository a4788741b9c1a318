package htmlvalue

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// A recording is Chromium's verdict on one value.
type recording struct {
	Type        string
	Attrs       map[string]string
	Value       string
	Entry       string // "set" by script, "typed", or the value "attribute"
	Sanitized   string
	Flags       []string
	Submittable bool
}

func TestRecordedVerdicts(t *testing.T) {
	for name, path := range map[string]string{
		"the main recording agrees": "../../form/testdata/browser-verdicts.jsonl",
		"the recorded edges agree":  "testdata/edges.jsonl",
	} {
		t.Run(name, func(t *testing.T) { checkRecordings(t, path) })
	}
}

func checkRecordings(t *testing.T, path string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for line := range strings.Lines(string(data)) {
		var r recording
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		got, want, applies := r.compare()
		if !applies {
			continue
		}
		checked++
		if got != want {
			t.Errorf("%s %v %+q: got %s, Chromium %s", r.Type, r.Attrs, r.Value, got, want)
		}
	}
	if checked == 0 {
		t.Error("no case applies")
	}
	t.Logf("%d cases checked", checked)
}

// compare returns this package's answer to r beside Chromium's.
func (r recording) compare() (got, want string, applies bool) {
	typeOK := fmt.Sprint(!slices.Contains(r.Flags, "typeMismatch"))
	switch r.Type {
	case "url":
		_, ok := URL(r.Sanitized)
		return fmt.Sprint(ok), typeOK, r.Sanitized != ""
	case "email":
		addresses := []string{r.Sanitized}
		if _, multiple := r.Attrs["multiple"]; multiple {
			addresses = strings.Split(r.Sanitized, ",")
		}
		ok := !slices.ContainsFunc(addresses, func(s string) bool { return !Email(s) })
		return fmt.Sprint(ok), typeOK, r.Sanitized != ""
	case "color":
		hex, ok := Color(r.Value)
		return hex, r.Sanitized, ok || r.Submittable
	case "range":
		return r.compareRange()
	}
	sc, ok := map[string]Scale{
		"number": Number, "date": Date, "month": Month, "week": Week, "time": Time, "datetime-local": DateTime,
	}[r.Type]
	if !ok || r.Value == "" {
		return "", "", false
	}
	if !r.Submittable {
		_, ok := sc.Parse(r.Value)
		return fmt.Sprint("parses: ", ok), "parses: false", r.Entry == "set"
	}
	v, ok := sc.Parse(r.Sanitized)
	switch {
	case !ok:
		return "a refusal", fmt.Sprint(r.Flags), true
	case sc == DateTime && sc.Format(v) != r.Sanitized:
		return sc.Format(v), r.Sanitized, true
	}
	return fmt.Sprint(r.flags(sc, v)), fmt.Sprint(r.Flags), true
}

func (r recording) compareRange() (got, want string, applies bool) {
	lo, hasMin := Number.Parse(r.Attrs["min"])
	hi, hasMax := Number.Parse(r.Attrs["max"])
	if !hasMax {
		hi = Int(100)
	}
	// Without a min the value attribute sets the grid, which SnapRange rules out.
	_, hasValue := r.Attrs["value"]
	return SnapRange(r.Value, lo, hi, r.step(Number)), r.Sanitized, hasMin || !hasValue
}

func (r recording) flags(sc Scale, v Decimal) []string {
	lo, hasMin := sc.Parse(r.Attrs["min"])
	hi, hasMax := sc.Parse(r.Attrs["max"])
	over, under := hasMax && v.Cmp(hi) > 0, hasMin && v.Cmp(lo) < 0
	if sc == Time && hasMin && hasMax && lo.Cmp(hi) > 0 {
		over = over && under
		under = over
	}
	base := lo
	if !hasMin {
		base, _ = sc.Parse(r.Attrs["value"])
	}
	var flags []string
	if over {
		flags = append(flags, "rangeOverflow")
	}
	if under {
		flags = append(flags, "rangeUnderflow")
	}
	if !sc.OnStep(v, base, r.step(sc)) {
		flags = append(flags, "stepMismatch")
	}
	return flags
}

func (r recording) step(sc Scale) Decimal {
	if strings.EqualFold(r.Attrs["step"], "any") {
		return Decimal{}
	}
	clock := sc == Time || sc == DateTime
	step, _ := Number.Parse(r.Attrs["step"])
	switch {
	case step.Sign() <= 0 && clock:
		return Int(60_000)
	case step.Sign() <= 0:
		return Int(1)
	case clock:
		return step.n.mul(scaled{coef: 1000}).decimal()
	}
	return step
}
