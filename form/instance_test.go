package form_test

import (
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

var awkwardIDs = []string{"", "7", "07", "a", "A", "a b", "a-b", "a_b", "a_20b", "name", "--name", "#", "%23", `"><b>`, "ž\r\n\x00", "\xff", strings.Repeat("x", 3000)}

// submittedName returns what the page of s calls its form.
func submittedName(t *testing.T, s controls.Component) string {
	t.Helper()
	for _, n := range domOf(t, s) {
		if n.attr("name") == "_form" {
			return n.attr("value")
		}
	}
	t.Fatal("the form has no name field")
	return ""
}

func TestInstancesHaveDistinctIDsThatTheirPartsPointTo(t *testing.T) {
	forms := []*form.Form[chorePlan]{chorePlanForm}
	for _, id := range awkwardIDs {
		forms = append(forms, chorePlanForm.Instance(id))
	}
	seen := map[string]bool{}
	for _, f := range forms {
		s := f.Fill(fullChorePlan())
		s.AddError("name", "Wrong")
		s.AddError("chores.0.title", "Wrong")
		own, elements := map[string]bool{}, domOf(t, s)
		for _, n := range elements {
			if id := n.attr("id"); id != "" {
				if seen[id] {
					t.Errorf("the id %q is repeated", id)
				}
				seen[id], own[id] = true, true
			}
		}
		for _, n := range elements {
			for id := range strings.FieldsSeq(n.attr("for") + " " + n.attr("aria-describedby") + " " + strings.TrimPrefix(n.attr("href"), "#")) {
				if !own[id] {
					t.Errorf("%q is not in its own form", id)
				}
			}
		}
	}
}

func TestOnlyTheNamedInstanceIsSubmitted(t *testing.T) {
	for _, id := range awkwardIDs {
		name := submittedName(t, chorePlanForm.Instance(id).Fill(chorePlan{}))
		for _, r := range []*http.Request{
			postRequest(url.Values{"_form": {name}, "name": {"b"}}.Encode()),
			multipartRequest(bodyPart{"_form", name}, bodyPart{"name", "b"}),
			jsonRequest(`{"name":"b","_form":"` + name + `"}`),
		} {
			if got, ok := chorePlanForm.InstanceOf(r); !ok || got != id {
				t.Errorf("InstanceOf gives %q, %v; want %q", got, ok, id)
			}
			wantEqual(t, mustParse(t, chorePlanForm, r).Submitted(), false)
			for _, other := range awkwardIDs {
				s := mustEdit(t, chorePlanForm.Instance(other), r, chorePlan{Name: "a"})
				wantEqual(t, []bool{s.Valid(), s.Value().Name == "b"}, []bool{other == id, other == id})
			}
		}
	}
}

func TestAnInstanceIgnoresAPostThatDoesNotNameIt(t *testing.T) {
	for _, body := range []string{"name=typed&chores.0.title=typed", "_form=plan&name=typed", "_form=other%231", "_form=plan%23%2537", "_form=plan%23%25"} {
		r := postRequest(body)
		if id, ok := chorePlanForm.InstanceOf(r); ok {
			t.Errorf("%s names the instance %q", body, id)
		}
		s := mustParse(t, chorePlanForm.Instance("7"), r)
		wantEqual(t, s.Submitted(), false)
		wantMarkup(t, s, "!typed", "!chores.0")
		left, _ := io.ReadAll(r.Body)
		wantEqual(t, string(left), body)
	}
}

func TestInstancesOfAGetFormNameThemselves(t *testing.T) {
	f := singleForm[string](controls.Text("v", "V")).Method("GET")
	r := getRequest("/?" + url.Values{"_form": {submittedName(t, f.Instance("a").Fill(single[string]{}))}, "v": {"x"}}.Encode())
	id, _ := f.InstanceOf(r)
	wantEqual(t, id, "a")
	wantValue(t, mustParse(t, f.Instance("a"), r), single[string]{"x"})
	wantEqual(t, mustParse(t, f.Instance("a"), getRequest("/?v=x")).Submitted(), false)
}

func TestInstanceOfLeavesFilesToBeRead(t *testing.T) {
	f := singleForm[*controls.Upload](controls.File("v", "V"))
	content := strings.Repeat("x", 5<<20)
	name := submittedName(t, f.Instance("1").Fill(single[*controls.Upload]{}))
	r := multipartRequest(bodyPart{"_form", name}, bodyPart{"v@a.txt", content})
	id, _ := f.InstanceOf(r)
	s := mustParse(t, f.Instance(id), r)
	wantErrors(t, s, "")
	wantEqual(t, s.Value().V.Size, int64(len(content)))
}
