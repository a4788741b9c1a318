// Package ucd holds the Unicode facts that a browser's regular expressions
// use: the properties behind \p{...}, and simple case folding.
//
// Package unicode will not do: it follows an older version of the standard and
// lacks script extensions, emoji and most derived properties. The tables here
// are Chromium's own answers, recorded by generate.mjs. They are unpacked on
// first use, so a program whose patterns need none pays nothing at start-up.
//
// [Lookup] gives a property as a [Set], and [CloseCase] widens a set to match
// in any case.
package ucd

import (
	"compress/gzip"
	_ "embed" // for the tables
	"io"
	"strconv"
	"strings"
	"sync"
)

// packed is described at the top of generate.mjs.
//
//go:embed tables.gz
var packed string

// rows maps each name in the tables to its encoded value.
var rows = sync.OnceValue(func() map[string]string {
	var text strings.Builder
	z, err := gzip.NewReader(strings.NewReader(packed))
	if err == nil {
		_, err = io.Copy(&text, z)
	}
	if err != nil {
		panic("ucd: the embedded tables are damaged: " + err.Error())
	}
	m := make(map[string]string)
	for line := range strings.SplitSeq(text.String(), "\n") {
		names, value, _ := strings.Cut(line, "\t")
		for name := range strings.FieldsSeq(names) {
			m[name] = value
		}
	}
	return m
})

// Property is what one \p{...} matches.
type Property struct {
	Chars   Set
	Strings []string // sequences of several code points; only emoji properties have any
}

// Lookup returns the property that JavaScript writes as \p{name}, such as "Lu",
// "Script=Greek" or "RGI_Emoji". As there, the spelling must be exact.
func Lookup(name string) (Property, bool) {
	key := rowName(name)
	row, ok := rows()[key]
	if !ok || strings.HasPrefix(key, "#") {
		if row, ok = rows()["gc="+name]; !ok {
			return Property{}, false
		}
	}
	chars, sequences, _ := strings.Cut(row, "\t")
	p := Property{Strings: strings.Fields(sequences)}
	var next rune
	for steps := numbers(chars); len(steps) >= 2; steps = steps[2:] {
		lo := next + steps[0]
		next = lo + steps[1]
		p.Chars = append(p.Chars, Range{lo, next - 1})
	}
	return p, true
}

// Respell returns JavaScript's spelling of a property name as other dialects
// write it: in any case, with spaces or hyphens, or as a bare script name.
func Respell(name string) (string, bool) {
	loose := strings.NewReplacer(" ", "", "_", "", "-", "")
	want := loose.Replace(rowName(name))
	for _, kind := range []struct{ row, written string }{{"", ""}, {"gc=", ""}, {"sc=", "Script="}} {
		best := ""
		for key := range rows() {
			rest, ok := strings.CutPrefix(key, kind.row)
			if ok && key[0] != '#' && strings.EqualFold(loose.Replace(rest), want) && (best == "" || rest < best) {
				best = rest
			}
		}
		if best != "" {
			return kind.written + best, true
		}
	}
	return "", false
}

// rowName shortens the part of name before "=", as the tables do.
func rowName(name string) string {
	switch kind, value, _ := strings.Cut(name, "="); kind {
	case "General_Category":
		return "gc=" + value
	case "Script":
		return "sc=" + value
	case "Script_Extensions":
		return "scx=" + value
	}
	return name
}

func numbers(list string) []rune {
	var out []rune
	for field := range strings.FieldsSeq(list) {
		n, _ := strconv.ParseInt(field, 36, 32) // generated, and read whole by the tests
		out = append(out, rune(n))
	}
	return out
}
