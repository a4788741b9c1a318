package form_test

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func TestWhichForm(t *testing.T) {
	f := singleForm[string](controls.Text("v", "V"))
	t.Run("only a body submits a POST form", func(t *testing.T) {
		for _, method := range []string{http.MethodGet, http.MethodHead, http.MethodOptions} {
			if s := mustParse(t, f, newRequest(method, urlencoded, "v=a")); s.Submitted() || s.Valid() || s.Status() != http.StatusOK {
				t.Errorf("%s submits it", method)
			}
		}
		for _, method := range []string{http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete} {
			r := newRequest(method, urlencoded, "x=1&v=body")
			r.URL.RawQuery = "v=query&_form=other"
			wantValue(t, mustParse(t, f, r), single[string]{"body"})
		}
	})
	t.Run("another form's body is left whole, uploads included", func(t *testing.T) {
		other := form.New[single[*controls.Upload]]("other", controls.File("v", "V"))
		name, file := bodyPart{"_form", "other"}, bodyPart{"v@a.txt", strings.Repeat("x", 5<<20)}
		r := multipartRequest(name, file)
		if mustParse(t, f, r).Submitted() {
			t.Error("the wrong form took it")
		}
		wantEqual(t, mustParse(t, other, r).Value().V.Size, 5<<20)
	})
	t.Run("under Edit an unnamed post must hold one of the form's keys", func(t *testing.T) {
		stored := single[string]{"stored"}
		s := mustEdit(t, f, postRequest("unrelated=1"), stored)
		if s.Submitted() || s.Value() != stored {
			t.Errorf("got %v", s)
		}
		wantMarkup(t, s, `value="stored"`)
		wantValue(t, mustEdit(t, f, postRequest("_form=f"), stored), stored)
	})
	t.Run("ParseValues is always a submission", func(t *testing.T) {
		s, err := f.ParseValues(t.Context(), url.Values{"_form": {"other"}, "v": {"a"}})
		if err != nil {
			t.Fatal(err)
		}
		wantValue(t, s, single[string]{"a"})
	})
	t.Run("a GET form needs no name, and keeps the URL clean", func(t *testing.T) {
		search := form.New[single[string]]("f", controls.Search("v", "V"), controls.Submit("go", "Go")).Method("get")
		s := mustParse(t, search, getRequest("/?v=x&page=2"))
		wantValue(t, s, single[string]{"x"})
		wantEqual(t, s.Pressed(), "go")
		wantMarkup(t, s, `method="get"`, `!name="_form"`, `!name="go"`)
		for _, r := range []*http.Request{getRequest("/?page=2"), getRequest("/?v=x&_form=other"), postRequest("v=x")} {
			if mustParse(t, search, r).Submitted() {
				t.Errorf("%s %s submits it", r.Method, r.URL)
			}
		}
	})
	t.Run("a GET form of boxes alone is named, or unticking all would send nothing", func(t *testing.T) {
		filter := singleForm[bool](controls.Checkbox("v", "V").Default(true)).Method("GET")
		wantMarkup(t, filter.Fill(single[bool]{}), `name="_form"`)
		wantValue(t, mustParse(t, filter, getRequest("/?_form=f")), single[bool]{false})
	})
}

func TestCrossOriginPostsAreRefused(t *testing.T) {
	f := singleForm[string](controls.Text("v", "V"))
	from := func(origin, body string) *http.Request {
		r := postRequest(body)
		r.Header.Set("Origin", origin)
		r.Header.Set("Sec-Fetch-Site", "cross-site")
		return r
	}
	trusting := f.TrustOrigins("https://a.example").TrustOrigins("https://b.example")
	wantValue(t, mustParse(t, trusting, from("https://a.example", "v=1")), single[string]{"1"})
	_, err := trusting.Parse(from("https://c.example", "v=1"))
	wantRefusal(t, err, http.StatusForbidden, "cross-origin")
	_, err = f.Edit(from("https://a.example", "v=1"), single[string]{})
	wantRefusal(t, err, http.StatusForbidden, "cross-origin")
	if mustParse(t, f, from("https://a.example", "_form=other")).Submitted() {
		t.Error("another form's post was taken")
	}
}

func TestLimitsAreNamed(t *testing.T) {
	f := form.New[map[string]any]("f", controls.Text("v", "V"), controls.File("file", "File").Multiple(),
		controls.Repeat("a", "A", controls.Repeat("b", "B", controls.Text("c", "C")))).
		Limits(form.Limits{Body: 2000, Upload: 3000, Keys: 20, KeyLength: 30, Depth: 6, Rows: 5, Files: 2})
	file := bodyPart{"file@a.txt", "x"}
	for mention, r := range map[string]*http.Request{
		"2000": postRequest("v=" + strings.Repeat("x", 2000)),
		"3000": multipartRequest(bodyPart{"file@a.txt", strings.Repeat("x", 3000)}),
		"20":   postRequest(strings.Repeat("v=1&", 21)),
		"30":   postRequest(strings.Repeat("k", 31) + "=1"),
		"6":    jsonRequest(`{"v":[[[[[[1]]]]]]}`),
		"5":    postRequest("a.0.b.0.c=&a.1.b.0.c=&a.2.b.0.c="),
		"5 r":  jsonRequest(`{"a":[{},{},{},{},{},{}]}`),
		"2":    multipartRequest(file, file, file),
	} {
		_, err := f.Parse(r)
		if status := form.StatusOf(err); status != http.StatusRequestEntityTooLarge && status != http.StatusBadRequest ||
			!strings.Contains(strings.ReplaceAll(err.Error(), ",", ""), mention) {
			t.Errorf("limit %s: got %v", mention, err)
		}
	}
}

func TestTheRowLimitNeverLocksAUserOut(t *testing.T) {
	rows := controls.Repeat("v", "V", controls.Integer("n", "N"))
	var body strings.Builder
	for i := range 2500 {
		fmt.Fprintf(&body, "v.%d.n=1&", i)
	}
	_, err := singleForm[[]int](rows).Parse(postRequest(body.String()))
	wantRefusal(t, err, http.StatusRequestEntityTooLarge, "2000 rows")
	wantErrors(t, mustPost(t, singleForm[[]int](rows.Max(2500)), body.String()), "")
	wantErrors(t, mustEdit(t, singleForm[[]int](rows), postRequest(body.String()), single[[]int]{make([]int, 2500)}), "")
}

func TestBodiesAsTheyReallyArrive(t *testing.T) {
	type target struct {
		Name string
		Tags []string
		Rows []single[int]
	}
	f := form.New[target]("f", controls.TextArea("name", "Name"), controls.CheckList("tags", "Tags", optionsOf("a", "b")...),
		controls.Repeat("rows", "Rows", controls.Integer("v", "V")))
	want := target{"é;\nb", []string{"a", "b"}, []single[int]{{1}}}
	const clean = "tags=a&tags=b&rows.0.v=1&name=%C3%A9%3B%0D%0Ab"
	for name, r := range map[string]*http.Request{
		"clean":              postRequest(clean),
		"a BOM":              postRequest("\ufeff" + clean),
		"a trailing newline": postRequest(clean + "\n"),
		"capitals":           newRequest(http.MethodPost, "Application/X-WWW-Form-URLEncoded", clean),
		"a raw ; and a CR":   postRequest("tags=a&rows.0.v=1&tags=b&tags=a&name=%C3%A9;%0Db"),
		"jQuery's keys":      postRequest("tags[]=a&tags[]=b&rows[0][v]=1&name=%C3%A9%3B%0Ab"),
		"PHP's keys":         postRequest("tags[0]=a&tags[1]=b&rows[0].v=1&name=%C3%A9%3B%0Ab"),
		"a charset header":   newRequest(http.MethodPost, urlencoded+"; charset=ISO-8859-1", strings.Replace(clean, "%C3%A9", "%E9", 1)),
		"a charset field":    postRequest(strings.Replace(clean, "%C3%A9", "%E9", 1) + "&_charset_=windows-1252"),
	} {
		t.Run(name, func(t *testing.T) { wantValue(t, mustParse(t, f, r), want) })
	}

	flat := singleForm[[]string](controls.CheckList("v", "V", optionsOf("a", "b")...))
	s, err := flat.ParseValues(t.Context(), url.Values{"v": {"a"}, "v[]": {"b"}})
	if err != nil {
		t.Fatal(err)
	}
	wantValue(t, s, single[[]string]{[]string{"a", "b"}})

	wantValue(t, mustPost(t, singleForm[[]string](controls.Email("v", "V").Multiple()), "v[]=a@b&v[]=c@d"), single[[]string]{[]string{"a@b", "c@d"}})

	_, err = f.Parse(newRequest(http.MethodPost, "text/plain", clean))
	wantRefusal(t, err, http.StatusUnsupportedMediaType, "")
	_, err = f.Parse(postRequest("name=%zz"))
	wantRefusal(t, err, http.StatusBadRequest, "escape")
}

func TestStatusOf(t *testing.T) {
	wantEqual(t, form.StatusOf(nil), http.StatusOK)
	wantEqual(t, form.StatusOf(errors.New("other")), http.StatusInternalServerError)
}
