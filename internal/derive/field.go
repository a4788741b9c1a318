package derive

import (
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/tags"
)

// A site is where in the form a field is.
type site struct {
	path   string // of the group or list, with a dot
	strict bool
	// named is true inside a field that form.Derived names, whose own fields need no tags.
	named bool
	// optional is true in a group that may be left empty, so that nothing in it is required outright.
	optional bool
	// omitted is true in a struct that the validator skips while it is zero.
	omitted bool
	// unchecked is true where the validator would not look.
	unchecked bool
	// indirect is true in a row or behind a pointer, where gorilla/schema does not look for required keys.
	indirect bool
}

// inside returns the site of the fields of a t, whose validate tag is level.
func (s site) inside(t reflect.Type, level *tags.Level) site {
	omits := level.Omit > tags.OmitNil || level.Omit == tags.OmitNil && (!s.strict || t.Kind() == reflect.Pointer)
	s.optional = s.optional || omits
	s.omitted = s.omitted || skipsZero(level.Omit, t)
	s.unchecked = s.unchecked || level.SkipFields
	return s
}

// skipsZero reports whether omit lets a t that holds 0 or "" skip its tags.
func skipsZero(omit tags.Omit, t reflect.Type) bool {
	return omit == tags.OmitZero || omit == tags.OmitEmpty && t.Kind() != reflect.Pointer && t.Kind() != reflect.Interface
}

// A structField is a field that gets a control.
type structField struct {
	reflect.StructField
	site
	parent      reflect.Type
	name, label string
	options     []string // of its form and schema tags
	level       *tags.Level
	siblings    []structField // those that get controls with it
}

// groupSite returns the site of the fields inside f, a struct or map.
func (f *structField) groupSite() site {
	at := f.inside(f.Type, f.level)
	at.path += f.name + "."
	if f.Type.Kind() == reflect.Pointer {
		at.optional, at.indirect = at.optional || !f.level.Requires(), true
	}
	return at
}

// rowSite returns the site of what is in a row of f, a slice, and the tag for the row itself.
func (f *structField) rowSite() (site, *tags.Level) {
	at := site{path: f.path + f.name + ".", strict: f.strict, named: f.named, indirect: true, unchecked: f.unchecked || f.level.SkipFields}
	level := f.level.Items
	if level == nil {
		level, at.unchecked = new(tags.Level), at.unchecked || f.strict // The validator enters rows only through dive.
	}
	return at, level
}

func hasKeyTag(f reflect.StructField) bool {
	return f.Tag.Get("form") != "" || f.Tag.Get("schema") != ""
}

// offeredFields returns the fields of t that get controls: those with a form or schema tag. Inside
// a field that form.Derived names, a struct with no such tags offers all that it exports.
func (d *deriver) offeredFields(t reflect.Type, at site) (fields []structField) {
	visible := reflect.VisibleFields(t)
	offersAll := at.named && !slices.ContainsFunc(visible, func(f reflect.StructField) bool { return hasKeyTag(f) && bind.TagName(f) != "-" })
	for _, f := range visible {
		name := bind.TagName(f)
		if name == "-" || !f.IsExported() || f.Anonymous && name == "" || !hasKeyTag(f) && !offersAll {
			continue
		}
		if name == "" {
			name = f.Name
		}
		if !isShadowed(t, f, name) && isPromoted(t, f) {
			fields = append(fields, d.describe(t, f, name, at))
		}
	}
	return fields
}

// isShadowed reports whether an outer field of t has taken f's name.
func isShadowed(t reflect.Type, f reflect.StructField, name string) bool {
	slot, err := bind.Find(t, name)
	return err == nil && len(slot.Field.Index) < len(f.Index)
}

// isPromoted reports false for a field of an embedded struct that is left out, or is a group of its own.
func isPromoted(t reflect.Type, f reflect.StructField) bool {
	for depth := 1; depth < len(f.Index); depth++ {
		embedded := t.FieldByIndex(f.Index[:depth])
		if name := bind.TagName(embedded); name == "-" || name != "" && embedded.IsExported() {
			return false
		}
	}
	return true
}

// describe reads the tags of f, a field of t or of a struct embedded in it, whose control is called name.
func (d *deriver) describe(t reflect.Type, f reflect.StructField, name string, at site) structField {
	for _, i := range f.Index[:len(f.Index)-1] {
		embedded := t.Field(i)
		at = at.inside(embedded.Type, d.levelOf(t, embedded, at))
		t, _ = bind.Container(embedded.Type)
	}
	field := structField{StructField: f, site: at, parent: t, name: name, label: tags.Label(f), level: d.levelOf(t, f, at)}
	for _, key := range []string{"form", "schema"} {
		field.options = append(field.options, strings.Split(f.Tag.Get(key), ",")[1:]...)
	}
	return field
}

// levelOf returns f's validate tag. It is empty for a bad one, which package plan goes on to report.
func (d *deriver) levelOf(parent reflect.Type, f reflect.StructField, at site) *tags.Level {
	level, err := d.engine.Parse(d.engine.TagOf(parent, f))
	if err != nil || at.unchecked {
		return new(tags.Level)
	}
	return level
}
