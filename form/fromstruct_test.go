package form_test

import (
	"context"
	"database/sql"
	"fmt"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-playground/validator/v10"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleFromStruct() {
	type Signup struct {
		FullName string `schema:"name" validate:"required,max=100"`
		Plan     string `schema:"plan" validate:"oneof=free team"`
		Bio      string `schema:"bio" validate:"max=500"`
		Admin    bool   // No tag, so no request can set it.
	}
	f := form.FromStruct[Signup]("signup", controls.TextArea("bio", "About you"), controls.Submit("save", "Sign up"))

	s, _ := f.ParseValues(context.Background(), url.Values{"plan": {"team"}, "Admin": {"true"}})
	fmt.Println(s.Errors()[0].Message, s.Value().Admin)
	// Output: Fill in “Full name” false
}

// derivedControls describes each control of f by its name, type and constraints.
func derivedControls[T any](t *testing.T, f *form.Form[T]) (list []string) {
	t.Helper()
	for _, n := range domOf(t, mustParse(t, f, getRequest("/"))) {
		if name := n.attr("name"); name == "" || strings.HasPrefix(name, "_") || strings.Contains(name, "._") {
			continue
		}
		text := n.attr("name") + " " + n.Data
		if n.Data == "input" {
			text = n.attr("name") + " " + n.attr("type")
		}
		for _, key := range strings.Fields("multiple required min max minlength maxlength pattern value checked") {
			for _, a := range n.Attr {
				if a.Key == key {
					text += " " + strings.TrimSuffix(key+"="+a.Val, "=")
				}
			}
		}
		list = append(list, text)
	}
	return list
}

type (
	derivedAddress struct {
		City string `schema:"city" validate:"required"`
		Zip  string `schema:"zip" validate:"omitempty,len=5,number"`
	}
	derivedLine struct {
		SKU string `form:"sku" validate:"required"`
		Qty uint8  `form:"qty,default:1" validate:"lt=10"`
	}
	derivedStamp struct {
		CreatedAt time.Time `schema:"created"`
	}
	derivedOrder struct {
		derivedStamp
		UserID   int64              `schema:"user,required" validate:"gt=0"`
		Email    string             `schema:"email" validate:"required,email,max=254" label:"Your address"`
		Site     *string            `schema:"site" validate:"omitempty,url"`
		Phone    sql.NullString     `schema:"phone" validate:"omitempty,e164"`
		Password string             `schema:"pw,default:x" validate:"min=8"`
		Again    string             `schema:"again" validate:"eqfield=Password"`
		Weight   sql.NullFloat64    `schema:"weight" validate:"gt=0,lte=2.5"`
		Born     *time.Time         `schema:",required"`
		Gift     bool               `schema:"gift,default:true"`
		Size     int                `schema:"size" validate:"required,oneof=0 1"`
		Colors   []string           `schema:"colors,default:b" validate:"max=1,dive,oneof=a b"`
		Photo    *controls.Upload   `form:"photo"`
		Scans    []*controls.Upload `form:"scans"`
		Host     netip.Addr         `form:"host"`
		Home     derivedAddress     `schema:"home"`
		Work     *derivedAddress    `schema:"work"`
		Lines    []derivedLine      `schema:"lines" validate:"required,dive"`
		CC       []string           `schema:"cc" validate:"min=1,dive,email"`
		Admin    bool               `validate:"required"`
		Skipped  string             `form:"-" schema:"skipped"`
	}
)

func TestFromStructDerivesControlsFromTypesAndTags(t *testing.T) {
	f := form.FromStruct[derivedOrder]("f")
	wantEqual(t, derivedControls(t, f), []string{
		"created datetime-local", "user number required min=1", "email email required maxlength=254", "site url", "phone tel",
		"pw password minlength=8", "again password", "weight number max=2.5", "Born date required", "gift checkbox value=on checked",
		"size select required", "colors checkbox value=a", "colors checkbox value=b checked", "photo file", "scans file multiple", "host text",
		"home.city text required", "home.zip text minlength=5 maxlength=5 pattern=[0-9]+",
		"work.city text", "work.zip text minlength=5 maxlength=5 pattern=[0-9]+",
		"lines.0.sku text required", "lines.0.qty number min=0 max=9 value=1", "cc.0.value email",
	})
	wantMarkup(t, f.Fill(derivedOrder{Password: "hunter2", Again: "hunter2"}), "User ID", "Your address", "Created at", "SKU", "!hunter2")

	const sound = "user=1&email=a@b&Born=2000-01-01&size=0&home.city=x&lines.0.sku=s&cc.0.value=c@d"
	wantPosts(t, f, map[string]string{
		sound + "&Admin=on&skipped=x&pw=😀😀😀😀&again=😀😀😀😀": "", // The browser's email and length, not the validator's.
		"": "user:required email:required Born:required size:required home.city:required lines:mincount cc:mincount",
		sound + "&email=x&phone=1&pw=a&again=a&weight=0&colors=a&colors=b": "email:email phone:e164 pw:minlength weight:gt colors:maxcount",
		sound + "&pw=long+enough":                        "again:equal",
		sound + "&again=x&work.zip=1234x&lines.0.qty=10": "again:equal work.city:required work.zip:pattern lines.0.qty:max",
	})
	if v := mustPost(t, f, sound+"&Admin=on&skipped=x").Value(); v.Admin || v.Skipped != "" || v.Work != nil || v.CC[0] != "c@d" {
		t.Errorf("bound %+v", v)
	}
}

func TestFromStructReplacesControls(t *testing.T) {
	type value struct {
		Bio   string         `schema:"bio" validate:"max=3"`
		A     string         `schema:"a"`
		Home  derivedAddress `schema:"home"`
		B     string         `schema:"b"`
		Lines []derivedLine  `schema:"lines" validate:"min=1"`
		Extra string
	}
	f := form.FromStruct[value]("f", controls.Submit("save", "Save"), controls.Text("extra", "Extra"),
		controls.Range("lines.qty", "Quantity").Min(1).Max(5), controls.Select("home.city", "City", optionsOf("x")...),
		controls.Fieldset("Both", controls.Search("a", "A"), controls.Tel("b", "B")), controls.TextArea("bio", "Bio"))
	var got []string
	for _, c := range derivedControls(t, f) {
		got = append(got, strings.Join(strings.Fields(c)[:2], " "))
	}
	wantEqual(t, slices.Compact(got), []string{
		"save button", // The form repeats its main button first, for the Enter key.
		"bio textarea", "a search", "b tel", "home.city select", "home.zip text", "lines.0.sku text", "lines.0.qty range", "save button", "extra text",
	})
	wantErrors(t, mustPost(t, f, "bio=long&lines.0.sku=s&lines.0.qty=6"), "bio:maxlength home.city:required lines.0.qty:max")
}

func TestFromStructUsesTheApplicationsTools(t *testing.T) {
	type value struct {
		Name  string    `form:"name" binding:"handle"`
		At    gridPoint `form:"at" binding:"required"`
		Level gridLevel `form:"level" binding:"max=2"`
	}
	v := validator.New()
	v.SetTagName("binding")
	v.RegisterAlias("handle", "required,max=3")
	f := form.FromStruct[*value]("f", form.UseValidator(v), form.UseDecoder(gridDecoder(new([]string))))
	wantEqual(t, derivedControls(t, f), []string{"name text required maxlength=3", "at text required", "level text"})
	wantValue(t, mustPost(t, f, "name=a&at=1/2&level=**"), &value{"a", gridPoint{1, 2}, 2})
	wantErrors(t, mustPost(t, f, "name=a&at=1/2&level=***"), "level:max")
}

func wantDerivingPanics[T any](t *testing.T, fix string, cs ...controls.FormControl) {
	t.Helper()
	defer func() {
		if got := fmt.Sprint(recover()); !strings.HasPrefix(got, `form "f"`) || !strings.Contains(got, fix) {
			t.Errorf("want a mention of %q, got %s", fix, got)
		}
	}()
	form.FromStruct[T]("f", cs...)
}

func TestFromStructMistakes(t *testing.T) {
	type tree struct {
		Children []tree `form:"children"`
	}
	wantDerivingPanics[tree](t, "contains itself")
	wantDerivingPanics[map[string]any](t, "needs a struct")
	wantDerivingPanics[gridPoint](t, "tag those that users may set")
	wantDerivingPanics[derivedAddress](t, "has no field for it", controls.Text("home.typo", "Typo"))
	wantDerivingPanics[derivedAddress](t, "nil or a zero value", nil)
	wantDerivingPanics[struct {
		At gridPoint `form:"at"`
	}](t, "UseDecoder")
	wantDerivingPanics[struct {
		C chan int `form:"c"`
	}](t, "cannot bind to chan int")
	wantDerivingPanics[struct {
		V string `form:"v" validate:"min=x"`
	}](t, "bad validate tag")
}
