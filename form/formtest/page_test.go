package formtest_test

import (
	"fmt"
	"io"
	"net/http"
	"slices"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/htmlbuilder"
)

type order struct {
	Email, Size, Country string
	Extras               []string
	Terms                bool
	Photo                *controls.Upload
	Items                []struct{ Qty int }
}

func orderForm() *form.Form[order] {
	options := []controls.Option{{Value: "a", Label: "Ay"}, {Value: "b", Label: "Bee"}, {Value: "c", Label: "Sea", Disabled: true}}
	return form.New[order]("order",
		controls.Email("email", "Email").Required().Hint("For the receipt"),
		controls.Radios("size", "Size", options...).Required(),
		controls.Select("country", "Country", options...),
		controls.CheckList("extras", "Extras", options...),
		controls.Checkbox("terms", "I accept"),
		controls.File("photo", "Photo"),
		controls.Repeat("items", "Item", controls.Integer("qty", "Quantity").Min(1)).Min(1),
		controls.Submit("save", "Order"),
	)
}

func serve[T any](f *form.Form[T], saved *T) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s, err := f.Parse(r)
		switch {
		case err != nil:
			http.Error(w, err.Error(), form.StatusOf(err))
		case s.Valid():
			*saved = s.Value()
			http.Redirect(w, r, "/thanks?id=1", http.StatusSeeOther)
		default:
			w.WriteHeader(s.Status())
			_ = s.Render(r.Context(), w)
		}
	})
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func same(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnOrderIsCorrectedAndSavedInAnyTheme(t *testing.T) {
	for name, theme := range themes() {
		t.Run("with "+name, func(t *testing.T) {
			var saved order
			page := formtest.Open(t, serve(orderForm().Theme(theme), &saved), "/")
			same(t, page.Errors())
			page.Fill("Email", "ada")
			page.Choose("Country", "Bee")
			page.Choose("Extras", "Bee", "Ay")
			page.Tick("I accept")
			page.Press("Add to “Item”")
			page.Within("Item 1").Fill("Quantity", "3")
			second := page.Within("order").Within("Item 2")
			second.Fill("Quantity", "0")
			page.Enter("Email")

			equal(t, page.Status(), 422)
			same(t, page.Errors(), page.ErrorOn("Email"), page.ErrorOn("Size"), "Item 2: "+second.ErrorOn("Quantity"))
			same(t, second.Errors(), second.ErrorOn("Quantity"))
			equal(t, page.Within("Size").ErrorOn("Ay"), page.ErrorOn("Size"))
			equal(t, page.ErrorOn("Country"), "")
			equal(t, page.Value("Email"), "ada")
			equal(t, page.Ticked("I accept"), true)
			same(t, page.Chosen("Extras"), "Ay", "Bee")
			same(t, page.Chosen("Size"))

			page.Fill("Email", "ada@example.com")
			page.Choose("Size", "Ay")
			page.Within("Extras").Untick("Ay")
			second.Fill("Quantity", "4")
			page.Attach("Photo", formtest.File{Name: "a.txt", Content: []byte("one\ntwo")})
			page.Press("Order")
			if page.Location() != "/thanks?id=1" {
				t.Fatalf("not saved: %q", page.Errors())
			}
			file, _ := saved.Photo.Open()
			content, _ := io.ReadAll(file)
			equal(t, string(content), "one\ntwo")
			saved.Photo = nil
			equal(t, fmt.Sprint(saved), "{ada@example.com a b [b] true <nil> [{3} {4}]}")
		})
	}
}

func themes() map[string]form.Theme {
	decorated := func(before, after string) func(*htmlbuilder.Builder, form.Element) {
		return func(b *htmlbuilder.Builder, e form.Element) {
			e.WriteAttrs(b.Open(e.Tag))
			e.WriteContent(b.Raw(before))
			b.Raw(after).Close(e.Tag)
		}
	}
	return map[string]form.Theme{
		"the default theme": form.DefaultTheme(),
		"no classes":        {},
		"Bootstrap":         form.BootstrapTheme(),
		"Tailwind":          form.TailwindTheme(),
		"markup of its own": {RenderLabel: decorated("", " <b>*</b>"), RenderError: decorated(`<i aria-hidden="true">!</i>`, "")},
	}
}

func TestATabKeepsCookiesAndFollowsRedirects(t *testing.T) {
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) {
		http.SetCookie(w, &http.Cookie{Name: "id", Value: "7", Secure: true})
		fmt.Fprint(w, `<form method=post><input type=hidden name=a value=1>`)
		for _, to := range []string{"303", "307", "204", "away"} {
			fmt.Fprintf(w, `<button formaction=/%s>%[1]s</button>`, to)
		}
	})
	mux.Handle("/303", http.RedirectHandler("/end", http.StatusSeeOther))
	mux.Handle("/307", http.RedirectHandler("/end", http.StatusTemporaryRedirect))
	mux.Handle("/away", http.RedirectHandler("https://pay.example/start", http.StatusSeeOther))
	mux.HandleFunc("/204", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) })
	mux.HandleFunc("/end", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Seen", fmt.Sprint([]string{r.Header.Get("Cookie"), r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")}))
		fmt.Fprint(w, r.Method, r.PostFormValue("a"))
	})
	for _, c := range []struct{ name, start, button, want string }{
		{"303 turns a POST into a GET", "/", "303", "200 /end GET [id=7  same-origin]"},
		{"307 sends the body again", "/", "307", "200 /end POST1 [id=7 https://example.com same-origin]"},
		{"plain http has no secure cookie or fetch metadata", "http://example.com", "307", "200 /end POST1 [ http://example.com ]"},
		{"another host is not visited", "/", "away", "303 https://pay.example/start  "},
	} {
		t.Run(c.name, func(t *testing.T) {
			page := formtest.Open(t, mux, c.start)
			page.Press("204")
			equal(t, page.Status(), http.StatusNoContent)
			page.Press(c.button)
			equal(t, fmt.Sprint(page.Status(), " ", page.Location(), " ", page.Body(), " ", page.Header().Get("Seen")), c.want)
		})
	}
}
