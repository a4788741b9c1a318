package tagtest

import (
	"net/http"
	"reflect"
	"testing"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/derive"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/render"
	"github.com/formwork/formwork/internal/submission"
)

// A dynamicForm is form.FromStruct for a type that is made at run time, which no type parameter can name.
type dynamicForm struct {
	config submission.Config
	markup render.Config
}

func fromStruct(t *testing.T, typ reflect.Type, cs ...controls.FormControl) *dynamicForm {
	t.Helper()
	all, err := derive.Controls(typ, append(cs, controls.Submit("save", "Save")))
	if err != nil {
		t.Fatalf("%v\n%s", err, typ)
	}
	p, err := plan.New("f", typ, all)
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

func (f *dynamicForm) start(t *testing.T) *render.Form {
	state := &render.Form{Config: &f.markup}
	state.Submission.Start(t.Context(), &f.config)
	return state
}
