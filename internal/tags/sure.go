package tags

import (
	"cmp"
	"context"
	"math"
	"reflect"
	"slices"
	"strconv"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/pattern"
)

// Most values pass their tags, and the validator is slow to say so: many of its tags run a regular
// expression, or read their parameter each time. So the usual way to pass is recognised here.
// Only the validator refuses anything.

// usualTexts has, for built-in terms, a pattern of texts that pass. It need not match all that do.
var usualTexts = map[string]func() *pattern.Pattern{
	"alpha":       lazyPattern(`[A-Za-z]+`),
	"alphanum":    lazyPattern(`[A-Za-z0-9]+`),
	"ascii":       lazyPattern(`[ -~]+`),
	"printascii":  lazyPattern(`[ -~]+`),
	"number":      lazyPattern(`\d+`),
	"numeric":     lazyPattern(`-?\d+(\.\d+)?`),
	"hexadecimal": lazyPattern(`[\dA-Fa-f]+`),
	"hexcolor":    lazyPattern(`#([\dA-Fa-f]{3}){1,2}`),
	"e164":        lazyPattern(`\+[1-9]\d{7,14}`),
	"email":       lazyPattern(`[A-Za-z\d]+([._+\-][A-Za-z\d]+)*@(` + label + `\.)+[A-Za-z]{2,}`),
	"url":         usualURL,
	"http_url":    usualURL,
	"semver":      lazyPattern(`((0|[1-9]\d*)\.){2}(0|[1-9]\d*)`),
	"md5":         lazyPattern(`[\da-f]{32}`),
	"sha256":      lazyPattern(`[\da-f]{64}`),
	"ulid":        lazyPattern(`[0-7][\dA-HJKMNP-TV-Z]{25}`),
	"uuid":        lazyPattern(uuidOfVersion(`[1-8]`)),
	"uuid3":       lazyPattern(uuidOfVersion(`3`)),
	"uuid4":       lazyPattern(uuidOfVersion(`4`)),
	"uuid5":       lazyPattern(uuidOfVersion(`5`)),
}

// label is a part of a domain name.
const label = `[A-Za-z\d]+(-[A-Za-z\d]+)*`

var usualURL = lazyPattern(`https?://` + label + `(\.` + label + `)*(/[\w.~\/\-]*)?`)

func uuidOfVersion(version string) string {
	return `[\da-f]{8}-[\da-f]{4}-` + version + `[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}`
}

func lazyPattern(source string) func() *pattern.Pattern {
	return sync.OnceValue(func() *pattern.Pattern {
		p, err := pattern.Compile(source)
		if err != nil {
			panic(err) // A test compiles each.
		}
		return p
	})
}

// A sureTest reports whether a value, which is behind no pointer, passes a term. False says nothing.
type sureTest func(value, parent reflect.Value) bool

var stringType = reflect.TypeFor[string]()

// sureTestOf returns the test for a built-in term on values of type own, or nil.
func (e *Engine) sureTestOf(t *term, own reflect.Type) sureTest {
	switch usual := usualTexts[t.Text]; {
	case t.custom, e.opaque(own):
		return nil
	case t.presence != nil && !t.presence.excludes:
		return func(value, _ reflect.Value) bool { return !value.IsZero() }
	case t.Text == "eq=true" && own.Kind() == reflect.Bool:
		return func(value, _ reflect.Value) bool { return value.Bool() }
	case t.Name == "oneof":
		return oneOfTest(t.Words(), own)
	case comparesWithSibling(t, own):
		return comparisonTest(comparison(t.Name), t.others[0])
	case usual != nil && own == stringType:
		return patternTest(usual())
	}
	return boundTest(t.Term, own)
}

// comparesWithSibling reports whether t is eqfield or the like, and names a field of type own beside its
// own. On the way to one that lies deeper, the validator may convert a struct.
func comparesWithSibling(t *term, own reflect.Type) bool {
	return t.Name == comparison(t.Name)+"field" && t.others[0].typ == own && len(t.others[0].index) == 1
}

func patternTest(usual *pattern.Pattern) sureTest {
	return func(value, _ reflect.Value) bool {
		matches, _ := usual.Match(value.String(), 0) // Only a pattern that backtracks needs time.
		return matches
	}
}

// passingOrders has, for each comparison and bound, the results of cmp.Compare that pass it.
var passingOrders = map[string][]int{
	"eq": {0}, "ne": {-1, 1}, "len": {0},
	"gt": {1}, "gte": {0, 1}, "min": {0, 1},
	"lt": {-1}, "lte": {-1, 0}, "max": {-1, 0},
}

// comparisonTest is for operator, such as "gte", between two fields of one type. It may return nil.
func comparisonTest(operator string, field reference) sureTest {
	var compare func(a, b reflect.Value) int
	switch t := field.typ; {
	case t.Kind() == reflect.String && (operator == "eq" || operator == "ne"): // The others go by length.
		compare = func(a, b reflect.Value) int { return cmp.Compare(a.String(), b.String()) }
	case reflect.Zero(t).CanInt():
		compare = func(a, b reflect.Value) int { return cmp.Compare(a.Int(), b.Int()) }
	case t == timeType:
		compare = func(a, b reflect.Value) int { return timeIn(a).Compare(timeIn(b)) }
	default:
		return nil
	}
	orders := passingOrders[operator]
	return func(value, parent reflect.Value) bool {
		other := bind.Peek(field.value(parent))
		return other.IsValid() && other.Type() == field.typ && slices.Contains(orders, compare(value, other))
	}
}

func timeIn(v reflect.Value) time.Time {
	when, _ := reflect.TypeAssert[time.Time](v)
	return when
}

func oneOfTest(words []string, own reflect.Type) sureTest {
	switch {
	case own.Kind() == reflect.String:
		return func(value, _ reflect.Value) bool { return slices.Contains(words, value.String()) }
	case reflect.Zero(own).CanInt():
		return func(value, _ reflect.Value) bool { return slices.Contains(words, strconv.FormatInt(value.Int(), 10)) }
	}
	return nil
}

// plainLimit leaves out the spellings that the validator reads in another base, and the integers that a float64 would round.
var plainLimit = lazyPattern(`-?(0|[1-9]\d{0,14})(\.\d+)?`)

// boundTest returns nil unless t is len or a bound, on a number, text or slice.
func boundTest(t Term, own reflect.Type) sureTest {
	measure, orders := measureOf(own), passingOrders[t.Name]
	if side, _ := Bound(t.Name); side == "" && t.Name != "len" || measure == nil {
		return nil
	}
	if isPlain, _ := plainLimit().Match(t.Param, 0); !isPlain {
		return nil
	}
	limit, _ := strconv.ParseFloat(t.Param, 64) // The pattern admits only numbers.
	return func(value, _ reflect.Value) bool {
		size := measure(value)
		return !math.IsNaN(size) && slices.Contains(orders, cmp.Compare(size, limit))
	}
}

// measureOf returns what the validator compares with a bound for a t, or nil.
func measureOf(t reflect.Type) func(reflect.Value) float64 {
	switch zero := reflect.Zero(t); {
	case t.Kind() == reflect.String:
		return func(v reflect.Value) float64 { return float64(utf8.RuneCountInString(v.String())) }
	case t.Kind() == reflect.Slice:
		return func(v reflect.Value) float64 { return float64(v.Len()) }
	case t.Kind() == reflect.Float64:
		return reflect.Value.Float
	case zero.CanInt() && t != reflect.TypeFor[time.Duration]():
		return func(v reflect.Value) float64 { return float64(v.Int()) }
	case zero.CanUint():
		return func(v reflect.Value) float64 { return float64(v.Uint()) }
	}
	return nil
}

// surelyPasses reports whether value passes t, without asking the validator. False says nothing.
func (t *term) surelyPasses(value, parent reflect.Value) bool {
	return t.sure != nil && value.Type() == t.typ && t.sure(value, parent)
}

// SurelyPasses reports whether the validator passes v, a field of parent, under c's own level and its items'.
// It does not look inside a struct. False says nothing.
func (c *Check) SurelyPasses(v, parent reflect.Value) bool {
	value := bind.Peek(v)
	mayHaveTags := value.Kind() == reflect.Struct && value.Type() != timeType && c.control.Kind.IsField()
	isInInterface := v.Kind() == reflect.Interface // There the validator counts a zero as a value.
	if !value.IsValid() || value.Type() != c.plainType || mayHaveTags || isInInterface {
		return false
	}
	if !c.partsSurelyPass(c.own, v, parent) || !c.partsSurelyPass(c.cross, v, parent) {
		return false
	}
	if c.items == nil {
		return true
	}
	for i := range value.Len() {
		if !c.items.SurelyPasses(value.Index(i), parent) {
			return false
		}
	}
	return true
}

func (c *Check) partsSurelyPass(parts []part, v, parent reflect.Value) bool {
	for i := range parts {
		p := &parts[i]
		if !c.engine.Omits(p.Omit, v) && !p.terms[0].surelyPasses(bind.Peek(v), parent) && !p.passesAlone(v, parent) {
			return false
		}
	}
	return true
}

// passesAlone asks the validator about one part. Built-in terms see only the field and
// its parent, so it answers as it would for the whole value. A struct it would look into instead.
func (p *part) passesAlone(v, parent reflect.Value) bool {
	needsMore := func(t term) bool { return t.custom || t.runner != p.terms[0].runner }
	if slices.ContainsFunc(p.terms, needsMore) || bind.Peek(v).Kind() == reflect.Struct {
		return false
	}
	refusal, err := run(context.Background(), p.terms[0].runner, v.Interface(), pass(parent), p.Text)
	return refusal == nil && err == nil
}
