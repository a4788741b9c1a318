package bind

import (
	"database/sql"
	"fmt"
	"reflect"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// A Converter moves one control's value in and out of one Go type.
type Converter struct {
	// set stores a value that is not blank.
	set func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure
	get func(src reflect.Value, loc *time.Location) decl.Value
	// blankIsValue means that set takes a blank too: a checkbox's is false, and a database type scans nil.
	blankIsValue bool
	scansNull    bool // its type's NULL may not be its zero value

	// These may be nil.
	respell   respeller
	isOneItem func(text string) bool
}

// Set stores v in dst, or leaves dst as it was and says why it cannot.
func (c *Converter) Set(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
	if v.IsBlank() && !c.blankIsValue {
		dst.SetZero()
		return nil
	}
	return c.set(dst, v, loc)
}

// Clear gives dst no value at all, as a JSON null asks.
func (c *Converter) Clear(dst reflect.Value) {
	if c.scansNull {
		setNull(dst)
	} else {
		dst.SetZero()
	}
}

// Get returns the HTML value of src. It is blank for nil and for the zero reflect.Value.
func (c *Converter) Get(src reflect.Value, loc *time.Location) decl.Value {
	if !src.IsValid() {
		return decl.Value{}
	}
	return c.get(src, loc)
}

// For returns the converter between a control and t. The error is a definition mistake.
func For(t reflect.Type, checks *decl.Checks) (*Converter, error) {
	s := source{Checks: checks, list: checks.Control.IsList()}
	c := s.converter(t)
	if c == nil {
		return nil, fmt.Errorf("it cannot bind to %s: use %s", t, s.suggestion())
	}
	c.respell, c.isOneItem = s.respeller(t), s.oneItemTest(t)
	return c, nil
}

// IsPlainRow reports whether the only control of a row binds to the whole item, a t, and not to a field of it.
func IsPlainRow(t reflect.Type, checks *decl.Checks) bool {
	s := source{Checks: checks, list: checks.Control.IsList(), row: true}
	return s.converter(t) != nil
}

// Natural returns the type that a control's value has when nothing asks for another.
func Natural(checks *decl.Checks) reflect.Type {
	return source{Checks: checks, list: checks.Control.IsList()}.natural()
}

// A source is a control's value, or one item of it.
type source struct {
	*decl.Checks
	list bool
	// asNumber makes an amount of money bind as any other number does.
	asNumber bool
	// row is true when the control could bind to a field of the type instead.
	row bool
}

func (s source) converter(t reflect.Type) *Converter {
	c := s.choose(t)
	if c != nil {
		c.blankIsValue = c.blankIsValue || s.Control.Kind == decl.Checkbox
	}
	return c
}

func (s source) choose(t reflect.Type) *Converter {
	if s.Control.Money != nil && !s.asNumber && !isAny(t) {
		return s.money(t)
	}
	if c := s.decoded(t); c != nil {
		return c
	}
	switch {
	case isAny(t):
		return s.dynamic()
	case s.Control.Kind == decl.File && !s.list:
		return s.upload(t)
	case t.Kind() == reflect.Pointer:
		return s.pointer(t)
	case s.list && s.Control.Kind == decl.Input && t.Kind() == reflect.String:
		return stringConverter()
	case s.list:
		return s.slice(t)
	}
	if c := s.scalar(t); c != nil {
		return c
	}
	if c := s.nullable(t); c != nil {
		return c
	}
	return s.column(t)
}

// natural is the type that the value has in a map[string]any.
func (s source) natural() reflect.Type {
	switch {
	case s.list:
		return reflect.SliceOf(source{Checks: s.Checks}.natural())
	case s.Control.Kind == decl.File:
		return s.Control.Upload
	case s.Control.Kind == decl.Checkbox:
		return reflect.TypeFor[bool]()
	case s.Control.Money != nil && s.Control.Money.InMinorUnits:
		return reflect.TypeFor[int64]()
	case s.Control.Money != nil:
		return reflect.TypeFor[string]()
	case s.Whole:
		return reflect.TypeFor[int64]()
	case s.Scale == htmlvalue.Number:
		return reflect.TypeFor[float64]()
	case s.Scale != 0:
		return timeType
	}
	return reflect.TypeFor[string]()
}

func (s source) suggestion() string {
	natural := s.natural()
	switch {
	case s.Control.Kind == decl.File && !s.list:
		return natural.String() + ", or call Multiple for a slice"
	case s.list:
		return natural.String()
	case s.Control.Money != nil:
		return "an integer for minor units, or a string or a decimal type for the amount, since a float is not exact"
	case natural.Kind() == reflect.String:
		return "a string, or a type that implements encoding.TextUnmarshaler, or sql.Scanner and driver.Valuer"
	}
	return natural.String() + ", a pointer to one, or a string"
}

// dynamic writes the natural type, and reads whichever type it finds.
func (s source) dynamic() *Converter {
	natural := s.natural()
	inner := s.converter(natural)
	return &Converter{
		blankIsValue: natural.Kind() == reflect.String || s.list,
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			value := reflect.New(natural).Elem()
			failure := inner.Set(value, v, loc)
			if failure == nil {
				dst.Set(value)
			}
			return failure
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			if src.Kind() == reflect.Interface {
				src = src.Elem()
			}
			if !src.IsValid() {
				return decl.Value{}
			}
			if c := s.converter(src.Type()); c != nil {
				return c.get(src, loc)
			}
			if s.list || s.Control.Kind == decl.File {
				return decl.ListOf(fmt.Sprint(src))
			}
			return s.fromText(fmt.Sprint(src))
		},
	}
}

func (s source) pointer(t reflect.Type) *Converter {
	inner := s.converter(t.Elem())
	if inner == nil {
		return nil
	}
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			fresh := reflect.New(t.Elem())
			failure := inner.Set(fresh.Elem(), v, loc)
			if failure == nil {
				dst.Set(fresh)
			}
			return failure
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value { return inner.Get(src.Elem(), loc) },
	}
}

// nullable binds sql.Null[T] and every sql.Scanner shaped like it.
func (s source) nullable(t reflect.Type) *Converter {
	if !IsNullable(t) || !reflect.PointerTo(t).Implements(reflect.TypeFor[sql.Scanner]()) {
		return nil
	}
	inner := s.converter(t.Field(0).Type)
	if inner == nil {
		return nil
	}
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
			failure := inner.Set(dst.Field(0), v, loc)
			if failure == nil {
				dst.Field(1).SetBool(true)
			}
			return failure
		},
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			if !src.Field(1).Bool() {
				return decl.Value{}
			}
			return inner.get(src.Field(0), loc)
		},
	}
}

func (s source) upload(t reflect.Type) *Converter {
	if t != s.Control.Upload {
		return nil
	}
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			dst.Set(reflect.ValueOf(v.Files().Uploads[0]))
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value {
			if src.IsNil() {
				return decl.Value{}
			}
			field := src.Elem().FieldByName
			v := decl.ListOf(field("Name").String())
			v.SetStoredFiles([]decl.StoredFile{{
				Name: field("Name").String(), Type: field("Type").String(), URL: field("URL").String(),
				Size: field("Size").Int(), Upload: src.Interface(),
			}})
			return v
		},
	}
}

func (s source) slice(t reflect.Type) *Converter {
	if t.Kind() != reflect.Slice {
		return nil
	}
	inner := source{Checks: s.Checks}.converter(t.Elem())
	if inner == nil {
		return nil
	}
	set := func(dst reflect.Value, v *decl.Value, loc *time.Location) *decl.Failure {
		items := reflect.MakeSlice(t, len(v.List()), len(v.List()))
		for i := range v.List() {
			if failure := inner.Set(items.Index(i), item(v, i), loc); failure != nil {
				return failure
			}
		}
		dst.Set(items)
		return nil
	}
	if t == reflect.TypeFor[[]string]() {
		set = setStrings
	}
	return &Converter{
		set: set,
		get: func(src reflect.Value, loc *time.Location) decl.Value {
			var list []string
			var files []decl.StoredFile
			for i := range src.Len() {
				got := inner.get(src.Index(i), loc)
				files = append(files, got.StoredFiles()...)
				if list = append(list, got.List()...); got.Text != "" {
					list = append(list, got.Text)
				}
			}
			v := decl.ListOf(list...)
			v.SetStoredFiles(files)
			if s.Control.Kind == decl.Input {
				v.Text = strings.Join(v.List(), ",")
			}
			return v
		},
	}
}

func item(v *decl.Value, i int) *decl.Value {
	if v.Files() == nil {
		return &decl.Value{Text: v.List()[i]}
	}
	file := decl.ListOf(v.List()[i])
	file.SetFiles(&decl.Files{Uploads: v.Files().Uploads[i : i+1]})
	return &file
}

// setStrings spares the commonest list reflection's allocations.
func setStrings(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
	list, _ := reflect.TypeAssert[*[]string](dst.Addr())
	*list = append([]string(nil), v.List()...)
	return nil
}
