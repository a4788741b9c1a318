package schematest

import (
	"bytes"
	"encoding/json"
	"flag"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
)

const (
	usualForms    = 300
	bodiesPerForm = 120
)

var forms = flag.Int("forms", usualForms, "how many forms to generate")

// compile also checks text against the draft's own schema.
func compile(t *testing.T, text []byte) *jsonschema.Schema {
	t.Helper()
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource("urn:form", decode(string(text))); err != nil {
		t.Fatal(err)
	}
	schema, err := compiler.Compile("urn:form")
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return schema
}

func post(body []byte) *http.Request {
	r := httptest.NewRequest(http.MethodPost, "/", bytes.NewReader(body))
	r.Header.Set("Content-Type", "application/json")
	return r
}

type tally struct {
	accepted, refused, caught int
	missed                    map[string]int // by field and error code
}

// compare walks from body to body by single changes. Once the form accepts one, every refusal that
// is counted is one change away from an accepted body, which makes it the hardest kind to catch.
func compare[T any](t *testing.T, g generator, store form.UploadStore, sum *tally) {
	cs, members := g.controls(2, false, nil)
	if g.paged {
		cs = g.inPages(cs)
	}
	if g.typed && g.oneIn(3) {
		cs = append(cs, form.StrictTags())
	}
	f, err := form.Build[T]("generated", cs...)
	if err != nil {
		t.Fatal(err)
	}
	f = f.KeepUploads(store) // Pages with files need one.
	text, err := f.JSONSchema(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	schema := compile(t, text)

	best, fewest := g.object(members), -1
	for range bodiesPerForm {
		body := g.changed(best, members)
		sent, _ := json.Marshal(body)
		s, err := f.Parse(post(sent))
		if err != nil {
			t.Fatalf("%s: %v", sent, err)
		}
		switch verdict := schema.Validate(decode(string(sent))); {
		case s.Valid() && verdict != nil:
			t.Fatalf("Parse accepts %s, but the schema says: %v\n%s", sent, verdict, text)
		case s.Valid():
			sum.accepted++
			wantValidated(t, f, s, sent)
		case fewest != 0:
		case verdict != nil:
			sum.refused, sum.caught = sum.refused+1, sum.caught+1
		default:
			mistake := s.Errors()[0]
			sum.refused++
			sum.missed[mistake.Field[strings.LastIndex(mistake.Field, ".")+1:]+" "+mistake.Code]++
		}
		if count := len(s.Errors()); fewest < 0 || count <= fewest {
			best, fewest = body, count
		}
	}
}

// wantValidated is a second property that the same bodies can test: what Parse has bound, Validate
// passes. Only a read-only field, which Parse does not check, or a zero that was a blank can fail it.
func wantValidated[T any](t *testing.T, f *form.Form[T], parsed *form.State[T], sent []byte) {
	s, err := f.Validate(t.Context(), parsed.Value())
	if err != nil {
		t.Fatal(err)
	}
	sameKey := func(a, b form.Answer) bool { return a.Key == b.Key }
	if !slices.EqualFunc(s.Answers(), parsed.Answers(), sameKey) {
		return // Such a zero has changed what applies.
	}
	for _, e := range s.Errors() {
		if parsed.Changed(e.Field) {
			t.Fatalf("Parse accepts %s, but Validate says of %s: %s", sent, e.Field, e.Message)
		}
	}
}

func TestTheSchemaNeverRefusesWhatParseAccepts(t *testing.T) {
	sum := &tally{missed: map[string]int{}}
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for seed := range *forms {
		g := generator{Rand: rand.New(rand.NewPCG(uint64(seed), 14)), typed: seed%3 != 0, paged: seed%5 == 0}
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			if g.typed {
				compare[record](t, g, store, sum)
			} else {
				compare[map[string]any](t, g, store, sum)
			}
		})
	}
	t.Logf("Parse accepted %d bodies, and refused %d that were one change from such a body. The schema caught %d.", sum.accepted, sum.refused, sum.caught)
	for _, what := range slices.Sorted(maps.Keys(sum.missed)) {
		t.Logf("missed %s: %d", what, sum.missed[what])
	}
	if *forms == usualForms && sum.accepted > usualForms*bodiesPerForm/10 { // Not after -run has picked a seed.
		wantShareInManual(t, 100*float64(sum.caught)/float64(sum.refused))
	} else if !strings.Contains(flag.Lookup("test.run").Value.String(), "/") && sum.accepted < *forms*bodiesPerForm/10 {
		t.Errorf("only %d bodies were accepted, which tests too little", sum.accepted)
	}
}

func wantShareInManual(t *testing.T, share float64) {
	manual, err := os.ReadFile("../../../docs/json-schema.md")
	if err != nil {
		t.Fatal(err)
	}
	found := regexp.MustCompile(`catches (\d+)%`).FindSubmatch(manual)
	if found == nil {
		t.Fatal("docs/json-schema.md does not give the share of refusals that the schema catches")
	}
	if claimed, _ := strconv.ParseFloat(string(found[1]), 64); share < claimed-2 || share > claimed+2 {
		t.Errorf("docs/json-schema.md says that the schema %s of refusals, but it is %.1f%%", found[0], share)
	}
}
