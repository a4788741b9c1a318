package controls_test

import (
	"context"
	"fmt"
	"log"
	"net/url"
	"strings"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleMoney() {
	product := form.New[struct{ Cents int64 }]("product", controls.Money("cents", "Preis", "EUR").Min("0.50"))

	german := form.WithLanguage(context.Background(), language.German)
	s, err := product.ParseValues(german, url.Values{"cents": {"1.234,5 €"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Value().Cents)
	// Output: 123450
}

func ExampleTextControl_Clean() {
	coupon := form.New[struct{ Code string }]("coupon", controls.Text("code", "Code").Clean(strings.ToUpper).Pattern("[A-Z]{6}"))

	s, err := coupon.ParseValues(context.Background(), url.Values{"code": {"spring"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Valid(), s.Value().Code)
	// Output: true SPRING
}

func ExampleNumberControl_Affix() {
	type Parcel struct{ Weight float64 }
	parcel := form.New[Parcel]("parcel", controls.Number("weight", "Weight").Affix("", "kg"))

	fmt.Println(parcel.Fill(Parcel{2.5}).Answers()[0].Text)
	// Output: 2.5 kg
}

func ExampleDateControl_Parts() {
	person := form.New[map[string]any]("person", controls.Date("born", "Date of birth").Parts())

	british := form.WithLanguage(context.Background(), language.BritishEnglish)
	s, err := person.ParseValues(british, url.Values{"born": {"27", "March", ""}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Errors()[0].Message)
	// Output: Add the year to “Date of birth”
}

func ExampleTextAreaControl_Counter() {
	profile := form.New[map[string]any]("profile", controls.TextArea("bio", "About you").MaxLength(200).Counter())

	html, err := profile.Fill(nil).HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(string(html), "Up to 200 characters"))
	// Output: true
}

func ExamplePasswordControl_Reveal() {
	signIn := form.New[map[string]any]("sign-in", controls.Password("password", "Password").Reveal())

	html, err := signIn.Fill(nil).HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(string(html), ">Show</button>"))
	// Output: true
}
