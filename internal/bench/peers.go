package bench

import (
	"context"
	"errors"
	"net/url"
	"reflect"
	"regexp"
	"strings"
	"time"

	playground "github.com/go-playground/form/v4"
	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"
)

// taggedSignup is Signup as the peers need it declared.
type taggedSignup struct {
	Name      string    `schema:"name" form:"name" validate:"required,max=100"`
	Email     string    `schema:"email" form:"email" validate:"required,email"`
	Password  string    `schema:"password" form:"password" validate:"required,min=8"`
	Confirm   string    `schema:"confirm" form:"confirm" validate:"eqfield=Password"`
	Age       int       `schema:"age" form:"age" validate:"omitempty,min=18,max=120"`
	Website   string    `schema:"website" form:"website" validate:"omitempty,http_url"`
	Birthday  time.Time `schema:"birthday" form:"birthday"`
	Zip       string    `schema:"zip" form:"zip" validate:"omitempty,zip"`
	Country   string    `schema:"country" form:"country" validate:"omitempty,oneof=ar at au be br ca ch cz de dk es fi fr gb ie it jp nl pl us"`
	Interests []string  `schema:"interests" form:"interests" validate:"dive,oneof=art books cooking film games music sport travel"`
	Bio       string    `schema:"bio" form:"bio" validate:"max=500"`
	Terms     bool      `schema:"terms" form:"terms" validate:"required"`
}

// A problem is a peer's error, worded as an application would word it.
type problem struct{ Field, Message string }

// peers holds the decoders and the validator, each made once as their manuals advise.
type peers struct {
	schema     *schema.Decoder
	playground *playground.Decoder
	validator  *validator.Validate
}

func newPeers() *peers {
	p := &peers{schema: schema.NewDecoder(), playground: playground.NewDecoder(), validator: validator.New()}
	p.schema.IgnoreUnknownKeys(true)
	p.schema.RegisterConverter(time.Time{}, func(text string) reflect.Value {
		if t, err := time.Parse(time.DateOnly, text); err == nil {
			return reflect.ValueOf(t)
		}
		return reflect.Value{}
	})
	p.playground.RegisterCustomTypeFunc(func(texts []string) (any, error) { return time.Parse(time.DateOnly, texts[0]) }, time.Time{})
	zip := regexp.MustCompile(`^[0-9]{5}$`)
	if err := p.validator.RegisterValidation("zip", func(f validator.FieldLevel) bool { return zip.MatchString(f.Field().String()) }); err != nil {
		panic(err)
	}
	if err := p.validator.RegisterValidationCtx("served", isServed); err != nil {
		panic(err)
	}
	p.validator.RegisterTagNameFunc(func(f reflect.StructField) string { return f.Tag.Get("form") })
	return p
}

func isServed(ctx context.Context, f validator.FieldLevel) bool {
	served, err := servedCountries(ctx)
	return err == nil && offers(served, f.Field().String())
}

func (p *peers) withSchema(v url.Values) (s taggedSignup, problems []problem, err error) {
	if err := p.schema.Decode(&s, v); err != nil {
		return s, nil, err
	}
	problems, err = p.validate(&s)
	return s, problems, err
}

func (p *peers) withPlayground(v url.Values) (s taggedSignup, problems []problem, err error) {
	if err := p.playground.Decode(&s, v); err != nil {
		return s, nil, err
	}
	problems, err = p.validate(&s)
	return s, problems, err
}

var labels = map[string]string{"name": "Name", "email": "Email", "age": "Age", "zip": "ZIP"}

func (p *peers) validate(s any) ([]problem, error) {
	err := p.validator.Struct(s)
	failures, ok := errors.AsType[validator.ValidationErrors](err)
	if !ok {
		return nil, err
	}
	problems := make([]problem, len(failures))
	for i, f := range failures {
		_, problems[i].Field, _ = strings.Cut(f.Namespace(), ".")
		switch label := labels[f.Field()]; f.Tag() {
		case "required":
			problems[i].Message = "Fill in “" + label + "”"
		case "email":
			problems[i].Message = "Enter an email address like name@example.com for “" + label + "”"
		case "min":
			problems[i].Message = "Enter " + f.Param() + " or more for “" + label + "”"
		default:
			problems[i].Message = "Enter “" + label + "” in the format asked for"
		}
	}
	return problems, nil
}
