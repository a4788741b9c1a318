package bench

import (
	"html"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/formwork/formwork/controls"
)

// The floor is the signup form written by hand for speed. It does only what this one form
// needs: unlike Formwork it trims nothing, takes control characters, and is rough with addresses.

func parseByHand(v url.Values) (s Signup, problems []problem) {
	check := func(key string, ok bool, message string) {
		if !ok {
			problems = append(problems, problem{key, message})
		}
	}
	s = Signup{
		Name: v.Get("name"), Email: v.Get("email"), Password: v.Get("password"), Confirm: v.Get("confirm"),
		Website: v.Get("website"), Zip: v.Get("zip"), Country: v.Get("country"), Bio: v.Get("bio"),
		Interests: slices.Clone(v["interests"]), Terms: v.Get("terms") == "on",
	}
	check("name", s.Name != "", "Fill in “Name”")
	check("name", utf8.RuneCountInString(s.Name) <= 100, "Shorten “Name”")
	local, domain, _ := strings.Cut(s.Email, "@")
	check("email", local != "" && domain != "" && !strings.Contains(s.Email, " "), "Enter an email address like name@example.com for “Email”")
	check("password", utf8.RuneCountInString(s.Password) >= 8, "Lengthen “Password”")
	check("confirm", s.Confirm == s.Password, "Repeat the password in “Confirm”")
	var err error
	if age := v.Get("age"); age != "" {
		s.Age, err = strconv.Atoi(age)
		check("age", err == nil && s.Age >= 18, "Enter 18 or more for “Age”")
		check("age", s.Age <= 120, "Enter 120 or less for “Age”")
	}
	check("website", s.Website == "" || isWebAddress(s.Website), "Enter a web address for “Website”")
	if birthday := v.Get("birthday"); birthday != "" {
		s.Birthday, err = time.Parse(time.DateOnly, birthday)
		check("birthday", err == nil, "Enter a date for “Birthday”")
	}
	check("zip", s.Zip == "" || len(s.Zip) == 5 && !strings.ContainsFunc(s.Zip, isNotDigit), "Enter “ZIP” in the format asked for")
	check("country", s.Country == "" || offers(countries, s.Country), "Choose a country from the list")
	for _, interest := range s.Interests {
		check("interests", offers(interests, interest), "Choose interests from the list")
	}
	check("bio", len(s.Bio) <= 500 || utf8.RuneCountInString(s.Bio) <= 500, "Shorten “Bio”")
	check("terms", s.Terms, "Tick “Terms”")
	return s, problems
}

func isNotDigit(r rune) bool { return r < '0' || r > '9' }

func isWebAddress(text string) bool {
	scheme, rest, _ := strings.Cut(text, "://")
	return (scheme == "https" || scheme == "http") && rest != "" && !strings.Contains(rest, " ")
}

func offers(options []controls.Option, value string) bool {
	for i := range options {
		if options[i].Value == value {
			return true
		}
	}
	return false
}

// A handWriter appends the signup form to a buffer. It escapes only what came from the request.
type handWriter struct {
	page
	out []byte
}

func (w *handWriter) add(markup ...string) {
	for _, piece := range markup {
		w.out = append(w.out, piece...)
	}
}

func (w *handWriter) addIf(holds bool, markup string) {
	if holds {
		w.out = append(w.out, markup...)
	}
}

func (w *handWriter) errorOf(key string) string {
	for _, p := range w.Problems {
		if p.Field == key {
			return p.Message
		}
	}
	return ""
}

// input takes the markup that never changes in three runs.
func (w *handWriter) input(key, wrapper, label, input string) {
	message := w.errorOf(key)
	w.add(wrapper)
	w.addIf(message != "", " fw-invalid")
	w.add(label)
	if message == "" {
		w.add(input)
	} else {
		w.add(`<div id="signup--`, key, `__error" class="fw-error">`, message, `</div>`)
		w.add(input, ` aria-describedby="signup--`, key, `__error" aria-invalid="true"`)
	}
	if value := w.Values.Get(key); value != "" && key != "password" && key != "confirm" {
		w.add(` value="`, html.EscapeString(value), `"`)
	}
	w.add(`></div>`)
}

// handInputs holds those runs for each input.
var handInputs = func() (all [][4]string) {
	for _, in := range [][2]string{
		{"name", ` required maxlength="100"`}, {"email", ` required`}, {"password", ` required minlength="8"`}, {"confirm", ``},
		{"age", ` min="18" max="120"`}, {"website", ``}, {"birthday", ` dir="ltr"`}, {"zip", ` pattern="[0-9]{5}"`},
	} {
		key, f, class := in[0], signupFields[in[0]], "fw-label"
		if f.Required {
			class += " fw-required"
		}
		all = append(all, [4]string{
			key, `<div id="signup--` + key + `__field" class="fw-field`,
			`" data-fw-field="` + key + `"><label class="` + class + `" for="signup--` + key + `">` + f.Label + `</label>`,
			`<input type="` + f.Type + `" id="signup--` + key + `" name="` + key + `" class="fw-input"` + in[1],
		})
	}
	return all
}()

var interestIDs = func() (ids []string) {
	for i := range interests {
		ids = append(ids, interestID(i))
	}
	return ids
}()

func renderByHand(out []byte, p page) []byte {
	w := handWriter{p, out}
	w.add(`<form id="signup__form" class="fw-form" method="post" accept-charset="utf-8"><input type="hidden" name="_form" value="signup">`)
	w.summary()
	for _, in := range handInputs {
		w.input(in[0], in[1], in[2], in[3])
	}
	w.choices()
	w.add(`<div id="signup--bio__field" class="fw-field" data-fw-field="bio"><label class="fw-label" for="signup--bio">Bio</label>`+
		`<textarea id="signup--bio" name="bio" class="fw-input" maxlength="500">`, html.EscapeString(p.Values.Get("bio")))
	w.add(`</textarea></div><div id="signup--terms__field" class="fw-field fw-check" data-fw-field="terms">` +
		`<label class="fw-label fw-required" for="signup--terms">Terms</label>` +
		`<input type="checkbox" id="signup--terms" name="terms" class="fw-box" required value="on"`)
	w.addIf(p.Values.Has("terms"), " checked")
	w.add(`></div><div class="fw-buttons">` +
		`<button type="submit" id="signup--save" name="save" class="fw-button" value="save">Sign up</button></div></form>`)
	return w.out
}

func (w *handWriter) summary() {
	if len(w.Problems) == 0 {
		return
	}
	w.add(`<div id="signup__summary" class="fw-summary" role="alert" tabindex="-1" autofocus>` +
		`<h2 class="fw-summary-heading">There is a problem</h2><ul class="fw-summary-list">`)
	for _, p := range w.Problems {
		w.add(`<li><a href="#signup--`, p.Field, `" class="fw-summary-link">`, p.Message, `</a></li>`)
	}
	w.add(`</ul></div>`)
}

func (w *handWriter) choices() {
	w.add(`<div id="signup--country__field" class="fw-field" data-fw-field="country"><label class="fw-label" for="signup--country">Country</label>` +
		`<select id="signup--country" name="country" class="fw-input"><option value="">Choose…</option>`)
	country, liked := w.Values.Get("country"), w.Values["interests"]
	for i := range countries {
		w.add(`<option value="`, countries[i].Value, `"`)
		w.addIf(countries[i].Value == country, " selected")
		w.add(`>`, countries[i].Label, `</option>`)
	}
	w.add(`</select></div><fieldset id="signup--interests__field" class="fw-field" data-fw-field="interests">` +
		`<legend class="fw-label">Interests</legend><div class="fw-choices">`)
	for i, id := range interestIDs {
		w.add(`<div class="fw-choice"><input id="`, id, `" type="checkbox" name="interests" class="fw-box" value="`, interests[i].Value, `"`)
		w.addIf(slices.Contains(liked, interests[i].Value), " checked")
		w.add(`><label for="`, id, `">`, interests[i].Label, `</label></div>`)
	}
	w.add(`</div></fieldset>`)
}
