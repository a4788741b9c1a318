package tagtest

import (
	"net/http"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/derive"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/render"
	"github.com/formwork/formwork/internal/submission"
)

// A dynamicForm is a form for a type that is made at run time, which no type parameter can name.
type dynamicForm struct {
	config submission.Config
	markup render.Config
}

func fromStruct(t *testing.T, typ reflect.Type, cs ...controls.FormControl) *dynamicForm {
	t.Helper()
	all, err := derive.Controls(typ, cs)
	if err != nil {
		t.Fatalf("%v\n%s", err, typ)
	}
	return newForm(t, typ, all)
}

func newForm(t *testing.T, typ reflect.Type, cs []controls.FormControl) *dynamicForm {
	t.Helper()
	p, err := plan.New("f", typ, append(cs, controls.Submit("save", "Save")))
	if err != nil {
		t.Fatalf("%v\n%s", err, typ)
	}
	return &dynamicForm{
		submission.Config{
			Plan: p, SubmitName: p.Name, ID: p.ID, Location: time.UTC,
			Limits: submission.Limits{}.WithDefaults(p), Origins: new(http.CrossOriginProtection),
			AsFailure: func(error) *decl.Failure { return nil },
		},
		render.Config{Style: render.NewStyle(p, render.Theme{}), StartTag: new(htmlbuilder.Memo)},
	}
}

func (f *dynamicForm) start(t *testing.T, value reflect.Value) *render.Form {
	state := &render.Form{Config: &f.markup}
	state.Submission.Start(t.Context(), &f.config, value)
	return state
}

// A style is a way to give a form strict tags.
type style struct {
	name  string
	build func(t *testing.T, g *generator, typ reflect.Type, fields []*field) *dynamicForm
}

var styles = []style{
	{"FromStruct", func(t *testing.T, g *generator, typ reflect.Type, _ []*field) *dynamicForm {
		return fromStruct(t, typ, g.settings(true)...)
	}},
	{"Derived", func(t *testing.T, g *generator, typ reflect.Type, fields []*field) *dynamicForm {
		return newForm(t, typ, append(g.settings(false), form.Derived(keysOf(fields)...)))
	}},
	{"New", func(t *testing.T, g *generator, typ reflect.Type, fields []*field) *dynamicForm {
		if strings.Contains(outline(fields, ""), `bool ",required"`) {
			return nil // A required Checkbox must be ticked.
		}
		return newForm(t, typ, append(g.settings(true), declare(fields)...))
	}},
}

func keysOf(fields []*field) (keys []string) {
	for _, f := range fields {
		if f.shape == embedded {
			keys = append(keys, keysOf(f.fields)...)
		} else {
			keys = append(keys, f.key)
		}
	}
	return keys
}

// declare returns controls with no rules, as a developer would write them for fields.
func declare(fields []*field) (cs []controls.FormControl) {
	for _, f := range fields {
		switch f.shape {
		case single:
			cs = append(cs, controlFor(f.scalar, f.key))
		case list:
			cs = append(cs, controls.Repeat(f.key, f.name, controlFor(f.scalar, "value")))
		case nested:
			cs = append(cs, controls.Group(f.key, f.name, declare(f.fields)...))
		case embedded:
			cs = append(cs, controls.Fieldset(f.name, declare(f.fields)...))
		case rows:
			cs = append(cs, controls.Repeat(f.key, f.name, declare(f.fields)...))
		}
	}
	return cs
}

func controlFor(s *scalar, key string) controls.FormControl {
	switch s {
	case integer, small:
		return controls.Integer(key, key)
	case float:
		return controls.Number(key, key)
	case boolean:
		return controls.Checkbox(key, key)
	case day:
		return controls.Date(key, key)
	}
	return controls.Text(key, key)
}
