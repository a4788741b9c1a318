package tagtest

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"time"
)

// A scalar is a type of field, with tags that suit it and texts to send for it.
type scalar struct {
	typ        reflect.Type
	tags       []string
	texts      []string
	conditions []string // values for required_if and its like
	fallback   string   // for the option default:
}

var (
	text = &scalar{
		typ: reflect.TypeFor[string](),
		tags: strings.Fields(`min=2 max=3 len=3 gt=1 lt=4 email url http_url alpha number lowercase oneof=ab_abc ne=ab eq=abc
			startswith=a excludes=c ipv4|alpha notblank handle iscolor datetime=2006-01-02 lte=2`),
		texts:      []string{"", "", "a", "ab", "abc", "abc", "ABCD", "12", "😀😀", "a@b", "ana@example.com", "é@example.com", "ftp://a.example", "#abc", "2025-06-15"},
		conditions: []string{"ab", "abc"}, fallback: "abc",
	}
	integer = &scalar{
		typ:        reflect.TypeFor[int](),
		tags:       strings.Fields("min=1 min=0 max=2 max=-1 gt=0 lt=3 len=2 ne=1 eq=2 oneof=1_2 oneof=0_2 eq=0|gt=1 lte=1"),
		texts:      []string{"", "0", "0", "1", "1", "2", "2", "3", "-1", "x"},
		conditions: []string{"0", "1", "2"}, fallback: "2",
	}
	small = &scalar{
		typ: reflect.TypeFor[uint8](), tags: strings.Fields("min=1 max=2 gt=0"),
		texts: []string{"", "0", "1", "2", "2", "255", "256", "-1"}, conditions: []string{"0", "2"}, fallback: "1",
	}
	float = &scalar{
		typ: reflect.TypeFor[float64](), tags: strings.Fields("min=0.5 max=2 gt=0 lt=2.5 ne=1"),
		texts: []string{"", "0", "0.5", "1", "2.5", "1e0", "+1", "x"}, conditions: []string{"0", "1"}, fallback: "0.5",
	}
	boolean = &scalar{
		typ: reflect.TypeFor[bool](), tags: strings.Fields("eq=true eq=false ne=false"),
		texts: []string{"on", "true", "1", "T", "false", "false", "0", "maybe"}, conditions: []string{"true", "false"},
	}
	day = &scalar{
		typ: reflect.TypeFor[time.Time](), tags: strings.Fields("gt lt"),
		texts: []string{"2001-02-03", "2999-02-03", "04/03/2001", "2001-02-03T04:05:06.7+09:00", "soon"},
	}
	converted = &scalar{typ: reflect.TypeFor[seat](), texts: []string{"12C", "1A", "1A", "31A", "C"}}

	scalars = []*scalar{text, text, text, integer, integer, integer, small, float, boolean, day, converted}
)

// A shape is how a field holds its scalar or its fields.
type shape uint8

const (
	single shape = iota
	list
	nested
	embedded
	rows
)

// A field is a generated struct field.
type field struct {
	name, key string
	shape     shape
	pointer   bool
	scalar    *scalar  // of a single or a list
	fields    []*field // of the others
	options   string   // of its schema tag
	tag       string
	typ       reflect.Type
}

// A generator makes one struct type, and requests for it.
type generator struct {
	*rand.Rand
	libraries
	count int
}

func newGenerator(seed uint64) *generator {
	r := rand.New(rand.NewPCG(seed, 0))
	return &generator{Rand: r, libraries: newLibraries(r.IntN(2) == 0, r.IntN(2) == 0)}
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

// newStruct returns a struct type and its fields. inRow is true inside a slice.
func (g *generator) newStruct(depth int, inRow bool) (reflect.Type, []*field) {
	fields := make([]*field, 1+g.IntN(4-depth))
	for i := range fields {
		fields[i] = g.newField(depth, inRow)
	}
	declared := make([]reflect.StructField, len(fields))
	for i, f := range fields {
		f.tag = g.newTag(f, fields)
		tag := fmt.Sprintf("schema:%q validate:%q", f.key+f.options, f.tag)
		if f.shape == embedded {
			tag = fmt.Sprintf("validate:%q", f.tag)
		}
		declared[i] = reflect.StructField{Name: f.name, Type: f.typ, Tag: reflect.StructTag(tag), Anonymous: f.shape == embedded}
	}
	t := reflect.StructOf(declared)
	if g.oneIn(5) {
		g.addStructLevel(t, g.oneIn(2))
	}
	return t, fields
}

func (g *generator) newField(depth int, inRow bool) *field {
	g.count++
	// No key starts another, as gorilla/schema takes a longer one for a required key.
	f := &field{name: fmt.Sprintf("F%03d", g.count), key: fmt.Sprintf("k%03d", g.count), pointer: g.oneIn(4)}
	if depth < 2 {
		f.shape = pick(g, single, single, single, single, single, list, nested, embedded, rows)
	}
	switch f.shape {
	case single:
		f.scalar = pick(g, scalars...)
		f.typ, f.options = f.scalar.typ, g.newOptions(f, inRow)
	case list:
		f.scalar, f.pointer = pick(g, text, integer, float), false
		f.typ = f.scalar.typ
	default:
		f.typ, f.fields = g.newStruct(depth+1, inRow || f.shape == rows)
	}
	if f.pointer {
		f.typ = reflect.PointerTo(f.typ)
	}
	if f.shape == list || f.shape == rows {
		f.typ = reflect.SliceOf(f.typ)
	}
	return f
}

func (g *generator) newOptions(f *field, inRow bool) string {
	switch {
	case g.oneIn(10) && !f.pointer && (f.scalar == text || f.scalar == integer || f.scalar == boolean):
		return ",required"
	case g.oneIn(8) && f.scalar.fallback != "" && !inRow:
		return ",default:" + f.scalar.fallback
	}
	return ""
}

func (g *generator) newTag(f *field, siblings []*field) string {
	var parts []string
	switch f.shape {
	case single:
		parts = g.valueTag(f, siblings)
	case nested:
		parts = []string{pick(g, "", "", "", "required", "omitempty", "omitnil", "omitzero", "structonly", "-", g.presence(f, siblings))}
	case embedded:
		parts = []string{pick(g, "", "", "", "omitempty", "-")}
	default:
		parts = []string{pick(g, "", "", "required", "omitempty", "omitnil", g.presence(f, siblings)), pick(g, "", "", "min=1", "max=2", "len=2")}
		if f.shape == list && g.oneIn(5) {
			parts = append(parts, "unique")
		}
		if !g.oneIn(5) {
			parts = append(parts, "dive")
		}
		if slices.Contains(parts, "dive") && f.shape == list {
			parts = append(parts, pick(g, "", "", "required", "omitempty"), pick(g, f.scalar.tags...))
		}
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	tag := strings.Join(parts, ",")
	return strings.NewReplacer("ab_abc", "ab abc", "1_2", "1 2", "0_2", "0 2").Replace(tag)
}

func (g *generator) valueTag(f *field, siblings []*field) []string {
	required := "required"
	if f.scalar == converted && !f.pointer && !g.requiresStructs {
		required = "" // The validator would ignore it, and a form does not.
	}
	parts := []string{pick(g, "", "", required, required, "omitempty", "omitempty", "omitnil", "omitzero", g.presence(f, siblings), g.presence(f, siblings))}
	if strings.Contains(parts[0], "_") && g.oneIn(2) {
		parts = append(parts, "omitempty")
	}
	if len(f.scalar.tags) > 0 && !g.oneIn(3) && !strings.Contains(f.options, "default") {
		parts = append(parts, pick(g, f.scalar.tags...))
	}
	switch g.IntN(8) {
	case 0:
		parts = append(parts, pick(g, "notnil", "anything", "byparent", "bytop", "byname"))
	case 1, 2:
		parts = append(parts, g.comparison(f, siblings))
	}
	return parts
}

// other returns a single-valued sibling of f that passes test, or nil.
func (g *generator) other(f *field, siblings []*field, test func(*field) bool) *field {
	others := slices.DeleteFunc(slices.Clone(siblings), func(o *field) bool { return o == f || o.shape != single || !test(o) })
	if len(others) == 0 {
		return nil
	}
	return pick(g, others...)
}

// presence returns a tag of the required and excluded families, or "".
func (g *generator) presence(f *field, siblings []*field) string {
	other := g.other(f, siblings, func(o *field) bool { return len(o.scalar.conditions) > 0 })
	if other == nil {
		return ""
	}
	family, kind := pick(g, "required_", "excluded_"), pick(g, "if", "unless", "with", "with_all", "without", "without_all")
	tag := family + kind + "=" + other.name
	if kind == "if" || kind == "unless" {
		return tag + " " + pick(g, other.scalar.conditions...)
	}
	if second := g.other(f, siblings, func(o *field) bool { return o != other }); second != nil {
		tag += " " + second.name
	}
	return tag
}

// comparison returns a tag that compares f with a sibling of its type, or "".
func (g *generator) comparison(f *field, siblings []*field) string {
	other := g.other(f, siblings, func(o *field) bool { return o.scalar == f.scalar })
	switch {
	case other == nil || f.scalar == converted:
		return ""
	case f.scalar == boolean:
		return pick(g, "eqfield=", "nefield=") + other.name
	}
	return pick(g, "eqfield=", "nefield=", "gtfield=", "ltefield=", "necsfield=", "gtecsfield=") + other.name
}
