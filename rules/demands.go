package rules

import (
	"sync"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/pattern"
)

// demanding returns the rule with what a schema can say of it.
func (r Rule) demanding(demands ...decl.Demand) Rule {
	return r.demandingOf(func(*decl.Checks, *decl.Rule) []decl.Demand { return demands })
}

// demandingOf is demanding for what depends on the control, or is costly to work out.
func (r Rule) demandingOf(demands func(c *decl.Checks, r *decl.Rule) []decl.Demand) Rule {
	return r.with(func(r *decl.Rule) { r.Demands = demands })
}

// outline returns the demand that a text match expr, as all that pass some format do.
func outline(expr string) func(*decl.Checks, *decl.Rule) []decl.Demand {
	demands := sync.OnceValue(func() []decl.Demand {
		p, err := pattern.Compile(expr)
		if err != nil {
			panic(err) // Each expr is a constant.
		}
		return []decl.Demand{decl.Match{Pattern: p}}
	})
	return func(*decl.Checks, *decl.Rule) []decl.Demand { return demands() }
}

const (
	dnsLabel = `[a-zA-Z0-9](?:[a-zA-Z0-9\-]{0,61}[a-zA-Z0-9])?`
	// URL parsers drop tabs and line ends wherever they stand.
	orWithTabs = `|[\s\S]*[\t\n\r][\s\S]*`
)

var (
	emailOutline  = outline("[a-zA-Z0-9.!#$%&'*+\\/=?^_`\\{\\|\\}~\\-]+@" + dnsLabel + `(?:\.` + dnsLabel + `)*`)
	webOutline    = outline(` *[hH][tT][tT][pP][sS]?:[\/\\]*(?:[^\/\\?#]*@)?[^\/\\?#@ ]+(?:[\/\\?#][\s\S]*| *)` + orWithTabs)
	schemeOutline = outline(` *[a-zA-Z][a-zA-Z0-9+.\-]*:[\s\S]*` + orWithTabs)
	colorOutline  = outline(`#[0-9a-fA-F]{6}`)
)

// wholeMinorUnits is what the format of an amount of money asks. An integer field needs no telling.
func wholeMinorUnits(c *decl.Checks, _ *decl.Rule) []decl.Demand {
	if money := c.Control.Money; money != nil && !money.InMinorUnits {
		return []decl.Demand{decl.OnStep{Step: decl.Limit{Text: money.Smallest()}}}
	}
	return nil
}
