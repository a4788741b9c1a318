package tags

import (
	"reflect"
	"sync"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/pattern"
)

// Most values pass their tags, and the validator is slow to say so: many of its tags run a regular
// expression. So the usual way to pass is recognised here. Only the validator refuses anything.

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
	"semver":      lazyPattern(`((0|[1-9]\d*)\.){2}(0|[1-9]\d*)`),
	"md5":         lazyPattern(`[\da-f]{32}`),
	"sha256":      lazyPattern(`[\da-f]{64}`),
	"ulid":        lazyPattern(`[0-7][\dA-HJKMNP-TV-Z]{25}`),
	"uuid":        lazyPattern(uuidOfVersion(`[1-8]`)),
	"uuid3":       lazyPattern(uuidOfVersion(`3`)),
	"uuid4":       lazyPattern(uuidOfVersion(`4`)),
	"uuid5":       lazyPattern(uuidOfVersion(`5`)),
}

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

// surePattern returns the pattern of the usual texts for a built-in term, or nil.
func surePattern(t Term) *pattern.Pattern {
	if usual := usualTexts[t.Text]; usual != nil {
		return usual()
	}
	return nil
}

var stringType = reflect.TypeFor[string]()

// surelyPasses reports whether value passes t, without asking the validator. False says nothing.
func (t *term) surelyPasses(value, parent reflect.Value) bool {
	switch {
	case !t.seesStrings || value.Type() != stringType:
		return false
	case t.sure != nil:
		matches, _ := t.sure.Match(value.String(), 0) // Only a pattern that backtracks needs time.
		return matches
	case t.Name == "eqfield" && len(t.others) > 0 && t.others[0].typ == stringType:
		other := bind.Peek(t.others[0].value(parent))
		return other.IsValid() && other.Type() == stringType && other.String() == value.String()
	}
	return false
}
