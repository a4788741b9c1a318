//go:build browser

package paritytest

import (
	"regexp"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

// line returns one of the controls that take any line of text as it is.
func (g generator) line(rs ...rules.Rule) controls.FormControl {
	return pick[controls.FormControl](g,
		controls.Text(key, label).KeepSpaces().Rule(rs...), controls.Search(key, label).KeepSpaces().Rule(rs...),
		controls.Tel(key, label).KeepSpaces().Rule(rs...), controls.Password(key, label).Rule(rs...))
}

func (g generator) length() subject {
	least := 1 + g.IntN(6)
	most := least + g.IntN(4)
	limits := []rules.Rule{g.maybe(rules.MinLength(least)), g.maybe(rules.MaxLength(most))}
	letters := []string{"a", "Z", "7", "é", "e\u0301", "語", "😀", "🇧🇷", "❤️", " "}
	s := subject{family: "length", control: g.line(limits...), typed: true}
	if g.oneIn(3) {
		s.control, letters = controls.TextArea(key, label).Rule(limits...), append(letters, "\n", "\n")
		if g.oneIn(2) {
			s.control, s.alsoAllows = controls.TextArea(key, label).Required().Rule(limits...), notBlankLooking
		}
	}
	s.values = several(5, func() string { return g.join(g.IntN(most+2), letters...) })
	return s
}

func (g generator) password() subject {
	classes := []rules.CharClass{rules.Lower, rules.Upper, rules.Digit, rules.Symbol}
	g.Shuffle(len(classes), func(i, j int) { classes[i], classes[j] = classes[j], classes[i] })
	length := 3 + g.IntN(6)
	letters := []string{"a", "ж", "Q", "É", "7", "٤", "!", " ", "😀", "語"}
	return subject{
		family: "password", typed: true,
		control: controls.Password(key, label).Rule(rules.Password(length, classes[:g.IntN(5)]...),
			g.maybe(rules.Required()), g.maybe(rules.Pattern(`(?!.*(.)\1\1).*`))),
		values: several(4, func() string { return g.join(length-2+g.IntN(6), letters...) }),
	}
}

func (g generator) email() subject {
	address := func() string {
		return pick(g, "kim", "kim", "k.l+x", "o'neill", ".", "josé", "a b", "") + pick(g, "@", "@", "@", "@", "@", "@@", "") +
			pick(g, "example.com", "example.com", "a", "bücher.example", "a-.example", "a_b.example", "example.com.", strings.Repeat("x", 63+g.IntN(2)))
	}
	c := controls.Email(key, label).Rule(g.maybe(rules.Required()), g.maybe(rules.Pattern(`[\w.+-]+@[a-z0-9.-]+`)))
	s := subject{family: "email", control: c, typed: g.oneIn(3)}
	value := address
	if g.oneIn(3) {
		s.control, s.typed = c.Multiple(), false
		value = func() string { return address() + pick(g, ",", " , ", ";", ",,") + pick(g, "b@example.org", address()) }
	} else if s.typed {
		s.control = c.MinLength(8 + g.IntN(8)).MaxLength(16 + g.IntN(8))
	}
	s.values = several(6, func() string { return pick(g, "", "", " ") + value() + pick(g, "", "", " ") })
	return s
}

var webAddress = regexp.MustCompile(`(?i)^(https?:/*[^ /]+(/.*)?)?$`)

func (g generator) url() subject {
	c := controls.URL(key, label).Rule(g.maybe(rules.Required()), g.maybe(rules.Pattern(`(?i)https?://[^/]+/?.*`)))
	s := subject{family: "url", control: c.AnyScheme()}
	if g.oneIn(2) {
		s.control, s.alsoAllows = c, webAddress.MatchString
	}
	s.values = several(8, func() string {
		return pick(g, "https://", "https://", "https://", "HTTP://", "http:", "ftp://", "app://", "mailto:", "//", "") +
			pick(g, "example.com", "example.com", "u:p@example.com", "bücher.example", "a b.example", "192.0.2.1", "192.0.2.256", "[2001:db8::1]", "[::", "a%zz") +
			pick(g, "", "", "", ":8080", ":65536") + pick(g, "", "/", "/a b?q=ü#%")
	})
	return s
}

func (g generator) oneOf() subject {
	word := func() string {
		return g.join(1+g.IntN(3), strings.Split(`a B é 😀 . * + ? ( ) [ ] { } | \ ^ $ - / & " < ,`, " ")...)
	}
	words := several(1+g.IntN(4), word)
	return subject{
		family: "one of", control: g.line(rules.OneOf(words...)),
		values: append(several(3, word), words[0], words[len(words)-1], words[0]+words[0], strings.ToUpper(words[0])),
	}
}

// An atom is a piece of a pattern, with a text that it matches and some that are close.
type atom struct {
	source, match string
	near          []string
}

func (g generator) atom() atom {
	a := func(source, match string, near ...string) atom { return atom{source, match, near} }
	return pick(g,
		// As browsers read them.
		a(`\d`, "7", "٤"), a(`\w`, "_", "é", "\u212a"), a(`\s`, "\u00a0", "\u3000", "\u200b", "\ufeff"), a(`\S`, "語", "\u3000"),
		a(`.`, "😀", "\u2028"), a(`\p{L}`, "ж", "𠮷", "7"), a(`\P{Lu}`, "a", "É"), a(`[\w--\d]`, "a", "1"),
		a(`[\p{L}&&\p{ASCII}]`, "z", "é"), a(`[\q{ch|ll}a]`, "ch", "c", "ll"), a(`(?:x|yz)`, "yz", "y", "x"),
		a(`(?i:[kß])`, "K", "\u212a", "ẞ", "s"), a(`\p{RGI_Emoji}`, "🇧🇷", "😀", "7"), a(`["<&']`, `"`, "&", ">"),
		// With backtracking.
		a(`(?:(?!a)\w)`, "b", "a"), a(`(?:.(?<=\d))`, "1", "x"), a(`(?:\b.)`, "a", "-"),
		// Rewritten, as browsers would ignore them.
		a(`[a-zA-Z0-9_-]`, "-", "_", "."), a(`[\w.-]`, ".", "-", ","), a(`[\w-.]`, "-", "/"), a(`[+-]`, "+", ",", "-"), a(`[^/]`, "é", "/"),
		a(`[0-9()+ ]`, "(", " ", "*"), a(`[M|F]`, "|", "X"), a(`[!@#$%^&*()]`, "&", "a"), a(`\-`, "-", `\`), a(`\@`, "@", "a"), a(`[a&&]`, "&", "b"),
		// Translated from Go.
		a(`\pL`, "é", "1"), a(`\p{Greek}`, "λ", "l"), a(`\x{e9}`, "é", "É"), a(`(?:\Q1+\E)`, "1+", "11"), a(`(?:(?i)é)`, "É", "e"),
	)
}

// expression returns a pattern, and a source of values that match it or nearly do.
func (g generator) expression() (source string, value func() string) {
	type piece struct {
		atom
		least, most int
	}
	pieces := make([]piece, 1+g.IntN(3))
	for i := range pieces {
		n := g.IntN(6)
		pieces[i] = piece{g.atom(), []int{1, 1, 0, 1, 0, 2}[n], []int{1, 1, 1, 3, 2, 3}[n]}
		source += pieces[i].source + []string{"", "", "?", "+", "*?", "{2,3}"}[n]
	}
	copies := 1
	switch g.IntN(10) {
	case 0:
		source, copies = "("+source+`)\1`, 2
	case 1:
		source, copies = "(?P<x>"+source+`)\k<x>`, 2
	case 2:
		source = pick(g, "(?i)", "(?s)", "^", "q|") + source
	case 3:
		source = `\A` + source + `\z`
	}
	return source, func() string {
		var text string
		for _, p := range pieces {
			for range p.least + g.IntN(p.most-p.least+1) + pick(g, 0, 0, 0, 0, 0, 0, 1, -1) {
				text += pick(g, p.match, p.match, p.match, pick(g, p.near...))
			}
		}
		return strings.Repeat(text, copies)
	}
}

func (g generator) pattern() subject {
	source, value := g.expression()
	return subject{family: "pattern", control: g.line(rules.Pattern(source)), values: several(8, value)}
}

func (g generator) patterns() subject {
	source, value := g.expression()
	rs := []rules.Rule{rules.Pattern(source)}
	for range 1 + g.IntN(2) {
		rs = append(rs, pick(g, rules.Pattern(`.{2,5}`), rules.Pattern(`[^-]*|-.*`), rules.Pattern(`(?!(?<x>.)\k<x>).*`),
			rules.Pattern(`(.).*\1|.`), rules.Pattern(`.*`+g.atom().source+`.*|.{1,3}`), pick(g, rules.Slug(), rules.Digits())))
	}
	g.Shuffle(len(rs), func(i, j int) { rs[i], rs[j] = rs[j], rs[i] })
	return subject{family: "several patterns", control: g.line(rs...), values: several(8, value)}
}
