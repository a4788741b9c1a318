package tags

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/utils/strutil"
)

// A reference is a field that a tag names.
type reference struct {
	id    int // of its control; negative for none
	label string
	index []int // in the parent
	// typ is the type that tags check. It is nil for a path such as Items[0].Qty or
	// an unexported field, which the validator then finds in the parent itself.
	typ  reflect.Type
	name string // in the holder
	// condition is a tag that fails on "" when the field has the value, or any value, that a presence term asks about.
	condition string
	// misread reports that the validator by itself would get the field wrong, or panic on it.
	misread bool
}

// A holder shows the validator another field without its sql.Null.
type holder struct{ Other any }

func holderOf(v reflect.Value) any {
	if !v.IsValid() {
		return &holder{(*string)(nil)} // What required_if calls nil.
	}
	return &holder{v.Interface()}
}

// holder returns the struct in which the validator finds the field under r.name.
func (r *reference) holder(e *Engine, parent reflect.Value) any {
	if r.typ == nil {
		return pass(parent)
	}
	value, _ := e.checked(r.value(parent))
	return holderOf(value)
}

func (r *reference) value(parent reflect.Value) reflect.Value {
	field, _ := parent.FieldByIndexErr(r.index) // The zero Value behind a nil pointer.
	return field
}

var errNoParent = errors.New("it needs another field, which a rule cannot see: " +
	"move it to the struct's validate tag, or use rules.EqualTo, RequiredWhen or Form.Check")

// refer finds the field at a path such as Billing.City in the target's parent.
func (e *Engine) refer(path string, target Target) (reference, error) {
	if target.Parent == nil {
		return reference{}, errNoParent
	}
	r := reference{id: -1, name: path}
	t, direct := target.Parent, true
	fields, _, indexed := strings.Cut(path, "[")
	for name := range strings.SplitSeq(fields, ".") {
		if t.Kind() == reflect.Pointer {
			t = t.Elem()
		}
		var f reflect.StructField
		found := false
		if t.Kind() == reflect.Struct {
			f, found = t.FieldByName(name)
		}
		if !found {
			return r, fmt.Errorf("%s has no field %q: write the field's Go name", t, name)
		}
		r.index, r.label, t, direct = append(r.index, f.Index...), Label(f), f.Type, direct && f.IsExported()
	}
	if id, label := target.Refer(r.index); id >= 0 {
		r.id, r.label = id, label
	}
	if direct && !indexed {
		r.typ, r.name, r.misread = e.Checked(t), "Other", e.wraps(t)
	}
	return r, nil
}

// Label returns f's label tag, or else its name in words: "First name" for FirstName, "User ID" for UserID.
func Label(f reflect.StructField) string {
	if label, ok := f.Tag.Lookup("label"); ok && label != "" {
		return label
	}
	words := NameWords(f.Name)
	for i, w := range words {
		if len(w) > 1 && strings.Contains(f.Name, strings.ToUpper(w)) {
			words[i] = strings.ToUpper(w)
		}
	}
	return strutil.Capitalize(strings.Join(words, " "))
}

// NameWords splits a Go name or a key into lower-case words.
func NameWords(name string) []string {
	return strings.FieldsFunc(strings.ToLower(strutil.CamelToSnake(name)), func(r rune) bool { return strings.ContainsRune("_-. ", r) })
}

// A presence is a term about whether the field is filled in, not about its value.
type presence struct {
	// excludes is true when the field must be blank, and false when it must be filled in.
	excludes bool
	// The term is in force when any or all of its conditions give the answer want.
	all, want bool
	pairs     bool // its conditions are a field and a value, and not only a field
}

// presenceOf returns nil for a tag outside the required and excluded families.
func presenceOf(name string) *presence {
	switch name {
	case "required", "isdefault":
		return &presence{excludes: name == "isdefault", all: true}
	case "skip_unless": // The validator gives it the meaning of required_if.
		name = "required_if"
	}
	family, condition, _ := strings.Cut(name, "_")
	p := &presence{excludes: family == "excluded"}
	switch condition {
	case "if", "unless":
		p.all, p.want, p.pairs = true, condition == "if", true
	case "with", "with_all", "without", "without_all":
		p.all, p.want = strings.HasSuffix(condition, "_all"), !strings.HasPrefix(condition, "without")
	default:
		return nil
	}
	if family != "required" && family != "excluded" {
		return nil
	}
	return p
}

func (e *Engine) conditions(t Term, p *presence, target Target) (others []reference, err error) {
	words := t.Words()
	switch {
	case t.Name == "required", t.Name == "isdefault":
		return nil, nil
	case target.Parent == nil:
		return nil, errNoParent
	case p.pairs && (len(words) == 0 || len(words)%2 != 0):
		return nil, fmt.Errorf("it needs a value after each field: write it like %s=Kind company", t.Name)
	case len(words) == 0:
		return nil, fmt.Errorf("it names no field: write it like %s=Email", t.Name)
	}
	size := 1
	if p.pairs {
		size = 2
	}
	for condition := range slices.Chunk(words, size) {
		other, err := e.refer(condition[0], target)
		if err != nil {
			return nil, err
		}
		if !p.pairs {
			// A holder would hide whether the field is a pointer, which decides if its 0 is a value.
			other.typ, other.condition = nil, "required_with="+condition[0]
			other.misread = false // NULL is the zero struct.
		} else if other.condition, err = e.valueCondition(other, condition[1]); err != nil {
			return nil, err
		}
		other.misread = other.misread || p.pairs && panicsOnPair(t, other, condition[1], others)
		others = append(others, other)
	}
	return others, nil
}

// panicsOnPair reports whether the validator panics on a field and value: nil
// beside a number, or a field that required_if has named earlier.
func panicsOnPair(t Term, other reference, value string, earlier []reference) bool {
	repeated := slices.ContainsFunc(earlier, func(r reference) bool { return slices.Equal(r.index, other.index) })
	return t.Name == "required_if" && repeated || value == "nil" && other.typ != nil && isNumber(other.typ)
}

// valueCondition returns the tag that fails on "" when other has value.
func (e *Engine) valueCondition(other reference, value string) (string, error) {
	tag := "required_if=" + other.name + " '" + strings.NewReplacer(",", "0x2C", "|", "0x7C").Replace(value) + "'"
	switch {
	case other.typ == nil || e.opaque(other.typ):
		return tag, nil
	case value == "nil" && other.typ.Kind() != reflect.String:
		return "required_without=" + other.name, nil // Beside a number, the validator would panic on reading nil.
	}
	if _, err := run(context.Background(), standard(), "", holderOf(sample(other.typ)), tag); err != nil {
		return "", fmt.Errorf("%q is not a value of a %s: correct it", value, other.typ)
	}
	return tag, nil
}
