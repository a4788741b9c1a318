package jsonschema

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"unicode"
	"unicode/utf16"
)

// A schema has the keywords that a form needs. The zero schema admits anything.
type schema struct {
	Dialect     string `json:"$schema,omitzero"`
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	ReadOnly    bool   `json:"readOnly,omitzero"`
	WriteOnly   bool   `json:"writeOnly,omitzero"`
	Default     any    `json:"default,omitzero"`

	Type types `json:"type,omitzero"`
	Enum []any `json:"enum,omitzero"`

	MinLength int    `json:"minLength,omitzero"`
	MaxLength *int   `json:"maxLength,omitzero"`
	Pattern   string `json:"pattern,omitzero"`

	Minimum          json.Number `json:"minimum,omitzero"`
	Maximum          json.Number `json:"maximum,omitzero"`
	ExclusiveMinimum json.Number `json:"exclusiveMinimum,omitzero"`
	ExclusiveMaximum json.Number `json:"exclusiveMaximum,omitzero"`
	MultipleOf       json.Number `json:"multipleOf,omitzero"`

	MinItems    int     `json:"minItems,omitzero"`
	MaxItems    *int    `json:"maxItems,omitzero"`
	UniqueItems bool    `json:"uniqueItems,omitzero"`
	Items       *schema `json:"items,omitzero"`
	Contains    *schema `json:"contains,omitzero"`

	Properties properties `json:"properties,omitzero"`
	Required   []string   `json:"required,omitzero"`

	Not   *schema   `json:"not,omitzero"`
	AnyOf []*schema `json:"anyOf,omitzero"`
	If    *schema   `json:"if,omitzero"`
	Then  *schema   `json:"then,omitzero"`
	AllOf []*schema `json:"allOf,omitzero"`
}

// nothing admits no value.
func nothing() *schema { return &schema{Not: &schema{}} }

func not(s *schema) *schema { return &schema{Not: s} }

func anyOf(alternatives ...*schema) *schema {
	switch {
	case len(alternatives) == 0:
		return nothing()
	case len(alternatives) == 1:
		return alternatives[0]
	case slices.ContainsFunc(alternatives, (*schema).isEmpty):
		return &schema{}
	}
	return &schema{AnyOf: alternatives}
}

func allOf(parts ...*schema) *schema {
	all := &schema{}
	for _, part := range parts {
		all.add(part)
	}
	return all
}

func ifThen(condition, then *schema) *schema {
	if then.isEmpty() {
		return then
	}
	return &schema{If: condition, Then: then}
}

func enum(values ...any) *schema {
	if len(values) == 0 {
		return nothing()
	}
	return &schema{Enum: values}
}

func (s *schema) isEmpty() bool { return reflect.ValueOf(s).Elem().IsZero() }

// add makes s ask for all that other does, and never changes other. A keyword
// that s lacks goes into s itself, where readers and tools look first.
func (s *schema) add(other *schema) {
	rest := *other
	s.narrow(rest.Type)
	for _, p := range rest.Properties {
		s.property(p.name).add(p.schema)
	}
	for _, name := range rest.Required {
		s.require(name)
	}
	if rest.Items != nil {
		s.items().add(rest.Items)
	}
	s.AllOf = append(s.AllOf, rest.AllOf...)
	s.MinLength, s.MinItems = max(s.MinLength, rest.MinLength), max(s.MinItems, rest.MinItems)
	rest.Type, rest.Properties, rest.Required, rest.Items, rest.AllOf, rest.MinLength, rest.MinItems = 0, nil, nil, nil, nil, 0, 0

	// If and Then are set together, so they move together.
	own := reflect.ValueOf(s).Elem()
	for field, offered := range reflect.ValueOf(&rest).Elem().Fields() {
		if slot := own.FieldByIndex(field.Index); slot.IsZero() {
			slot.Set(offered)
			offered.SetZero()
		}
	}
	if !rest.isEmpty() {
		s.AllOf = append(s.AllOf, &rest)
	}
}

func (s *schema) narrow(t types) {
	switch {
	case t == 0:
	case s.Type == 0:
		s.Type = t
	case s.Type&t == 0:
		s.add(nothing())
	default:
		s.Type &= t
	}
}

func (s *schema) require(name string) {
	if !slices.Contains(s.Required, name) {
		s.Required = append(s.Required, name)
	}
}

// property returns the schema of a member, to add to.
func (s *schema) property(name string) *schema {
	for _, p := range s.Properties {
		if p.name == name {
			return p.schema
		}
	}
	added := &schema{}
	s.Properties = append(s.Properties, property{name, added})
	return added
}

// items returns the schema of each item, to add to.
func (s *schema) items() *schema {
	if s.Items == nil {
		s.Items = &schema{}
	}
	return s.Items
}

// when returns the schema that holds while condition does, to add to.
func (s *schema) when(condition *schema) *schema {
	if condition == nil || condition.isEmpty() {
		return s
	}
	for _, branch := range s.AllOf {
		if reflect.DeepEqual(branch.If, condition) {
			return branch.Then
		}
	}
	then := &schema{}
	s.AllOf = append(s.AllOf, &schema{If: condition, Then: then})
	return then
}

// properties keep the form's order.
type properties []property

type property struct {
	name   string
	schema *schema
}

func (ps properties) MarshalJSON() ([]byte, error) {
	out := bytes.NewBufferString("{")
	for i, p := range ps {
		if i > 0 {
			out.WriteByte(',')
		}
		if err := encode(out, p.name); err != nil {
			return nil, err
		}
		out.WriteByte(':')
		if err := encode(out, p.schema); err != nil {
			return nil, err
		}
	}
	out.WriteByte('}')
	return out.Bytes(), nil
}

func encode(out *bytes.Buffer, value any) error { return json.NewEncoder(out).Encode(value) }

// marshal escapes the characters that cannot be seen, of which patterns hold many.
func (s *schema) marshal() ([]byte, error) {
	plain, err := json.MarshalIndent(s, "", "  ")
	if err != nil {
		return nil, err
	}
	var out []byte
	for _, c := range string(plain) {
		if c == '\n' || unicode.IsPrint(c) {
			out = append(out, string(c)...)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, c) {
			out = fmt.Appendf(out, `\u%04x`, unit)
		}
	}
	return out, nil
}

// types is a set of JSON's types. The empty set stands for any.
type types uint8

const (
	typeObject types = 1 << iota
	typeArray
	typeInteger
	typeFraction
	typeString
	typeBoolean
	typeNull

	typeNumber = typeInteger | typeFraction
)

func (t types) has(other types) bool { return t&other != 0 }

func (t types) MarshalJSON() ([]byte, error) {
	if t.has(typeFraction) {
		t &^= typeInteger
	}
	var names []string
	for i, name := range []string{"object", "array", "integer", "number", "string", "boolean", "null"} {
		if t.has(1 << i) {
			names = append(names, name)
		}
	}
	if len(names) == 1 {
		return json.Marshal(names[0])
	}
	return json.Marshal(names)
}
