// Package derive makes controls from a struct's fields and tags, and takes the
// settings out from among a form's controls. It runs once, before package plan.
package derive

import (
	"fmt"
	"reflect"
	"slices"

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
	// followsKeys is true where the options of form and schema tags hold for the application's own controls too.
	followsKeys bool

	given  []controls.FormControl // that may replace derived ones
	placed []bool                 // of given
	within []reflect.Type         // the structs being derived
}

func newDeriver(tools decl.Tools) (*deriver, error) {
	engine, err := tags.NewEngine(tools.Validator)
	if err != nil {
		return nil, fmt.Errorf("UseValidator: %w", err)
	}
	if err := bind.CheckDecoder(tools.Decoder); err != nil {
		return nil, fmt.Errorf("UseDecoder: %w", err)
	}
	return &deriver{tools: tools, engine: engine, followsKeys: tools.Strict}, nil
}

// Controls returns a control for each tagged field of t, with cs in the place of their namesakes or else at the end.
func Controls(t reflect.Type, cs []controls.FormControl) ([]controls.FormControl, error) {
	container, _ := bind.Container(t)
	if container.Kind() != reflect.Struct {
		return nil, fmt.Errorf("FromStruct needs a struct, not %s: use New", t)
	}
	tools, _ := SplitSettings(cs)
	d, err := newDeriver(tools)
	if err != nil {
		return nil, err
	}
	top := site{strict: tools.Strict}
	d.followsKeys = true
	if cs, err = d.complete(cs, container, top); err != nil {
		return nil, err
	}
	d.given, d.placed = cs, make([]bool, len(cs))
	all, err := d.fields(container, top)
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

	fields := d.offeredFields(t, at)
	switch {
	case len(fields) == 0 && at.path == "":
		return nil, fmt.Errorf("%s has no field with a form or schema tag: tag those that users may set", t)
	case len(fields) == 0:
		return nil, fmt.Errorf("%s has no field with a form or schema tag: tag its fields, or register a converter and pass UseDecoder", t)
	}
	for _, f := range fields {
		f.siblings = fields
		made, err := d.controlOrReplacement(f)
		if err != nil {
			return nil, fmt.Errorf("field %s: %w", f.Name, err)
		}
		cs = append(cs, made...)
	}
	return cs, nil
}

// controlOrReplacement returns what was given for f, or else derives its control.
// It returns nothing for a field whose Fieldset is already placed.
func (d *deriver) controlOrReplacement(f structField) ([]controls.FormControl, error) {
	folded := strutil.FoldName(f.path + f.name)
	for i, c := range d.given {
		declared := Declaration(c)
		switch {
		case !standsFor(declared, folded, f.path == ""):
			continue
		case d.placed[i] && declared.Name == "":
			return nil, nil
		case d.placed[i]:
			continue
		}
		d.placed[i] = true
		if f.path == "" {
			return []controls.FormControl{c}, nil
		}
		c, err := d.completeField(redeclare(c, func(c *decl.Control) { c.Name = f.name }), f)
		return []controls.FormControl{c}, err
	}
	c, err := d.control(f)
	return []controls.FormControl{c}, err
}

// standsFor reports whether c is the control for the field with a folded name, or at the top a Fieldset that holds it.
func standsFor(c *decl.Control, folded string, top bool) bool {
	switch {
	case c == nil, c.IsButton(), c.IsStatic():
		return false
	case c.Name != "":
		return strutil.FoldName(c.Name) == folded
	}
	return top && slices.ContainsFunc(childrenOf(c), func(child controls.FormControl) bool { return standsFor(Declaration(child), folded, top) })
}
