package form

import (
	"fmt"
	"io"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/render"
	"github.com/formwork/formwork/internal/submission"
)

// settings is all of a [Form]. The methods of Form and State are compiled again for
// every type of value, so they leave their work to code that is not generic.
type settings struct {
	config         submission.Config
	markup         render.Config
	trustedOrigins []string
}

func (s *settings) define(name string, t reflect.Type, cs []controls.FormControl) error {
	p, err := plan.New(name, t, cs)
	if err != nil {
		return err
	}
	s.config = submission.Config{
		Plan: p, SubmitName: p.Name, ID: p.ID,
		Location: time.UTC, Limits: submission.Limits{}.WithDefaults(p),
		Origins: new(http.CrossOriginProtection), AsFailure: asFailure,
	}
	s.markup = render.Config{Style: render.NewStyle(p, DefaultTheme().forRendering()), StartTag: new(htmlbuilder.Memo)}
	return nil
}

// copyOf makes s a changed copy of original.
func (s *settings) copyOf(original *settings, change func(*settings)) {
	*s = *original
	s.markup.StartTag = new(htmlbuilder.Memo)
	change(s)
}

// panicf reports a definition mistake in a chained call.
func (s *settings) panicf(format string, args ...any) {
	panic(fmt.Errorf("form %q: %w", s.config.Name, fmt.Errorf(format, args...)))
}

func (s *settings) setTheme(t *Theme) {
	s.markup.Style = render.NewStyle(s.config.Plan, t.forRendering())
}

func (s *settings) setLimits(l *Limits) {
	s.config.Limits = submission.Limits(*l).WithDefaults(s.config.Plan)
}

func (s *settings) setMethod(method string) {
	s.config.Get = strings.EqualFold(method, http.MethodGet)
	if !s.config.Get && !strings.EqualFold(method, http.MethodPost) {
		s.panicf("HTML forms have no method %q: use GET, or POST, which also reads PUT, PATCH and DELETE", method)
	}
	if s.config.Get && slices.ContainsFunc(s.config.Nodes, func(n *plan.Node) bool { return n.WriteOnly }) {
		s.panicf("a file or password cannot travel in a URL: use POST")
	}
	s.refuseSavingByGet()
	s.markup.Style = render.NewStyle(s.config.Plan, s.markup.Style.Theme)
}

func (s *settings) setAttr(name, value string) {
	name = strings.ToLower(name)
	if slices.Contains([]string{"id", "method", "action", "enctype", "novalidate", "accept-charset"}, name) {
		s.panicf("the attribute %q is Formwork's to write: see Action, Method and NoValidate", name)
	}
	if err := htmlbuilder.New(io.Discard).Open("form").Attr(name, value).Flush(); err != nil {
		s.panicf("%w", err)
	}
	if earlier, _ := s.markup.Attrs.Get(name); name == "class" {
		value = decl.Tokens(earlier, value)
	}
	s.markup.Attrs = s.markup.Attrs.With(name, value)
}

func (s *settings) trust(origins []string) {
	s.trustedOrigins = slices.Concat(s.trustedOrigins, origins)
	s.config.Origins = new(http.CrossOriginProtection)
	for _, origin := range s.trustedOrigins {
		if err := s.config.Origins.AddTrustedOrigin(origin); err != nil {
			s.panicf("%w: write it like https://example.com", err)
		}
	}
}
