// Package derive makes controls from a struct's fields and tags, and takes the
// settings out from among a form's controls. It runs once, before package plan.
package derive

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/tags"
	"github.com/formwork/formwork/utils/strutil"
)

// A deriver makes controls from a struct's fields.
type deriver struct {
	tools  decl.Tools
	engine *tags.Engine
	given  []controls.FormControl
	placed []bool         // of given
	within []reflect.Type // the structs being derived
}

// A site is where in the form a field is.
type site struct {
	path string // of the group or list, with a dot
	// optional is true in a group that may be left empty, so that nothing in it is required outright.
	optional bool
	// unchecked is true where the validator would not look.
	unchecked bool
}

func (s site) inside(level *tags.Level) site {
	s.optional, s.unchecked = s.optional || level.Omit, s.unchecked || level.SkipFields
	return s
}

// Controls returns a control for each tagged field of t, with cs in the place of their namesakes or else at the end.
func Controls(t reflect.Type, cs []controls.FormControl) ([]controls.FormControl, error) {
	container, _ := bind.Container(t)
	if container.Kind() != reflect.Struct {
		return nil, fmt.Errorf("FromStruct needs a struct, not %s: use New", t)
	}
	d := &deriver{given: cs, placed: make([]bool, len(cs))}
	d.tools, _ = SplitSettings(cs)
	var err error
	if d.engine, err = tags.NewEngine(d.tools.Validator); err != nil {
		return nil, fmt.Errorf("UseValidator: %w", err)
	}
	all, err := d.fields(container, site{})
	for i, c := range cs {
		if !d.placed[i] {
			all = append(all, c)
		}
	}
	return all, err
}

// fields returns the controls for a struct's tagged fields, and for those promoted into it.
func (d *deriver) fields(t reflect.Type, at site) (cs []controls.FormControl, err error) {
	if slices.Contains(d.within, t) {
		return nil, fmt.Errorf("%s contains itself, so its form would have no end: remove the field's tag, or pass a control for it", t)
	}
	d.within = append(d.within, t)
	defer func() { d.within = d.within[:len(d.within)-1] }()

	found := false
	for _, visible := range reflect.VisibleFields(t) {
		f, ok := d.read(t, visible, at)
		if !ok {
			continue
		}
		found = true
		if given, replaced := d.replacement(at.path, f.name); replaced {
			cs = append(cs, given...)
			continue
		}
		c, err := d.control(f)
		if err != nil {
			return nil, fmt.Errorf("field %s: %w", visible.Name, err)
		}
		cs = append(cs, c)
	}
	if !found && at.path == "" {
		return nil, fmt.Errorf("%s has no field with a form or schema tag: tag those that users may set", t)
	} else if !found {
		return nil, errors.New(t.String() + " has no field with a form or schema tag: tag its fields, or register a converter and pass UseDecoder")
	}
	return cs, nil
}

// A structField is a field that gets a control.
type structField struct {
	reflect.StructField
	site
	parent      reflect.Type
	name, label string
	options     []string // of its form and schema tags
	level       *tags.Level
}

func keyTagged(f reflect.StructField) bool {
	return f.Tag.Get("form") != "" || f.Tag.Get("schema") != ""
}

// read reports whether f, a visible field of t, gets a control.
func (d *deriver) read(t reflect.Type, f reflect.StructField, at site) (structField, bool) {
	name := bind.TagName(f)
	if !keyTagged(f) || name == "-" || !f.IsExported() || f.Anonymous && name == "" {
		return structField{}, false
	}
	if name == "" {
		name = f.Name
	}
	if slot, err := bind.Find(t, name); err == nil && len(slot.Field.Index) < len(f.Index) {
		return structField{}, false // An outer field has taken its name.
	}
	for _, i := range f.Index[:len(f.Index)-1] {
		embedded := t.Field(i)
		if bind.TagName(embedded) == "-" || bind.TagName(embedded) != "" && embedded.IsExported() {
			return structField{}, false // It is left out, or is a group.
		}
		at = at.inside(d.levelOf(t, embedded, at))
		t, _ = bind.Container(embedded.Type)
	}
	field := structField{StructField: f, site: at, parent: t, name: name, label: tags.Label(f), level: d.levelOf(t, f, at)}
	for _, key := range []string{"form", "schema"} {
		field.options = append(field.options, strings.Split(f.Tag.Get(key), ",")[1:]...)
	}
	return field, true
}

// levelOf returns f's validate tag. It is empty for a bad one, which New goes on to report.
func (d *deriver) levelOf(parent reflect.Type, f reflect.StructField, at site) *tags.Level {
	level, err := d.engine.Parse(d.engine.TagOf(parent, f))
	if err != nil || at.unchecked {
		return new(tags.Level)
	}
	return level
}

// replacement returns what was given for the field called name: nothing more, if its Fieldset is already placed.
func (d *deriver) replacement(path, name string) (cs []controls.FormControl, replaced bool) {
	for i, c := range d.given {
		declared := Declaration(c)
		if !covers(declared, strutil.FoldName(path+name), path == "") {
			continue
		}
		if d.placed[i] && declared.Name == "" {
			return nil, true
		} else if d.placed[i] {
			continue
		}
		if d.placed[i] = true; path != "" {
			c = redeclare(c, func(c *decl.Control) { c.Name = name })
		}
		return []controls.FormControl{c}, true
	}
	return nil, false
}

// covers reports whether c stands for the field with a folded name.
func covers(c *decl.Control, folded string, top bool) bool {
	switch {
	case c == nil, c.IsButton(), c.IsStatic():
		return false
	case c.Name != "":
		return strutil.FoldName(c.Name) == folded
	}
	return top && slices.ContainsFunc(c.Controls, func(child any) bool {
		control, _ := child.(controls.FormControl)
		return covers(Declaration(control), folded, top)
	})
}
