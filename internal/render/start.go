package render

import (
	"context"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// start writes the form's start tag and its own hidden fields.
func (r *renderer) start() {
	memo := r.config.StartTag
	if r.IsInstance() {
		memo = nil // Most are rendered once.
	}
	r.b.Once(memo, func() {
		r.startTag()
		// The name comes first, so that other forms can tell from the first bytes of a body.
		if !r.Get || !r.AlwaysSendsAKey || r.IsInstance() || r.HasPages() {
			r.hidden(request.NameKey, r.SubmitName)
		}
		if r.Get {
			r.actionQuery()
		}
	})
	if t := tokenOf(r.ctx, r.Context()); t != nil && !r.Get {
		r.hidden(t.name, t.value)
	}
	if r.IdentifiesSubmissions {
		r.hidden(plan.NonceKey, r.sub.Nonce())
	}
	if r.MergesEdits && r.sub.HasStoredValue() {
		r.hidden(plan.BaseKey, r.sub.Fingerprints(&r.Env))
	}
	r.editableList()
	r.omittedList()
	r.journeyFields()
	if r.NeedsDefaultButton || r.HasPages() {
		r.defaultButton()
	}
}

func (r *renderer) startTag() {
	b, config, method := &r.b, r.config, "post"
	if r.Get {
		method = "get"
	}
	class, _ := config.Attrs.Get("class")
	b.Open("form").Attr("id", r.ID+decl.PartID+"form").OptionalAttr("class", decl.Tokens(r.style.Form, class))
	b.Attr("method", method).OptionalAttr("action", config.Action).Attr("accept-charset", "utf-8")
	if r.HasFiles {
		b.Attr("enctype", "multipart/form-data")
	}
	// Only the script can keep the browser from blocking on a field that does not
	// apply, so until it turns the browser's checks back on they are off.
	b.Flag("novalidate", config.NoValidate || r.HasConditions)
	b.Flag("data-fw-validate", r.HasConditions && !config.NoValidate)
	b.Flag("data-fw-pickers", r.HasFileConditions || r.HasFiles && r.MergesEdits) // The script must say which hold a file.
	b.Flag("data-fw-live", config.Live)
	for _, a := range config.Attrs {
		if a.Name != "class" {
			b.Attr(a.Name, a.Value)
		}
	}
}

// defaultButton writes a hidden copy of the main button. Enter presses a form's
// first button, and that must not be one that changes rows.
func (r *renderer) defaultButton() {
	b := &r.b
	b.Open("button").Attr("type", "submit").Flag("hidden", true)
	if r.page.hasNext {
		r.enterValue("next")
		r.finishContinueButton()
		return
	}
	if main := r.mainButton(); main != nil {
		if !r.HasNamelessButton() {
			b.Attr("name", main.Key)
			r.enterValue(main.Name)
		}
		for _, a := range main.Attrs {
			if strings.HasPrefix(a.Name, "form") { // Such as formaction.
				b.Attr(a.Name, a.Value)
			}
		}
		b.Text(r.Own(main.Label))
	}
	b.Close("button")
}

// mainButton returns the button that Enter presses: the first on this page that can be, or nil.
func (r *renderer) mainButton() *plan.Node {
	if !r.HasAccessRules && !r.HasPages() {
		return r.MainButton
	}
	for _, n := range r.RootScope.Pressable {
		if n.CanBeMainButton() && r.isOnPage(r.sub.Root.Field(n)) {
			return n
		}
	}
	return nil
}

type tokenKey struct{}

type token struct{ name, value string }

// WithToken returns a context in which every POST form renders a hidden field.
func WithToken(ctx context.Context, name, value string) context.Context {
	return context.WithValue(ctx, tokenKey{}, &token{name, value})
}

// tokenOf returns the token in the first of contexts that has one, or nil.
func tokenOf(contexts ...context.Context) *token {
	for _, ctx := range contexts {
		if t, ok := ctx.Value(tokenKey{}).(*token); ok {
			return t
		}
	}
	return nil
}
