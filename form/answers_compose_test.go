package form_test

import (
	"context"
	"database/sql"
	"net/url"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
)

type answeredInvoice struct {
	Buyer  int
	Fee    int64
	Weight sql.NullInt32
	Born   time.Time
	Code   string
	Scan   *controls.Upload
}

func answeredInvoiceForm(t *testing.T) *form.Form[answeredInvoice] {
	t.Helper()
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	search := func(context.Context, string, int) ([]controls.Option, error) { return nil, nil }
	find := func(context.Context, []string) ([]controls.Option, error) {
		return []controls.Option{{Value: "7", Label: "Acme"}}, nil
	}
	return form.New[answeredInvoice]("invoice",
		controls.Page("who", "Who",
			controls.Lookup("buyer", "Buyer", search, find).Required(),
			controls.Date("born", "Born").Parts().Max("2020-01-01"),
			controls.File("scan", "Scan").Accept(".pdf"),
		),
		controls.Page("what", "What",
			controls.Money("fee", "Fee", "EUR").Max("5000"),
			controls.Integer("weight", "Weight").Affix("", "kg").Min(1),
			controls.Text("code", "Code").Clean(strings.ToLower).Pattern("[a-z]+"),
			controls.Output("double", "Double", func(_ context.Context, v answeredInvoice) string { return strconv.FormatInt(2*v.Fee, 10) }),
		),
		controls.Review("review", "Review"),
		controls.Submit("send", "Send"),
	).KeepUploads(store)
}

func soundInvoice() answeredInvoice {
	return answeredInvoice{
		Buyer: 7, Fee: 123450, Weight: sql.NullInt32{Int32: 3, Valid: true}, Code: "ab",
		Born: time.Date(2007, time.March, 27, 0, 0, 0, 0, time.UTC), Scan: &controls.Upload{Name: "scan.pdf"},
	}
}

func TestAnswersWordEveryKindOfControlOnEveryPage(t *testing.T) {
	s, err := answeredInvoiceForm(t).Validate(speaking("de"), soundInvoice())
	if err != nil {
		t.Fatal(err)
	}
	wantErrors(t, s, "")
	wantEqual(t, strings.ReplaceAll(answerLines(s), "\u00a0", " "), `buyer|Who|Buyer|Acme
born|Who|Born|27.03.2007
scan|Who|Scan|scan.pdf
fee|What|Fee|1.234,50 €
weight|What|Weight|3 kg
code|What|Code|ab
double|What|Double|246900`)
}

func TestValidateChecksEveryKindOfControlAndOpensThePageAtFault(t *testing.T) {
	f := answeredInvoiceForm(t)
	for want, spoil := range map[string]func(*answeredInvoice){
		"who buyer:option":   func(v *answeredInvoice) { v.Buyer = 8 },
		"who buyer:required": func(v *answeredInvoice) { v.Buyer = 0 },
		"who born:max":       func(v *answeredInvoice) { v.Born = v.Born.AddDate(20, 0, 0) },
		"what fee:max":       func(v *answeredInvoice) { v.Fee = 500001 },
		"what weight:min":    func(v *answeredInvoice) { v.Weight.Int32 = 0 },
		"what code:pattern":  func(v *answeredInvoice) { v.Code = "AB" },
	} {
		v := soundInvoice()
		spoil(&v)
		s := mustValidate(t, f, v)
		wantEqual(t, s.Page()+" "+errorCodes(s), want)
		wantMarkup(t, s, `aria-invalid="true"`)
	}
}

func TestAKeptFileIsAnsweredByName(t *testing.T) {
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	f := form.New[map[string]any]("f", controls.File("scan", "Scan"), controls.Text("name", "Name").Required()).KeepUploads(store)
	parts := []bodyPart{{"name", "Ana"}}
	for _, n := range domOf(t, mustParse(t, f, multipartRequest(bodyPart{"scan@a.txt", "words"}))) {
		if n.attr("type") == "hidden" {
			parts = append(parts, bodyPart{n.attr("name"), n.attr("value")})
		}
	}
	wantEqual(t, answerLines(mustParse(t, f, multipartRequest(parts...))), "scan||Scan|a.txt\nname||Name|Ana")
}

func TestAPageFromValidateGoesBackToEditAndAnswersShowTheMerge(t *testing.T) {
	type person struct{ Name, City string }
	f := form.New[*person]("f", controls.Text("name", "Name").Required(), controls.Text("city", "City")).MergeEdits().Instance("7")
	wantErrors(t, mustValidate(t, f, nil), "name:required")

	sent := url.Values{}
	for _, n := range domOf(t, mustValidate(t, f, &person{City: "Rome"})) {
		if name := n.attr("name"); name != "" {
			sent.Add(name, n.attr("value"))
		}
	}
	sent.Set("name", "Ana")
	s := mustEdit(t, f, postRequest(sent.Encode()), &person{City: "Oslo"})
	wantErrors(t, s, "")
	wantEqual(t, answerLines(s), "name||Name|Ana\ncity||City|Oslo")
}
