package controls_test

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/rules"
)

// DateBoxes is an application's control that takes a date in three boxes.
type DateBoxes struct {
	controls.Base[DateBoxes, struct{}]
}

func NewDateBoxes(name, label string) DateBoxes {
	return controls.Define[DateBoxes](name, label, struct{}{}).InFieldset().Rule(rules.Date().ServerOnly())
}

func (DateBoxes) Parse(_ context.Context, sent []string) (string, error) {
	day, err := time.Parse("2 1 2006", strings.Join(sent, " "))
	if err != nil {
		return "", rules.Reject("Enter a real day, month and year")
	}
	return day.Format(time.DateOnly), nil
}

func (DateBoxes) Format(_ context.Context, value string) []string {
	parts := strings.Split(value, "-")
	slices.Reverse(parts)
	return parts
}

func (DateBoxes) Render(b *htmlbuilder.Builder, v controls.View) {
	for i, label := range []string{"Day", "Month", "Year"} {
		b.Open("input").Attr("aria-label", v.Translate(label))
		for name, value := range v.Attrs() {
			if name != "id" || i == 0 {
				b.Attr(name, value)
			}
		}
		if i < len(v.Values()) {
			b.Attr("value", v.Values()[i])
		}
	}
}

func markup(t *testing.T, c controls.Component) string {
	t.Helper()
	var out strings.Builder
	if err := c.Render(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestAControlsOwnSettingsSurviveAnyChain(t *testing.T) {
	render := func(c Suggest) string { return markup(t, form.New[map[string]any]("f", c).Fill(nil)) }
	base := NewSuggest("city", "City")
	first, last := render(base.Words("Brno").Required().Hint("h")), render(base.Hint("h").Required().Words("Brno"))
	if first != last || !strings.Contains(first, "Brno") || !strings.Contains(first, " required") || strings.Contains(render(base), "Brno") {
		t.Errorf("got\n%s\n%s\n%s", first, last, render(base))
	}
}

func TestAConverterReadsSeveralInputs(t *testing.T) {
	type person struct{ Born time.Time }
	f := form.New[person]("f", NewDateBoxes("born", "Born").Required().Rule(rules.Max("2020-01-01").ServerOnly()))
	stored := person{time.Date(1992, 4, 17, 8, 0, 0, 0, time.UTC)}
	tests := map[string]struct {
		sent    []string
		want    time.Time
		message string
	}{
		"untouched boxes keep the stored time": {[]string{"17", "04", "1992"}, stored.Born, ""},
		"so does another spelling":             {[]string{"17", "4", "1992"}, stored.Born, ""},
		"a new date binds":                     {[]string{"1", "2", "2003"}, time.Date(2003, 2, 1, 0, 0, 0, 0, time.UTC), ""},
		"its own refusal is a field error":     {[]string{"31", "2", "2003"}, stored.Born, "Enter a real day, month and year"},
		"rules see the converted value":        {[]string{"1", "2", "2023"}, stored.Born, "Enter 01/01/2020 or earlier for “Born”"},
		"blank boxes are blank":                {[]string{"", " ", ""}, stored.Born, "Fill in “Born”"},
	}
	for name, tt := range tests {
		t.Run(name, func(t *testing.T) {
			r, _ := http.NewRequest(http.MethodPost, "/", strings.NewReader(url.Values{"born": tt.sent}.Encode()))
			r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
			s, err := f.Edit(r, stored)
			if err != nil {
				t.Fatal(err)
			}
			if message := append(s.Errors(), form.Error{})[0].Message; !s.Value().Born.Equal(tt.want) || message != tt.message {
				t.Errorf("got %v and %q", s.Value(), message)
			}
			if page := markup(t, s); !strings.Contains(page, "<legend") || !strings.Contains(page, `value="`+tt.sent[2]+`"`) {
				t.Errorf("got %s", page)
			}
		})
	}
}

func TestDefineRefusesFieldsThatAChainWouldLose(t *testing.T) {
	type leaky struct {
		controls.Base[leaky, int]
		Extra string
	}
	defer func() {
		if got := fmt.Sprint(recover()); !strings.Contains(got, "keep other data in its settings") {
			t.Errorf("the panic is %s", got)
		}
	}()
	controls.Define[leaky]("a", "A", 1)
}
