package formtest_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

// fatal is a testing.TB whose Fatalf stops only the function given to failure.
type fatal struct{ testing.TB }

type fatalError struct{ error }

func (fatal) Fatalf(format string, args ...any) {
	panic(fatalError{fmt.Errorf(format, args...)})
}

func failure(t *testing.T, run func(testing.TB)) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = r.(fatalError)
		}
	}()
	run(fatal{t})
	return nil
}

const crowded = `<form aria-label=Profile>
	<label>Name <span aria-hidden=true>•</span><input name=name></label>
	<label>Town (optional) *<input name=town></label>
	<span id=a>Pet's</span> <span id=b>name</span> <input name=pet aria-labelledby="a b">
	<input aria-label=Locked disabled><input aria-label=Fixed readonly><p hidden><input aria-label=Unseen></p>
	<fieldset><legend>Home</legend><label>Street <input name=home></label></fieldset>
	<div role=group aria-label=Work><label>Street <input name=work></label></div>
	<label>Size <select name=size><option>Small<option disabled>Large</select></label>
	<input type=file aria-label=Photo>
	<button disabled>Save</button><button type=button>Preview</button>
</form><form name=second><input aria-label=One><input aria-label=Two></form>`

func TestFieldsAreFoundByWhatAPersonReads(t *testing.T) {
	page, _ := open(t, crowded)
	page.Fill("Name", "1")
	page.Fill("Town", "2")
	page.Fill("Pet's name", "3")
	page.Within("Home").Fill("Street", "4")
	page.Within("Profile").Within("Work").Fill("Street", "5")
	equal(t, page.Within("Home").Values("").Encode(), "home=4&name=1&pet=3&size=Small&town=2&work=5")
}

func TestMistakesFailWithWhatThePageHas(t *testing.T) {
	for want, act := range map[string]func(*formtest.Page){
		`on /dir/page?old=1 (status 200): no text field is called "Nam"; there are: "Name", "Town (optional) *"`: func(p *formtest.Page) { p.Fill("Nam", "") },

		`no text field is called "Unseen"`:                               func(p *formtest.Page) { p.Fill("Unseen", "") },
		`Within, to one of: "Profile", "Home", "Work", "second"`:         func(p *formtest.Page) { p.Fill("Street", "") },
		`within "Home": no text field is called "Name"; there are: "Str`: func(p *formtest.Page) { p.Within("Home").Value("Name") },
		`no form or group is called "Away"`:                              func(p *formtest.Page) { p.Within("Away") },
		`"Locked" is disabled`:                                           func(p *formtest.Page) { p.Fill("Locked", "") },
		`"Fixed" is read-only`:                                           func(p *formtest.Page) { p.Fill("Fixed", "") },
		`"Huge"; there are: "Small", "Large"`:                            func(p *formtest.Page) { p.Choose("Size", "Huge") },
		`"Large" of "Size" is disabled`:                                  func(p *formtest.Page) { p.Choose("Size", "Large") },
		`takes one option, not 2`:                                        func(p *formtest.Page) { p.Choose("Size", "Small", "Large") },
		`no checkbox or radio button is called "Name"; there are: none`:  func(p *formtest.Page) { p.Tick("Name") },
		`takes one file, not 2`:                                          func(p *formtest.Page) { p.Attach("Photo", formtest.File{}, formtest.File{}) },
		`has no name`:                                                    func(p *formtest.Page) { p.Attach("Photo", formtest.File{}) },
		`"Save" is disabled`:                                             func(p *formtest.Page) { p.Press("Save") },
		`"Preview" submits no form`:                                      func(p *formtest.Page) { p.Press("Preview") },
		`first submit button is disabled`:                                func(p *formtest.Page) { p.Enter("Name") },
		`a form without a submit button`:                                 func(p *formtest.Page) { p.Enter("One") },
		`there are 2 forms`:                                              func(p *formtest.Page) { p.Values("") },
		`not an http or https URL`:                                       func(p *formtest.Page) { p.Visit("mailto:ada@example.com") },
	} {
		wantError(t, failure(t, func(t testing.TB) {
			page, _ := open(t, crowded)
			act(page)
		}), want)
	}
	wantError(t, failure(t, func(t testing.TB) { formtest.Open(t, http.NotFoundHandler(), "/x").Press("Save") }), "status 404", "404 page not found")
	wantError(t, failure(t, func(t testing.TB) { formtest.Open(t, http.RedirectHandler("/x", http.StatusFound), "/x") }), "more than 20 redirects")
}

func TestErrorsAreReadFromHandWrittenMarkup(t *testing.T) {
	page, _ := open(t, `<p id=hint>A hint</p><p id=e1>Too short<br>Too plain</p><p id=e2>Taken</p>
		<input aria-label=A aria-invalid=true aria-describedby=e1>
		<input aria-label=B aria-invalid=true aria-describedby=hint aria-errormessage=e2>
		<input aria-label=C aria-describedby=hint>`)
	same(t, page.Errors(), "Too short", "Too plain", "Taken")
	same(t, []string{page.ErrorOn("A"), page.ErrorOn("B"), page.ErrorOn("C")}, "Too short\nToo plain", "Taken", "")
}
