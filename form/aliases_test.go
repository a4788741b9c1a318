package form_test

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"testing"

	"github.com/gorilla/schema"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
)

type (
	AliasAudit struct {
		Note string `schema:"note" json:"remark"`
	}
	AliasPlace struct{ PostCode string }
	AliasExtra struct{ Size int }
	aliasItem  struct {
		Qty  int `schema:"qty" json:"quantity"`
		Subs []single[int]
	}
	aliasOrder struct {
		AliasAudit
		AliasPlace
		AliasExtra `json:"extra"`
		Mail       string `schema:"email" json:"e_mail"`
		FirstName  string
		Größe      string
		Tags       []string    `schema:"tags"`
		Ship       *AliasPlace `schema:"ship"`
		Items      []aliasItem `schema:"items"`
	}
)

func aliasForm() *form.Form[aliasOrder] {
	code := controls.Text("post_code", "Code")
	return form.New[aliasOrder]("order", controls.Text("note", "Note"), controls.Group("alias_place", "Place", code),
		controls.Integer("size", "Size"), controls.Fieldset("Who", controls.Text("email", "Email"), controls.Text("first_name", "Name")),
		controls.Text("größe", "G"), controls.CheckList("tags", "Tags", optionsOf("a", "b")...),
		controls.Group("ship", "Ship", code).Prefix("ship_"),
		controls.Repeat("items", "Items", controls.Integer("qty", "Qty"), controls.Repeat("subs", "Subs", controls.Integer("v", "V"))))
}

func TestKeysBindAsGorillaSchemaMatchesThem(t *testing.T) {
	decoder := schema.NewDecoder()
	decoder.IgnoreUnknownKeys(true)
	for _, body := range []string{
		"Email=a&Items.0.Qty=2", "EMAIL=a&firstname=b&GRÖẞE=c", "FirstName=b&Tags=a&Tags=b", "Mail=a&e_mail=b&remark=c",
		"ITEMS.0.qty=1&items.0.SUBS.0.v=3&items.1.QTY=2", "Ship.PostCode=x", "NOTE=a&Size=3", "AliasAudit.Note=a&aliasextra.size=3",
		"PostCode=x", "AliasPlace.postcode=x",
	} {
		t.Run(body, func(t *testing.T) {
			values, _ := url.ParseQuery(body)
			var want aliasOrder
			if err := decoder.Decode(&want, values); err != nil {
				t.Fatal(err)
			}
			wantValue(t, mustPost(t, aliasForm(), body), want)
			wantValue(t, mustParse(t, aliasForm().Method("GET"), getRequest("/?_form=order&"+values.Encode())), want)
			s, _ := aliasForm().ParseValues(t.Context(), values)
			wantValue(t, s, want)
		})
	}
}

func TestMembersBindAsEncodingJSONMatchesThem(t *testing.T) {
	for _, body := range []string{
		`{"E_Mail":"a","FirstName":"b","TAGS":["a"]}`, `{"Mail":"a"}`, `{"Items":[{"Quantity":2,"SUBS":[{"V":1}]}]}`,
		`{"items":[{"quantity":2}],"ship":{"POSTCODE":"x"}}`, `{"Ship":{"PostCode":"x"},"postcode":"y"}`,
		`{"Remark":"a","Extra":{"Size":3}}`, `{"firstname":"a","FIRSTNAME":"b"}`, `{"Ship":null,"Items":null}`,
	} {
		t.Run(body, func(t *testing.T) {
			var want aliasOrder
			if err := json.Unmarshal([]byte(body), &want); err != nil {
				t.Fatal(err)
			}
			wantValue(t, mustParse(t, aliasForm(), jsonRequest(body)), want)
		})
	}
}

func TestOtherSpellingsOfKeys(t *testing.T) {
	f := aliasForm()
	t.Run("the form's own key wins, wherever it comes", func(t *testing.T) {
		want := aliasOrder{Mail: "own", Tags: []string{"a"}, Items: []aliasItem{{Qty: 1}}}
		const body = "Email=x&email=own&EMAIL=y&Tags=b&tags=a&items.0.qty=1&Items.0.Qty=2"
		wantValue(t, mustPost(t, f, body), want)
		values, _ := url.ParseQuery(body)
		s, _ := f.ParseValues(t.Context(), values)
		wantValue(t, s, want)
		wantValue(t, mustParse(t, f, jsonRequest(`{"email":"own","Email":"x","Tags":["b"],"tags":["a"],"items":[{"qty":1,"QTY":2}]}`)), want)
	})
	t.Run("brackets and prefixes take any case", func(t *testing.T) {
		want := aliasOrder{Tags: []string{"a", "b"}, Ship: &AliasPlace{"x"}, Items: []aliasItem{{Qty: 2}}}
		wantValue(t, mustPost(t, f, "Tags[]=a&Tags[1]=b&SHIP_POST_CODE=x&Items[0][Qty]=2"), want)
	})
	t.Run("they submit a form under Edit, and their errors have the form's own keys", func(t *testing.T) {
		wantErrors(t, mustEdit(t, f, postRequest("Items.0.Qty=x"), aliasOrder{}), "items.0.qty:integer")
	})
	t.Run("a name of a field that has no control sets no other", func(t *testing.T) {
		type page struct {
			Title string `form:"name"`
			Name  string
		}
		f := form.New[page]("f", controls.Text("name", "Name"))
		wantValue(t, mustPost(t, f, "Name=a"), page{})
		wantValue(t, mustParse(t, f, jsonRequest(`{"Title":"a","Name":"b"}`)), page{Title: "a"})
	})
	t.Run("a read-only control stays", func(t *testing.T) {
		f := singleForm[string](controls.Text("v", "V").ReadOnly())
		wantValue(t, mustEdit(t, f, postRequest("V=new"), single[string]{"old"}), single[string]{"old"})
	})
	t.Run("a field that is not allowed stays, and does not submit the form", func(t *testing.T) {
		f := singleForm[string](controls.Text("v", "V").AllowIf(func(context.Context) bool { return false }))
		for _, r := range []*http.Request{postRequest("V=new"), jsonRequest(`{"V":"new"}`)} {
			s := mustEdit(t, f, r, single[string]{"old"})
			wantEqual(t, []any{s.Value().V, s.Valid()}, []any{"old", false})
		}
	})
	t.Run("files are taken, within their limit", func(t *testing.T) {
		f := singleForm[*controls.Upload](controls.File("v", "V").MaxSize(3))
		wantEqual(t, mustParse(t, f, multipartRequest(bodyPart{"V@a.txt", "1"})).Value().V.Name, "a.txt")
		wantEqual(t, mustParse(t, f, multipartRequest(bodyPart{"v@own.txt", "1"}, bodyPart{"V@a.txt", "1"})).Value().V.Name, "own.txt")
		wantErrors(t, mustParse(t, f, multipartRequest(bodyPart{"V@a.txt", "1234"})), "v:maxsize")
	})
}

func TestAGetFormKeepsItsActionsQuery(t *testing.T) {
	f := form.New[single[string]]("f", controls.Search("v", "V"), controls.Submit("go", "Go")).
		Method("GET").Action("/list?shelf=12&v=old&tag=a+b&tag=%22c&V=older&_form=other#results")
	var query string
	page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query = r.URL.RawQuery
		_ = mustParse(t, f, r).Render(r.Context(), w)
	}), "/")
	page.Fill("V", "new")
	page.Press("Go")
	wantEqual(t, query, "shelf=12&tag=a+b&tag=%22c&v=new")
}
