//go:build browser

package browsertest

import (
	"context"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/browser"
)

// scriptPlaces offers "a1" and "a2" for "a", and so on.
func scriptPlaces(_ context.Context, within string) ([]controls.Option, error) {
	if within == "" {
		return nil, nil
	}
	return scriptOptions(within+"1", within+"2", "other"), nil
}

func scriptAddress() []controls.FormControl {
	return []controls.FormControl{
		controls.Select("country", "Country", scriptOptions("a", "b")...),
		controls.Select("region", "Region").OptionsBy("country", scriptPlaces),
		controls.Select("city", "City").OptionsBy("region", scriptPlaces),
	}
}

// waitOptions waits until a field offers exactly these values.
func (p scriptPage) waitOptions(id, values string) {
	p.t.Helper()
	p.Wait(`[...document.querySelectorAll("#` + id + `__field :is(option, input)")].map(o => o.value).join(" ").trim() === ` + browser.Quote(values))
}

func TestScriptOptions(t *testing.T) {
	t.Run("a chain of three follows its first field", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(scriptAddress()...))
		if p.Visible("[data-fw-update]") {
			t.Error("the update button shows")
		}
		p.Choose("#f--country", "a")
		p.waitOptions("f--region", "a1 a2 other")
		p.Choose("#f--region", "a2")
		p.waitOptions("f--city", "a21 a22 other")
		p.Choose("#f--city", "a21")
		p.Choose("#f--country", "b")
		p.waitOptions("f--region", "b1 b2 other")
		p.waitOptions("f--city", "")
		p.equal("region", p.Value("#f--region"), "")
		p.equal("focus", p.Focused(), "f--country")
		p.Choose("#f--region", "b1")
		p.waitOptions("f--city", "b11 b12 other")
		p.Choose("#f--city", "b12")
		p.saves(`"city":"b12"`)
	})
	t.Run("radios and check lists keep a choice that is still offered, and focus", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{divert: gate.holds("country=b&one=other&many=a1&many=other&_update=one"), form: newScriptForm(
			controls.Select("country", "Country", scriptOptions("a", "b")...),
			controls.Radios("one", "One").OptionsBy("country", scriptPlaces).RequiredWhen("country"),
			controls.CheckList("many", "Many").OptionsBy("country", scriptPlaces),
		).Live()}).open(t)
		p.Choose("#f--country", "a")
		p.waitOptions("f--one", "a1 a2 other")
		p.waitOptions("f--many", "a1 a2 other")
		for _, box := range []string{"[name=one][value=other]", "[name=many][value=a1]", "[name=many][value=other]"} {
			p.Click(box)
		}
		p.Choose("#f--country", "b")
		gate.wait(t)
		p.Focus("[name=one][value=other]")
		gate.open()
		p.waitOptions("f--one", "b1 b2 other")
		p.waitOptions("f--many", "b1 b2 other")
		p.want("[name=one][value=other]:checked:focus:required")
		p.saves(`"one":"other"`, `"many":["other"]`)
	})
	t.Run("each row follows its own field", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Repeat("stops", "Stops", scriptAddress()...).Min(2)))
		p.Choose("#f--stops--1--country", "b")
		p.Choose("#f--stops--0--country", "a")
		p.waitOptions("f--stops--0--region", "a1 a2 other")
		p.waitOptions("f--stops--1--region", "b1 b2 other")
	})
	t.Run("a text field is followed once it is left", func(t *testing.T) {
		p := openScriptForm(t, newScriptForm(controls.Text("zip", "Zip"), controls.Select("street", "Street").OptionsBy("zip", scriptPlaces)))
		p.leave("#f--zip", "xyz")
		p.waitOptions("f--street", "xyz1 xyz2 other")
		p.equal("requests", strings.Join(p.probes(), "\n"), "POST / _form=f&zip=xyz&street=&_update=street")
		p.equal("focus", p.Focused(), "f--street")
	})
	t.Run("options for an earlier value are dropped", func(t *testing.T) {
		gate := newScriptGate()
		p := (&scriptSite{form: newScriptForm(scriptAddress()...), divert: gate.holds("country=a")}).open(t)
		p.settled(func() {
			p.Choose("#f--country", "a")
			gate.wait(t)
			p.Choose("#f--country", "b")
			p.waitOptions("f--region", "b1 b2 other")
			gate.open()
		})
		p.want("[value=b1]", "![value=a1]")
	})
	t.Run("the button comes back when the request fails", func(t *testing.T) {
		var down atomic.Bool
		p := (&scriptSite{form: newScriptForm(scriptAddress()...), divert: func(http.ResponseWriter, string) bool {
			if down.Load() {
				panic(http.ErrAbortHandler)
			}
			return false
		}}).open(t)
		down.Store(true)
		p.Choose("#f--country", "a")
		p.Submit("[data-fw-update][value=region]")
		p.waitOptions("f--region", "a1 a2 other")
		p.want("![data-fw-update]:not([hidden])")
	})
}
