package rules

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/opaque"
	"github.com/formwork/formwork/internal/tags"
)

// Tag makes a rule of a go-playground/validator tag, such as "e164", "ipv4|ipv6"
// or "dive,uuid". It also knows "iban". form.UseValidator adds an application's
// own validations, which get the request's context.
//
// The tag checks the control's natural value: a string, int64, float64, bool or
// time.Time, or a slice for several. A tag that is unknown, does not fit that
// type or names another field is a definition mistake. "required" means
// [Required]; only the server checks the rest. A blank skips the tag and a typed
// 0 does not, as for a pointer: write omitzero to let 0 through.
//
// Its code is that of the rule with the same meaning, such as "minlength" or
// "email", and otherwise the name of the tag that failed.
//
// The validator remembers every tag for good, so never build one from a request.
func Tag(tag string) Rule {
	if tag == "" {
		return mistake(errors.New("the tag is empty: give one, such as e164"))
	}
	return stacking("tag", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		test, err := prepareTag(c, r, tag)
		if err != nil {
			return nil, fmt.Errorf("bad tag %q: %w", tag, err)
		}
		return test, nil
	}).demandingOf(func(c *decl.Checks, _ *decl.Rule) []decl.Demand {
		check, _ := compileTag(c, tag) // Prepare has compiled it.
		item := bind.Natural(c)
		if c.Control.IsList() {
			item = item.Elem()
		}
		return check.Demands(item)
	})
}

func compileTag(c *decl.Checks, tag string) (*tags.Check, error) {
	engine, err := tags.NewEngine(c.Tools.Validator)
	if err != nil {
		return nil, err
	}
	level, err := engine.Parse(tag)
	if err != nil {
		return nil, err
	}
	return engine.Compile(level, tags.Target{Type: bind.Natural(c), Control: c.Control})
}

func prepareTag(c *decl.Checks, r *decl.Rule, tag string) (decl.Test, error) {
	if !c.Control.Kind.IsField() {
		return nil, errors.New("it checks one field: for a group or rows, put it in the struct's validate tag")
	}
	natural := bind.Natural(c)
	converter, err := bind.For(natural, c)
	if err != nil {
		return nil, err
	}
	check, err := compileTag(c, tag)
	if err != nil {
		return nil, err
	}
	if check.Required() && c.Required == nil {
		required := *opaque.Open(Required())
		required.Side, required.Template = r.Side, r.Template
		if test, _ := required.Prepare(c, &required); r.Side != decl.Browser { // It fits every field.
			c.Required = test
		}
	}
	return func(s *decl.Subject) error {
		value := reflect.New(natural).Elem()
		if failure := converter.Set(value, s.Value, s.Location); failure != nil {
			return failure
		}
		err := check.Own(tags.Input{Context: s.Context, Value: value.Addr(), Filled: true}) // As a pointer, its 0 is a value.
		if failure, ok := errors.AsType[*decl.Failure](err); ok {
			failure.Template = r.Template // Each failure of a check is made afresh.
		}
		return err
	}, nil
}
