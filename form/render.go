package form

import (
	"context"
	"io"
	"strings"
	"sync"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// A renderer writes a state, or part of one. It changes nothing in the state.
type renderer struct {
	env
	s   *state
	ctx context.Context // the one given to Render, for components
	b   htmlbuilder.Builder

	frames []*frame // one for each depth of nesting, reused
	depth  int
	row    rowNames // of the latest row
	rest   bool     // leave out what has been drawn as a piece
	focus  *record  // a new row whose first control has yet to take focus
}

var renderers = sync.Pool{New: func() any { return new(renderer) }}

// Render writes the whole form, so a State is a templ component.
func (s *state) Render(ctx context.Context, w io.Writer) error {
	r := s.newRenderer(ctx, w)
	defer r.release()
	r.start()
	r.summary()
	r.nodes(&s.root, s.root.scope.top)
	r.b.Close("form")
	r.b.Fail(r.err)
	return r.b.Finish()
}

func (s *state) newRenderer(ctx context.Context, w io.Writer) *renderer {
	r, _ := renderers.Get().(*renderer)
	r.env, r.s, r.ctx, r.focus = s.env, s, ctx, s.added
	if s.detached {
		r.env = newEnv(ctx, s.config)
	}
	r.b.Reset(w)
	return r
}

// release drops every reference to the request before r is reused.
func (r *renderer) release() {
	for _, f := range r.frames {
		*f = frame{}
	}
	r.b.Reset(nil)
	*r = renderer{b: r.b, frames: r.frames}
	renderers.Put(r)
}

// start writes the form's start tag and its own hidden fields.
func (r *renderer) start() {
	b := &r.b
	b.Once(r.config.start, func() {
		r.startTag()
		// The name comes first, so that other forms can tell from the first bytes of a body.
		if !r.get || !r.anonymous {
			r.hidden(request.NameKey, r.name)
		}
	})
	if t := tokenOf(r.ctx, r.subject.Context); t != nil && !r.get {
		r.hidden(t.name, t.value)
	}
	if r.decoy {
		// Enter presses a form's first button, and that must not be one that changes rows.
		b.Open("button").Attr("type", "submit").Flag("hidden", true)
		if main := r.main; main != nil {
			if !r.namelessButton() {
				b.Attr("name", main.key).Attr("value", main.Name)
			}
			for _, a := range main.Attrs {
				if strings.HasPrefix(a.Name, "form") { // Such as formaction.
					b.Attr(a.Name, a.Value)
				}
			}
			b.Text(r.own(main.Label))
		}
		b.Close("button")
	}
}

func (r *renderer) startTag() {
	b, method := &r.b, "post"
	if r.get {
		method = "get"
	}
	class, _ := r.attrs.Get("class")
	b.Open("form").Attr("id", r.id+decl.PartID+"form").OptionalAttr("class", decl.Tokens(r.look.Form, class))
	b.Attr("method", method).OptionalAttr("action", r.action).Attr("accept-charset", "utf-8")
	if r.multipart {
		b.Attr("enctype", "multipart/form-data")
	}
	// Only the script can keep the browser from blocking on a field that does not
	// apply, so until it turns the browser's checks back on they are off.
	b.Flag("novalidate", r.noValidate || r.conditional).Flag("data-fw-validate", r.conditional && !r.noValidate)
	b.Flag("data-fw-live", r.live)
	for _, a := range r.attrs {
		if a.Name != "class" {
			b.Attr(a.Name, a.Value)
		}
	}
}

func (r *renderer) hidden(name, value string) {
	r.b.Open("input").Attr("type", "hidden").Attr("name", name).Attr("value", value)
}

// nodes writes siblings, with each run of buttons in one bar.
func (r *renderer) nodes(rec *record, nodes []*node) {
	inBar := false
	for _, n := range nodes {
		p := place{rec, n}
		if r.rest && !p.remains() {
			continue
		}
		if isButton := n.Kind == decl.Button; isButton && !inBar {
			r.openBar()
		} else if !isButton && inBar {
			r.b.Close("div")
		}
		inBar = n.Kind == decl.Button
		r.node(p)
	}
	if inBar {
		r.b.Close("div")
	}
}

func (r *renderer) openBar() {
	r.b.Once(&r.look.bar, func() { r.b.Open("div").OptionalAttr("class", r.look.Buttons) })
}

// remains reports whether Rest has anything of p to write.
func (p place) remains() bool {
	if p.data().is(drawn) || p.Kind == decl.Button && p.parent == nil {
		return false
	}
	for _, child := range p.children {
		if (place{p.rec, child}).remains() {
			return true
		}
	}
	return p.Kind != decl.Group
}

// node writes a control with all that goes around it.
func (r *renderer) node(p place) {
	f := r.enter(p)
	switch bare := p.Kind == decl.Button || p.Kind == decl.Static || p.Type == "hidden"; {
	case bare && len(p.when) == 0:
		r.control(f)
	case bare:
		r.b.Open("div")
		conditionAttrs(p, r.attr)
		r.control(f)
		r.b.Close("div")
	default:
		r.part(fieldPart, f)
	}
	r.leave()
}
