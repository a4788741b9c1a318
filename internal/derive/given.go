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
)

// Complete returns the controls of a form that binds to container, with each form.Derived replaced
// by its controls. Under strict tags it also gives the others what their form and schema tags ask for.
func Complete(container reflect.Type, cs []controls.FormControl, tools decl.Tools) ([]controls.FormControl, error) {
	d, err := newDeriver(tools)
	if err != nil {
		return nil, err
	}
	return d.complete(cs, container, site{strict: tools.Strict})
}

// complete is [Complete] for the controls that bind to one struct or map. It leaves the mistakes of the others to package plan.
func (d *deriver) complete(cs []controls.FormControl, container reflect.Type, at site) (done []controls.FormControl, err error) {
	for _, c := range cs {
		declared := Declaration(c)
		switch {
		case declared != nil && declared.Tagging.Names != nil:
			derived, err := d.deriveNamed(declared.Tagging.Names, container, at)
			if err != nil {
				return nil, fmt.Errorf("form.Derived: %w", err)
			}
			done = append(done, derived...)
			continue
		case declared == nil, declared.Tagging.Derived, declared.Unbound, !d.followsKeys && !holdsDerived(declared):
		case declared.IsGroup() && declared.Name == "":
			c, err = d.completeChildren(c, container, at)
		case declared.IsField() || declared.IsContainer():
			if f, missing := d.lookUp(container, declared.Name, at); missing == nil {
				c, err = d.completeField(c, f)
			}
		}
		if err != nil {
			return nil, err
		}
		done = append(done, c)
	}
	return done, nil
}

func holdsDerived(c *decl.Control) bool {
	return c != nil && (c.Tagging.Names != nil || slices.ContainsFunc(childrenOf(c), func(child controls.FormControl) bool {
		return holdsDerived(Declaration(child))
	}))
}

// lookUp returns the field, or the entry of a map, that a control called name binds to.
func (d *deriver) lookUp(container reflect.Type, name string, at site) (structField, error) {
	slot, err := bind.Find(container, name)
	if err != nil {
		return structField{}, err
	}
	if slot.InMap() {
		return structField{StructField: reflect.StructField{Type: slot.Type}, site: at, name: name, level: new(tags.Level)}, nil
	}
	return d.describe(container, slot.Field, name, at), nil
}

// completeField completes the application's control for f, and those inside it.
func (d *deriver) completeField(c controls.FormControl, f structField) (controls.FormControl, error) {
	declared := Declaration(c)
	if d.followsKeys && len(f.options) > 0 {
		c = redeclare(c, func(c *decl.Control) { d.followKeyOptions(c, &f) })
	}
	inner, at := f.Type, f.groupSite()
	switch {
	case declared.IsRepeat():
		rows, ok := bind.Rows(f.Type)
		if !ok {
			return c, nil
		}
		var level *tags.Level
		at, level = f.rowSite()
		inner = rows.Elem()
		at = at.inside(inner, level)
		at.unchecked = f.unchecked || f.level.SkipFields || level.SkipFields || d.tools.Strict && f.level.Items == nil
	case !declared.IsGroup():
		return c, nil
	}
	container, ok := bind.Container(inner)
	if !ok {
		return c, nil
	}
	return d.completeChildren(c, container, at)
}

func (d *deriver) completeChildren(c controls.FormControl, container reflect.Type, at site) (controls.FormControl, error) {
	children, err := d.complete(childrenOf(Declaration(c)), container, at)
	return redeclare(c, func(c *decl.Control) {
		c.Controls = make([]any, len(children))
		for i, child := range children {
			c.Controls[i] = child
		}
	}), err
}

// deriveNamed returns the controls for form.Derived. Names such as "address.city" make one group of those that start alike.
func (d *deriver) deriveNamed(names []string, container reflect.Type, at site) (cs []controls.FormControl, err error) {
	switch {
	case len(names) == 0:
		return nil, errors.New("it names no field: give it the names of those that users may set")
	case container.Kind() != reflect.Struct:
		return nil, fmt.Errorf("it needs a struct, not %s: declare the controls", container)
	}
	at.strict, at.named = true, true
	outer, inner := splitNames(names, container)
	fields := make([]structField, len(outer))
	for i, name := range outer {
		if fields[i], err = d.lookUp(container, name, at); err != nil {
			return nil, fmt.Errorf("%q: %w", name, err)
		}
	}
	for _, f := range fields {
		f.siblings = fields
		c, err := d.derivation(f, inner[f.name]).control()
		if err != nil {
			return nil, fmt.Errorf("field %s: %w", f.Name, err)
		}
		cs = append(cs, c)
	}
	return cs, nil
}

// splitNames returns the names of container's own fields in order, and for each the names given inside it.
func splitNames(names []string, container reflect.Type) (outer []string, inner map[string][]string) {
	inner = map[string][]string{}
	for _, name := range names {
		first, rest, isNested := strings.Cut(name, ".")
		if _, err := bind.Find(container, name); err == nil || !isNested {
			outer = append(outer, name)
			continue
		}
		if inner[first] == nil {
			outer = append(outer, first)
		}
		inner[first] = append(inner[first], rest)
	}
	return outer, inner
}
