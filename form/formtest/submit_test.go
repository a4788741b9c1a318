package formtest_test

import (
	"io"
	"mime"
	"net/http"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

// A site serves fixed markup, and remembers the latest request.
type site struct {
	html, body string
	request    *http.Request
}

func (s *site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	s.request, s.body = r, string(body)
	_, _ = io.WriteString(w, "<!doctype html>"+s.html)
}

func open(t testing.TB, html string) (*formtest.Page, *site) {
	t.Helper()
	s := &site{html: html}
	return formtest.Open(t, s, "/dir/page?old=1"), s
}

// untouched pairs markup with the body that Chromium sends for it.
var untouched = []struct{ name, html, want string }{
	{"controls go in tree order", `<input name=z value=1><input name=a value=2><input name=z value=3><input value=nameless>`, "z=1&a=2&z=3"},
	{"text is escaped as browsers do", `<input name="a b" value="*-._~ +é">`, "a+b=*-._%7E+%2B%C3%A9"},
	{"line ends are CRLF", "<textarea name=t>\n\na&#13;b\nc</textarea><input type=hidden name=h value='a&#10;b'>", "t=%0D%0Aa%0D%0Ab%0D%0Ac&h=a%0D%0Ab"},
	{"one-line text loses line ends", `<input name=a value=" a&#10;b "><input type=url name=u value=" x&#10;y ">`, "a=+ab+&u=xy"},
	{"addresses are trimmed", `<input type=email name=a value=" a@b "><input type=email multiple name=b value=" a@b , c@d ">`, "a=a%40b&b=a%40b%2Cc%40d"},
	{"unreadable numbers are blank", `<input type=number name=a value="1,5"><input type=number name=b value=01.50><input type=number name=c value=+1>`, "a=&b=01.50&c="},
	{"unreadable dates are blank", `<input type=date name=a value=2025-02-30><input type=month name=b value=2025-1><input type=week name=c value=2025-W54><input type=time name=d value=24:00><input type=time name=e value=09:30:00>`, "a=&b=&c=&d=&e=09%3A30%3A00"},
	{"a local time is normalised", `<input type=datetime-local name=a value="2025-06-15 09:30:00"><input type=datetime-local name=b value="2025-06-15T09:30:01.500">`, "a=2025-06-15T09%3A30&b=2025-06-15T09%3A30%3A01.5"},
	{"a range snaps", `<input type=range name=a><input type=range name=b min=0 max=10 step=3 value=11><input type=range name=c value=2.5><input type=range name=d min=5 max=1><input type=range name=e min=0 step=any value=2.5>`, "a=50&b=9&c=2.5&d=5&e=2.5"},
	{"a colour is never blank", `<input type=color name=a><input type=color name=b value=#AABBCC><input type=color name=c value=#abc>`, "a=%23000000&b=%23aabbcc&c=%23aabbcc"},
	{"only ticked boxes count", `<input type=checkbox name=a><input type=checkbox name=b checked><input type=radio name=r value=1 checked><input type=radio name=r value=2 checked>`, "b=on&r=2"},
	{"disabled controls are left out", `<input name=a disabled><input name=b readonly><fieldset disabled><legend><input name=c></legend><legend><input name=d></legend><input name=e></fieldset>`, "b=&c="},
	{"a drop-down sends its first enabled option", `<select name=a><option disabled>x<option> y  z </select><select name=b size=2><option>x</select><select name=c multiple><option>x</select>`, "a=y+z"},
	{"disabled options are left out", `<select name=a><option selected disabled>x<option>y</select><select name=b multiple><option selected>x<optgroup disabled><option selected>y</optgroup></select>`, "b=x"},
	{"the last selected option wins", `<select name=a><option selected>x<option selected value="">y</select>`, "a="},
	{"other buttons are left out", `<input type=submit name=a value=A><button name=b>B</button><input type=reset name=c><input type=button name=d>`, ""},
	{"the form attribute decides the owner", `<input name=a form=other><input name=b></form><input name=c form=f><input name=d><form id=other>`, "b=&c="},
	{"hidden controls count but templates do not", `<div hidden><input name=a></div><template><input name=b></template>`, "a="},
	{"the charset and direction are filled in", `<input type=hidden name=_charset_><input name=a dirname=d dir=rtl>`, "_charset_=UTF-8&a=&d=rtl"},
	{"an empty picker sends an empty name", `<input type=file name=a value=x>`, "a="},
}

func TestAnUntouchedFormSendsWhatABrowserWould(t *testing.T) {
	for _, c := range untouched {
		t.Run(c.name, func(t *testing.T) {
			page, s := open(t, `<form id=f method=post><button>Go</button>`+c.html+`</form>`)
			page.Press("Go")
			equal(t, s.body, c.want)
			equal(t, s.request.RequestURI, "/dir/page?old=1")
		})
	}
}

func TestMultipartBodiesAreSpelledAsBrowsersDo(t *testing.T) {
	page, s := open(t, `<form method=POST enctype=multipart/form-data><label>Note <textarea name='a"b'></textarea></label>
		<input type=file name=none><input type=file name=some multiple aria-label=Files><button>Go</button></form>`)
	page.Fill("Note", "x\ny")
	page.Attach("Files", formtest.File{Name: `a"\.png`, Content: []byte("1\n2")}, formtest.File{Name: "b", Type: "text/csv"})
	page.Press("Go")
	_, params, _ := mime.ParseMediaType(s.request.Header.Get("Content-Type"))
	equal(t, strings.ReplaceAll(s.body, params["boundary"], "B"), strings.Join([]string{
		`--B`, `Content-Disposition: form-data; name="a%22b"`, ``, `x`, `y`,
		`--B`, `Content-Disposition: form-data; name="none"; filename=""`, `Content-Type: application/octet-stream`, ``, ``,
		`--B`, `Content-Disposition: form-data; name="some"; filename="a%22\.png"`, `Content-Type: image/png`, ``, "1\n2",
		`--B`, `Content-Disposition: form-data; name="some"; filename="b"`, `Content-Type: text/csv`, ``, ``,
		`--B--`, ``,
	}, "\r\n"))
}

func TestButtonsDecideWhereAndHowAFormGoes(t *testing.T) {
	const html = `<form action="find?dropped=1#top"><button hidden name=first value=1></button>
		<label for=q>Query</label><input id=q name=q value=x><input type=reset value=Undo><input type=submit name=s>
		<button formmethod=post formaction=/plain formenctype=text/plain name=p value=1>Plain</button><input type=image alt=Map name=at></form>`
	for _, c := range []struct {
		name string
		act  func(*formtest.Page)
		want string
	}{
		{"a GET form replaces the query", func(p *formtest.Page) { p.Press("Submit") }, "GET /dir/find?q=x&s=Submit "},
		{"Enter presses the first button, even a hidden one", func(p *formtest.Page) { p.Enter("Query") }, "GET /dir/find?first=1&q=x "},
		{"a button overrides its form", func(p *formtest.Page) { p.Press("Plain") }, "POST /plain q=x\r\np=1\r\n"},
		{"an image sends a position", func(p *formtest.Page) { p.Press("Map") }, "GET /dir/find?q=x&at.x=0&at.y=0 "},
		{"a reset button undoes typing", func(p *formtest.Page) { p.Fill("Query", "y"); p.Press("Undo"); p.Enter("Query") }, "GET /dir/find?first=1&q=x "},
	} {
		t.Run(c.name, func(t *testing.T) {
			page, s := open(t, html)
			c.act(page)
			equal(t, s.request.Method+" "+s.request.RequestURI+" "+s.body, c.want)
		})
	}
}

func TestEnterSubmitsALoneFieldWithoutAButton(t *testing.T) {
	page, _ := open(t, `<base href=/base/><form action=find><input name=q aria-label=Query></form>`)
	page.Fill("Query", "a b")
	page.Enter("Query")
	equal(t, page.Location(), "/base/find?q=a+b")
}

func TestValuesSendsNothing(t *testing.T) {
	page, s := open(t, `<form id=one method=post><textarea name=t aria-label=Text></textarea><button name=b value=1>Go</button></form><form id=two></form>`)
	page.Fill("Text", "a\nb")
	equal(t, page.Values("Go").Encode(), "b=1&t=a%0D%0Ab")
	equal(t, page.Within("one").Values("").Encode(), "t=a%0D%0Ab")
	equal(t, s.request.Method, http.MethodGet)
}
