package rules

import (
	"fmt"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/pattern"
)

var timedOut = decl.Fail("timeout")

// Pattern needs the whole value, or each of several addresses, to match a
// regular expression in the browser's syntax. Several patterns all hold.
//
// An everyday pattern that browsers would silently ignore, such as [\w.-]+, is
// rendered in a form that they enforce; one that cannot mean the same on both
// sides is a definition mistake. Matching takes linear time unless the pattern
// has lookaround or backreferences, and then running out of time is an error
// with the code "timeout". Its own code is "pattern".
func Pattern(expr string) Rule { return patternRule(expr, "pattern") }

// Slug needs lower-case ASCII letters and digits, in words joined by single
// hyphens. Its code is "pattern".
func Slug() Rule { return patternRule(`[a-z0-9]+(?:-[a-z0-9]+)*`, "pattern.slug") }

// Digits needs the digits 0 to 9 only, and keeps leading zeros. Its code is "pattern".
func Digits() Rule { return patternRule(`[0-9]+`, "pattern.digits") }

func patternRule(expr, messageID string) Rule {
	p, err := pattern.Compile(expr)
	if err != nil {
		return mistake(fmt.Errorf("bad pattern `%s`: %w", expr, err))
	}
	return stacking("pattern", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needText(c, r); err != nil {
			return nil, err
		}
		tellPattern(c, r, p)
		failure := r.Fail(messageID)
		return func(s *decl.Subject) error {
			if !c.Control.Multiple {
				return match(s, p, s.Value.Text, failure)
			}
			for _, address := range s.Value.List() {
				if err := match(s, p, address, failure); err != nil {
					return err
				}
			}
			return nil
		}, nil
	}).demanding(decl.Match{Pattern: p, Shown: true})
}

// tellPattern adds p to the control's one pattern attribute.
func tellPattern(c *decl.Checks, r *decl.Rule, p *pattern.Pattern) {
	if r.Side != decl.Server {
		c.Patterns = append(c.Patterns, p)
		c.Tell(r, "pattern", pattern.JoinHTML(c.Patterns...))
	}
}

func match(s *decl.Subject, p *pattern.Pattern, text string, mismatch *decl.Failure) error {
	if !p.Linear() {
		if s.PatternTime <= 0 {
			return timedOut
		}
		start := time.Now()
		defer func() { s.PatternTime -= time.Since(start) }()
	}
	switch ok, err := p.Match(text, s.PatternTime); {
	case err != nil:
		return timedOut
	case !ok:
		return mismatch
	}
	return nil
}
