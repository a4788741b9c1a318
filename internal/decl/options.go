package decl

import (
	"slices"
	"strings"
)

// Option has the fields of controls.Option.
type Option struct {
	Value, Label string
	Disabled     bool
	Group        string
	Hint         string
}

// Options is an immutable list with an index. A nil *Options is empty.
type Options struct {
	list  []Option
	index map[string]int
}

// NewOptions takes ownership of list.
func NewOptions(list []Option) *Options {
	o := &Options{list: list, index: make(map[string]int, len(list))}
	for i, option := range list {
		key := LF(option.Value)
		if first, repeated := o.index[key]; !repeated || list[first].Disabled && !option.Disabled {
			o.index[key] = i
		}
	}
	return o
}

// List returns the options, which must not be changed.
func (o *Options) List() []Option {
	if o == nil {
		return nil
	}
	return o.list
}

// Find returns the index of the option that submits value, preferring an enabled one.
func (o *Options) Find(value string) (int, bool) {
	if o == nil {
		return 0, false
	}
	i, ok := o.index[LF(value)]
	return i, ok
}

// LF turns CRLF and lone CRs into LF. Browsers submit every line end as CRLF.
func LF(s string) string {
	if strings.IndexByte(s, '\r') < 0 {
		return s
	}
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
}

// ChoiceSet returns chosen values in one spelling and order, so that equal choices compare equal.
func ChoiceSet(values []string) []string {
	set := make([]string, len(values))
	for i, value := range values {
		set[i] = LF(value)
	}
	slices.Sort(set)
	return slices.Compact(set)
}
