package tagtest

import (
	"maps"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// newBody returns a request for fields. It steers clear of the differences that are pinned, and of no others.
func (g *generator) newBody(fields []*field, prefix string) url.Values {
	body := url.Values{}
	for _, f := range fields {
		key := prefix + f.key
		switch f.shape {
		case single:
			if text, isSent := g.newText(f); isSent {
				body.Set(key, text)
			}
		case list:
			if items := g.newItems(f); len(items) > 0 {
				body[key] = items
			}
		case embedded:
			maps.Copy(body, g.newBody(f.fields, prefix))
		case nested:
			inner := g.newBody(f.fields, key+".")
			if !f.pointer || entersSomething(inner) && !g.oneIn(3) { // Blanks alone leave a pointer nil.
				maps.Copy(body, inner)
			}
		case rows:
			for i, n := 0, g.IntN(3); i < n; i++ {
				row := g.newBody(f.fields, key+"."+strconv.Itoa(i)+".")
				if len(row) == 0 {
					break // An index with no keys is no row.
				}
				maps.Copy(body, row)
			}
		}
	}
	return body
}

func (g *generator) newText(f *field) (text string, isSent bool) {
	text = pick(g, f.scalar.texts...)
	switch {
	case f.pointer && f.scalar == boolean:
		return text, true // An unticked box is false, not nil.
	case f.pointer && text == "":
		return "", false // A blank is nil, not a pointer to zero.
	case strings.Contains(f.options, "default") && (text == "" || text == "0"):
		return "", false // A default does not replace what was sent.
	}
	return text, !g.oneIn(5)
}

// newItems returns distinct items, as several choices are a set. A blank is no item.
func (g *generator) newItems(f *field) (items []string) {
	for range g.IntN(4) {
		if item := pick(g, f.scalar.texts...); item != "" && !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	if len(items) > 0 && f.scalar != text && g.oneIn(2) {
		return []string{strings.Join(items, ",")}
	}
	return items
}

func entersSomething(body url.Values) bool {
	for _, texts := range body {
		if !slices.Contains([]string{"", "false", "0"}, texts[0]) {
			return true
		}
	}
	return false
}

// roughen changes parts of v into what a database may hold and no form would have bound.
func (g *generator) roughen(v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		if g.oneIn(6) {
			v.SetString(pick(g, " ", " ab", "a\nb", "😀😀😀", "data:,a"))
		}
	case reflect.Pointer:
		switch roll := g.IntN(6); {
		case roll == 0:
			v.SetZero()
		case roll == 1:
			v.Set(reflect.New(v.Type().Elem()))
		case !v.IsNil():
			g.roughen(v.Elem())
		}
	case reflect.Slice:
		if g.oneIn(6) {
			v.Set(reflect.MakeSlice(v.Type(), 0, 0))
		}
		for i := range v.Len() {
			g.roughen(v.Index(i))
		}
	case reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				g.roughen(field)
			}
		}
	}
}
