package tagtest

import (
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/internal/submission"
)

var typeCount = flag.Uint64("types", 400, "how many struct types to generate")

const bodiesForEachType = 30

func (l libraries) settings(strict bool) []controls.FormControl {
	cs := []controls.FormControl{form.UseDecoder(l.decoder), form.UseValidator(l.validator)}
	if strict {
		cs = append(cs, form.StrictTags())
	}
	return cs
}

// outline writes the fields of a generated type, one a line.
func outline(fields []*field, indent string) (lines string) {
	for _, f := range fields {
		typ := fmt.Sprintf("pointer=%v shape=%d", f.pointer, f.shape)
		if f.scalar != nil {
			typ = f.typ.String()
		}
		lines += fmt.Sprintf("%s%s %s %q %q\n", indent, f.name, typ, f.options, f.tag) + outline(f.fields, indent+"  ")
	}
	return lines
}

func show(v reflect.Value) string {
	text, _ := json.Marshal(v.Interface()) // Every generated type marshals.
	return string(text)
}

func codes(s *submission.Submission) (list []string) {
	for _, e := range s.Errors() {
		list = append(list, e.Key+":"+e.Code)
	}
	return list
}

func TestStrictTagsAgreeWithTheLibraries(t *testing.T) {
	for _, style := range styles {
		t.Run(style.name, func(t *testing.T) { compareWithLibraries(t, style) })
	}
}

func compareWithLibraries(t *testing.T, style style) {
	counts := map[verdict]int{}
	for seed := range *typeCount {
		g := newGenerator(seed)
		typ, fields := g.newStruct(0, false)
		f := style.build(t, g, typ, fields)
		if f == nil {
			continue
		}
		for range bodiesForEachType {
			body := g.newBody(fields, "")
			want, verdict, why := g.handle(typ, body)
			counts[verdict]++

			got := reflect.New(typ).Elem()
			s := &f.start(t, got).Submission
			problem := ""
			switch err := s.ParseValues(body); {
			case err != nil:
				problem = fmt.Sprintf("it fails with %+v", err)
			case verdict != panicked && s.Valid() != (verdict == accepted):
				problem = fmt.Sprintf("it gives %q, and the libraries %v", codes(s), why)
			case verdict == accepted && !reflect.DeepEqual(got.Interface(), want.Interface()):
				problem = fmt.Sprintf("it binds %s, and the libraries %s", show(got), show(want))
			case hasUnfinishedMessage(s):
				problem = fmt.Sprintf("it says %+v", s.Errors())
			}
			if problem != "" {
				t.Errorf("seed %d, %s: %s\n%s", seed, body.Encode(), problem, outline(fields, ""))
				break
			}
		}
	}
	t.Logf("the libraries accepted %d requests, refused %d, and panicked on %d", counts[accepted], counts[refused], counts[panicked])
	if least := int(*typeCount) * bodiesForEachType / 10; counts[accepted] < least || counts[refused] < least {
		t.Errorf("the requests are too one-sided to show much: %v", counts)
	}
}

func hasUnfinishedMessage(s *submission.Submission) bool {
	for _, e := range s.Errors() {
		if e.Code == "" || e.Message == "" || strings.Contains(e.Message, "{") {
			return true
		}
	}
	return false
}

func TestAStoredValueThatTheValidatorPassesIsSavedUntouched(t *testing.T) {
	saved := 0
	for seed := range *typeCount {
		g := newGenerator(seed)
		typ, fields := g.newStruct(0, false)
		strict := seed%2 == 0
		if asksMoreThanTheValidator(fields, strict, false) {
			continue
		}
		f := fromStruct(t, typ, g.settings(false)...)
		if strict {
			f = styles[g.IntN(len(styles))].build(t, g, typ, fields)
		}
		for range bodiesForEachType / 2 {
			stored, _, _ := g.handle(typ, g.newBody(fields, ""))
			g.roughen(stored)
			if verdict, _ := g.validate(stored); verdict != accepted {
				continue
			}
			saved++
			if got, s := saveUntouched(t, f, stored); !s.Valid() || !reflect.DeepEqual(got.Interface(), stored.Interface()) {
				t.Errorf("seed %d, strict %v: %s gives %q and %s\n%s", seed, strict, show(stored), codes(s), show(got), outline(fields, ""))
				break
			}
		}
	}
	if t.Logf("saved %d values", saved); saved < int(*typeCount) {
		t.Errorf("only %d values passed the validator", saved)
	}
}

// asksMoreThanTheValidator reports whether the form has a demand of its own, as documented: the option
// required and, unless its tags are strict, a required box or the rows of a list that no dive leads to.
func asksMoreThanTheValidator(fields []*field, strict, withoutDive bool) bool {
	return slices.ContainsFunc(fields, func(f *field) bool {
		mustBeTicked := f.scalar == boolean && f.pointer && strings.HasPrefix(f.tag, "required")
		mustHaveRows := withoutDive && (f.shape == list || f.shape == rows)
		return f.options == ",required" || !strict && (mustBeTicked || mustHaveRows) ||
			asksMoreThanTheValidator(f.fields, strict, withoutDive || f.shape == rows && !strings.Contains(f.tag, "dive"))
	})
}

// saveUntouched opens the page that edits stored, and presses its button.
func saveUntouched(t *testing.T, f *dynamicForm, stored reflect.Value) (value reflect.Value, s *submission.Submission) {
	t.Helper()
	handler := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		value = reflect.New(stored.Type()).Elem()
		value.Set(stored)
		state := f.start(t, value)
		s = &state.Submission
		if err := s.Edit(r); err != nil {
			t.Errorf("editing %s: %+v", show(stored), err)
			return
		}
		w.Header().Set("Content-Type", "text/html")
		if err := state.Render(r.Context(), w); err != nil {
			t.Error(err)
		}
	})
	formtest.Open(t, handler, "/").Press("Save")
	return value, s
}
