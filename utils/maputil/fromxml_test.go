package maputil_test

import (
	"strings"
	"testing"

	"github.com/formwork/formwork/utils/maputil"
)

func TestFromXML(t *testing.T) {
	for name, c := range map[string]struct {
		xml  string
		want object
	}{
		"an empty root is an empty map":      {"<r/>", object{}},
		"text is joined across markup":       {"<r><a> x<!-- c --><![CDATA[<y>]]>&#33;</a><b/></r>", object{"a": " x<y>!", "b": ""}},
		"repeats form a list":                {"<r><a>1</a><b/><a>2</a></r>", object{"a": []any{"1", "2"}, "b": ""}},
		"attributes are keys":                {`<r><p cur="EUR"> 5 </p></r>`, object{"p": object{"cur": "EUR", "_text": "5"}}},
		"prefixes keep names apart":          {`<r xmlns="u" xmlns:x="v"><a>1</a><x:a>2</x:a></r>`, object{"a": "1", "x:a": "2"}},
		"a DOCTYPE is skipped":               {`<!DOCTYPE r SYSTEM "r.dtd"><r>t</r>`, object{"_text": "t"}},
		"text typed beside a mark is kept":   {"<r><a><?maputil nil?>t</a></r>", object{"a": "t"}},
		"a child added beside items is kept": {"<r><a><?maputil items?><item/><b/></a></r>", object{"a": object{"item": "", "b": ""}}},
	} {
		t.Run(name, func(t *testing.T) {
			_, got, err := maputil.FromXML([]byte(c.xml))
			same(t, err, nil)
			same(t, got, c.want)
		})
	}
	t.Run("a refusal names its cause", func(t *testing.T) {
		for xml, want := range map[string]string{
			"":                          "no root element",
			"<r>\n<a></r>":              "line 2: <a> is closed by </r>",
			"<r><a>":                    "<a> is never closed",
			"<r/><s/>":                  "second root",
			"<r/></r>":                  "closes nothing",
			"<r/>x":                     "text outside",
			"<r>a & b</r>":              "syntax error on line 1",
			`<r id="1"><id>2</id></r>`:  `has "id" twice`,
			`<r id="1" id="2"/>`:        `has "id" twice`,
			strings.Repeat("<a>", 5000): "100 levels",

			`<!DOCTYPE r [<!ENTITY e "x">]><r>&e;</r>`: "&e;",
		} {
			_, _, err := maputil.FromXML([]byte(xml))
			mentions(t, err, want)
		}
	})
}

func FuzzFromXML(f *testing.F) {
	f.Add([]byte(`<?xml version="1.0" encoding="cp1250"?><r a="1"><?maputil list b?><b>x</b><c><?maputil items?><item/></c></r>`))
	f.Add([]byte("\xFF\xFE<\x00r\x00/\x00>\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, m, err := maputil.FromXML(data)
		if err != nil {
			return
		}
		if _, err := maputil.ToXML("root", m); err == nil {
			same(t, roundTrip(t, m), m)
		}
	})
}
