package tagtest

import (
	"fmt"
	"net/url"
	"reflect"
	"time"

	"github.com/go-playground/validator/v10"
	"github.com/go-playground/validator/v10/non-standard/validators"
	"github.com/gorilla/schema"
)

// A seat is written like 12C, and is read by a converter.
type seat struct {
	Row    int `validate:"max=30"`
	Letter rune
}

func (s seat) String() string { return fmt.Sprintf("%d%c", s.Row, s.Letter) }

// libraries are an application's decoder and validator.
type libraries struct {
	decoder   *schema.Decoder
	validator *validator.Validate
	// requiresStructs is the validator's option of that name.
	requiresStructs bool
}

func newLibraries(requiresStructs, renamesFields bool) libraries {
	l := libraries{decoder: schema.NewDecoder(), validator: validator.New(), requiresStructs: requiresStructs}
	if requiresStructs {
		l.validator = validator.New(validator.WithRequiredStructEnabled())
	}
	if renamesFields {
		l.validator.RegisterTagNameFunc(func(f reflect.StructField) string { return "json" + f.Name })
	}
	l.registerConverters()
	l.registerValidations()
	return l
}

func (l libraries) registerConverters() {
	l.decoder.RegisterConverter(seat{}, func(text string) reflect.Value {
		var s seat
		if _, err := fmt.Sscanf(text, "%d%c", &s.Row, &s.Letter); err != nil {
			return reflect.Value{}
		}
		return reflect.ValueOf(s)
	})
	l.decoder.RegisterConverter(time.Time{}, func(text string) reflect.Value {
		for _, layout := range []string{time.DateOnly, "02/01/2006", time.RFC3339} {
			if when, err := time.Parse(layout, text); err == nil {
				return reflect.ValueOf(when)
			}
		}
		return reflect.Value{}
	})
}

func (l libraries) registerValidations() {
	register := func(name string, runsOnNil bool, fn validator.Func) {
		if err := l.validator.RegisterValidation(name, fn, runsOnNil); err != nil {
			panic(err)
		}
	}
	register("notblank", false, validators.NotBlank)
	register("notnil", true, func(fl validator.FieldLevel) bool { return fl.Field().Kind() != reflect.Pointer })
	register("anything", true, func(validator.FieldLevel) bool { return true })
	register("byparent", false, func(fl validator.FieldLevel) bool { return fl.Parent().Field(0).IsZero() || !fl.Field().IsZero() })
	register("bytop", false, func(fl validator.FieldLevel) bool { return fl.Top().Field(0).IsZero() || !fl.Field().IsZero() })
	register("byname", false, func(fl validator.FieldLevel) bool { return fl.FieldName() != "" && !fl.Field().IsZero() })
	// These replace built-in tags that would otherwise become a control or a rule.
	register("http_url", false, func(fl validator.FieldLevel) bool { return len(fl.Field().String()) < 4 })
	register("lte", false, func(fl validator.FieldLevel) bool { return !fl.Field().IsZero() })
	l.validator.RegisterAlias("handle", "required,min=2,alpha")
}

// addStructLevel makes t refuse a value whose first field is set and whose last is not.
func (l libraries) addStructLevel(t reflect.Type, blamesField bool) {
	l.validator.RegisterStructValidation(func(sl validator.StructLevel) {
		last := t.NumField() - 1
		if current := sl.Current(); current.Field(0).IsZero() || !current.Field(last).IsZero() {
			return
		}
		if name := t.Field(last).Name; blamesField {
			sl.ReportError(nil, name, name, "pair", "")
		} else {
			sl.ReportError(nil, "", "", "pair", "")
		}
	}, reflect.Zero(t).Interface())
}

// A verdict is what the libraries say of a request.
type verdict uint8

const (
	accepted verdict = iota
	refused
	panicked
)

// handle does what a handler built on the libraries does.
func (l libraries) handle(t reflect.Type, body url.Values) (value reflect.Value, v verdict, err error) {
	value = reflect.New(t).Elem()
	if v, err = verdictOf(func() error { return l.decoder.Decode(value.Addr().Interface(), body) }); v == accepted {
		v, err = l.validate(value)
	}
	return value, v, err
}

func (l libraries) validate(value reflect.Value) (verdict, error) {
	return verdictOf(func() error { return l.validator.Struct(value.Interface()) })
}

func verdictOf(step func() error) (v verdict, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			v, err = panicked, fmt.Errorf("%v", cause)
		}
	}()
	if err := step(); err != nil {
		return refused, err
	}
	return accepted, nil
}
