package form_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/form"
)

// A parityOutcome is how a case came out. Only the first is left out of the committed list.
type parityOutcome string

const (
	parityAgrees       parityOutcome = "agrees"
	parityNormalised   parityOutcome = "normalised"   // no browser sends it, and the server reads it as one that does
	parityDeparts      parityOutcome = "departs"      // the other verdict, for a reason in the manual
	parityMisses       parityOutcome = "misses"       // the other verdict, for none
	parityRefused      parityOutcome = "refused"      // a definition mistake
	parityInapplicable parityOutcome = "inapplicable" // no declaration renders the attributes
	parityByDefault    parityOutcome = "by-default"   // agrees only with KeepSpaces or AnyScheme
)

type parityFinding struct {
	outcome parityOutcome
	reason  string
}

type parityValue struct{ Field string }

type parityForm = form.Form[parityValue]

// A parityJudge compares the server with recordings.
type parityJudge struct {
	t *testing.T
	// rewritten holds Chromium's verdicts under the patterns that are rendered in place of recorded ones.
	rewritten map[string]parityCase
	// integers and rewrites count the cases that ran in those ways.
	integers, rewrites int
}

func newParityJudge(t *testing.T, rewritten []parityCase) *parityJudge {
	j := &parityJudge{t: t, rewritten: map[string]parityCase{}}
	for _, c := range rewritten {
		j.rewritten[c.input()] = c
	}
	return j
}

func (j *parityJudge) judge(c parityCase) parityFinding {
	f, rendered, obstacle := j.declare(c, parityLiteral)
	if f == nil {
		return obstacle
	}
	recorded := c
	if rendered["pattern"] != c.Attrs["pattern"] {
		recorded = j.underPattern(c, rendered["pattern"])
	}
	if recorded.PatternCompiles != nil && !*recorded.PatternCompiles {
		return parityFinding{parityMisses, "the browser ignores the rendered pattern"}
	}
	found := j.compare(f, recorded)
	if found.outcome == parityDeparts || found.outcome == parityMisses {
		return found
	}
	if c.Type == "number" {
		if integer, _, _ := j.declare(c, parityInteger); integer != nil {
			j.integers++
			if other := j.compare(integer, recorded); other.outcome == parityDeparts || other.outcome == parityMisses {
				return parityFinding{other.outcome, "as an Integer, " + other.reason}
			}
		}
	}
	if found.outcome != parityAgrees {
		return found
	}
	return j.compareDefaults(c, recorded, f)
}

// declare returns the form for c and its input's attributes, or why there is none.
func (j *parityJudge) declare(c parityCase, way parityWay) (*parityForm, map[string]string, parityFinding) {
	control, err := parityControl(c, way)
	if err != nil {
		return nil, nil, parityFinding{parityInapplicable, err.Error()}
	}
	f, err := form.Build[parityValue]("parity", control)
	if err != nil {
		_, reason, _ := strings.Cut(err.Error(), `"field": `)
		return nil, nil, parityFinding{parityRefused, reason}
	}
	rendered := j.render(f, c.Attrs["value"])
	if rendered["type"] != c.Type {
		j.t.Errorf("%v is rendered with the type %q", c, rendered["type"])
	}
	for _, name := range slices.Sorted(maps.Keys(c.Attrs)) {
		want := c.Attrs[name]
		switch got, ok := rendered[name]; {
		case ok && (name == "pattern" || strings.EqualFold(got, want) || paritySameNumber(got, want)):
		case name == "value": // It matters only as the start of the step grid, below.
		case parityInert(c, name):
			return nil, nil, parityFinding{parityInapplicable, fmt.Sprintf("%s=%q is never rendered on this type", name, want)}
		default:
			j.t.Errorf("%v is rendered with %s=%q", c, name, got)
		}
	}
	_, hasMin := c.Attrs["min"]
	if shown := c.Attrs["value"]; shown != "" && !hasMin && (rendered["min"] != "" || rendered["value"] != shown) {
		return nil, nil, parityFinding{parityInapplicable, "the value attribute is never left to move the step grid"}
	}
	return f, rendered, parityFinding{}
}

// parityInert reports whether the attribute is one that c's type of control does not offer.
func parityInert(c parityCase, name string) bool {
	textual := slices.Contains([]string{"text", "search", "tel", "password", "email", "url"}, c.Type)
	switch name {
	case "pattern":
		return !textual
	case "minlength", "maxlength":
		return !textual && c.Type != "textarea"
	case "required":
		return c.Type == "range" || c.Type == "color"
	case "step":
		return c.Attrs[name] == "any" && slices.Contains([]string{"range", "date", "month", "week"}, c.Type)
	}
	return false
}

func (j *parityJudge) render(f *parityForm, value string) map[string]string {
	var markup strings.Builder
	if err := f.Fill(parityValue{value}).Field("field").Control().Render(j.t.Context(), &markup); err != nil {
		j.t.Fatal(err)
	}
	tokens := html.NewTokenizer(strings.NewReader(markup.String()))
	tokens.Next()
	element := tokens.Token()
	attrs := map[string]string{"type": element.Data}
	for _, a := range element.Attr {
		attrs[a.Key] = a.Val
	}
	return attrs
}

// underPattern returns the recording of c with another pattern attribute.
func (j *parityJudge) underPattern(c parityCase, pattern string) parityCase {
	j.rewrites++
	c.Attrs = maps.Clone(c.Attrs)
	c.Attrs["pattern"] = pattern
	recorded, ok := j.rewritten[c.input()]
	if !ok {
		j.t.Errorf("not recorded: %s", c.input())
		return c
	}
	return recorded
}

// post returns the bound value, or the code of the error.
func (j *parityJudge) post(f *parityForm, value string) (bound, code string) {
	r := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(url.Values{"field": {value}}.Encode()))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	s, err := f.Parse(r)
	switch {
	case err != nil:
		j.t.Fatalf("posting %q: %v", value, err)
	case !s.Valid():
		return "", s.Errors()[0].Code
	}
	return s.Value().Field, ""
}

func (j *parityJudge) compare(f *parityForm, c parityCase) parityFinding {
	bound, code := j.post(f, c.sent())
	switch {
	case !c.Submittable && code == "":
		return parityNormalisation(c, bound)
	case code == "" && !c.Valid && c.Entry == "set" && parityRespelled(c, bound):
		return parityFinding{parityNormalised, "flagged only when a script sets it; typed, it is sent as punycode"}
	case !c.Submittable, !c.Valid && code != "":
		return parityFinding{outcome: parityAgrees}
	case !c.Valid:
		return parityFinding{parityMisses, fmt.Sprintf("the server accepts what the browser flags as %v", c.Flags)}
	case code != "":
		return parityDeparture(c, code)
	case bound != c.Sanitized && !paritySameNumber(bound, c.Sanitized) && !parityRespelled(c, bound):
		return parityFinding{parityMisses, fmt.Sprintf("the server binds %+q", bound)}
	}
	return parityFinding{outcome: parityAgrees}
}

// parityMeanings holds the recorded values that Firefox sends as typed, and what they stand for.
var parityMeanings = map[string]string{
	"2025-6": "2025-06", "06/2025": "2025-06", "June 2025": "2025-06", "2025W10": "2025-W10",

	"info@bücher.example":             "info@xn--bcher-kva.example",
	"a@bücher.example":                "a@xn--bcher-kva.example",
	"a@BÜCHER.example":                "a@xn--bcher-kva.example",
	"a@bücher.example, b@example.com": "a@xn--bcher-kva.example,b@example.com",
	"post@straße.example":             "post@strasse.example",
	"kim@example。com":                 "kim@example.com",
	"a@example.com\u200b":             "a@example.com",
	"a@οδός.example":                  "a@xn--pxavn9a.example",
	"a@مثال.example":                  "a@xn--mgbh0fb.example",
	"a@😀.example":                     "a@xn--e28h.example",
}

func parityRespelled(c parityCase, bound string) bool {
	return bound != "" && parityMeanings[c.Value] == bound
}

// parityNormalisation judges the acceptance of a value that no browser sends.
func parityNormalisation(c parityCase, bound string) parityFinding {
	trimmed := strings.TrimSpace(c.Value)
	switch {
	case c.Type == "color" && bound == c.Sanitized:
		return parityFinding{parityNormalised, "read as the colour that the browser makes of it"}
	case c.Type == "range" && paritySameNumber(bound, c.Sanitized):
		return parityFinding{parityNormalised, "read as the number that the browser makes of it"}
	case parityRespelled(c, bound):
		return parityFinding{parityNormalised, "read as it is meant where there is no picker"}
	case trimmed == "" && bound == "":
		return parityFinding{parityNormalised, "read as blank"}
	case trimmed != c.Value && bound == trimmed:
		return parityFinding{parityNormalised, "trimmed"}
	}
	return parityFinding{parityMisses, fmt.Sprintf("no browser sends it, and the server binds %+q", bound)}
}

// parityDeparture judges the refusal of a value that the browser accepts.
func parityDeparture(c parityCase, code string) parityFinding {
	control := func(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' }
	visible := func(r rune) bool { return !unicode.IsSpace(r) && !unicode.Is(unicode.Cf, r) }
	_, required := c.Attrs["required"]
	switch {
	case code == "characters" && strings.ContainsFunc(c.Sanitized, control):
		return parityFinding{parityDeparts, "control characters are refused"}
	case code == "required" && required && !strings.ContainsFunc(c.Sanitized, visible):
		return parityFinding{parityDeparts, "blank-looking text does not satisfy Required"}
	case code == "integer" && !parityWhole(c.Sanitized):
		return parityFinding{parityDeparts, "a fraction is refused, though a large step's tolerance covers it"}
	case strings.HasSuffix(code, "length") && c.Entry == "set":
		return parityFinding{parityDeparts, "length limits also hold for text that the user did not type"}
	}
	return parityFinding{parityMisses, fmt.Sprintf("the server refuses with %q what the browser accepts", code)}
}

var (
	parityWebURL      = regexp.MustCompile(`(?i)^https?:`)
	paritySpaceInHost = regexp.MustCompile(`^[^:]*:[/\\]*([^/\\?#]*@)?[^/\\?#@]*(\p{Zs}|%20)[^/\\?#@]*($|[/\\?#])`)
)

// compareDefaults checks that leaving out KeepSpaces and AnyScheme changes the
// verdict of literal only by trimming and by refusing other kinds of URL.
func (j *parityJudge) compareDefaults(c, recorded parityCase, literal *parityForm) parityFinding {
	f, _, obstacle := j.declare(c, parityDefaults)
	if f == nil {
		return parityFinding{parityMisses, "with the defaults, " + obstacle.reason}
	}
	sent := recorded.sent()
	trimmed := strings.TrimSpace(sent)
	_, code := j.post(f, sent)
	_, trimmedCode := j.post(literal, trimmed)
	address := strings.ReplaceAll(trimmed, "\t", "") // URL parsers skip tabs.
	switch {
	case (code == "") == (recorded.Valid && recorded.Submittable):
		return parityFinding{outcome: parityAgrees}
	case code == "url" && !parityWebURL.MatchString(address):
		return parityFinding{parityByDefault, "the URL is not http or https"}
	case code == "url" && paritySpaceInHost.MatchString(address):
		return parityFinding{parityByDefault, "the URL has a space in its host"}
	case trimmed != sent && code == trimmedCode && c.Type != "password" && c.Type != "textarea":
		return parityFinding{parityByDefault, "rules run after trimming"}
	}
	return parityFinding{parityMisses, fmt.Sprintf("with the defaults, the server's error is %q", code)}
}

// input returns what the recorder needs of c, as a line of JSON.
func (c parityCase) input() string {
	line, _ := json.Marshal(map[string]any{"type": c.Type, "attrs": c.Attrs, "value": c.Value, "entry": c.Entry}) // Strings always encode.
	return string(line)
}
