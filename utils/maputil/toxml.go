package maputil

import (
	"bytes"
	"database/sql/driver"
	"encoding"
	"encoding/xml"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Elements alone cannot show some shapes. These processing instructions do, and other
// XML readers pass over them.
const (
	shapeTarget = "maputil"
	shapeList   = "list"  // with a name: those children are a list, though fewer than two
	shapeItems  = "items" // this element is a list inside a list
	shapeMap    = "map"   // this element is an empty map
	shapeNil    = "nil"   // this element is nil

	itemName = "item" // the children of a list inside a list
)

// ToXML writes m as an indented UTF-8 document under the named root, with keys in sorted
// order. A nested map becomes nested elements, and a list one element for each item.
// Nil, an empty map, a list of fewer than two and a list in a list are marked with a
// processing instruction, such as <?maputil list tags?>, so that [FromXML] restores them.
//
// Values may be strings, []byte, booleans, numbers, an [encoding.TextMarshaler], a
// [driver.Valuer], and pointers to those. Any other value is an error. So are a key that is no
// XML name or has a colon, text that XML cannot hold, and nesting over 100 levels ([ErrTooDeep]).
func ToXML[M ~map[string]V, V any](root string, m M) ([]byte, error) {
	if !isXMLName(root) {
		return nil, fmt.Errorf("maputil: the root %q is not an XML name", root)
	}
	var w xmlWriter
	w.out.WriteString(strings.TrimSpace(xml.Header))
	if err := w.element(root, reflect.ValueOf(map[string]V(m))); err != nil {
		return nil, err
	}
	w.out.WriteByte('\n')
	return w.out.Bytes(), nil
}

type xmlWriter struct {
	out  bytes.Buffer
	path []string // the open elements
}

// element writes a value that has been through plain.
func (w *xmlWriter) element(name string, v reflect.Value) error {
	if len(w.path) >= maxDepth {
		return fmt.Errorf("maputil: %q is %w", w.path[1], ErrTooDeep)
	}
	w.newline()
	w.out.WriteString("<" + name + ">")
	w.path = append(w.path, name)
	var err error
	nested := false
	switch {
	case !v.IsValid():
		w.shape(shapeNil)
	case v.Kind() == reflect.Map && v.Len() == 0:
		w.shape(shapeMap)
	case v.Kind() == reflect.Map:
		nested, err = true, w.entries(v)
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		w.shape(shapeItems)
		nested, err = true, w.items(itemName, v)
	default:
		err = w.text(v)
	}
	w.path = w.path[:len(w.path)-1]
	if nested {
		w.newline()
	}
	w.out.WriteString("</" + name + ">")
	return err
}

func (w *xmlWriter) entries(m reflect.Value) error {
	for _, e := range sortedEntries(m) {
		if e.key.Kind() != reflect.String || !isXMLName(e.name) {
			return w.errorf("the key %q is not an XML name", e.name)
		}
		v, err := plain(e.value)
		if err != nil {
			return w.errorf("%s: %w", e.name, err)
		}
		if v.Kind() == reflect.Slice || v.Kind() == reflect.Array {
			if v.Len() < 2 {
				w.newline()
				w.shape(shapeList + " " + e.name)
			}
			err = w.items(e.name, v)
		} else {
			err = w.element(e.name, v)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *xmlWriter) items(name string, list reflect.Value) error {
	for i := range list.Len() {
		v, err := plain(list.Index(i))
		if err != nil {
			return w.errorf("%s: %w", name, err)
		}
		if err := w.element(name, v); err != nil {
			return err
		}
	}
	return nil
}

func (w *xmlWriter) text(v reflect.Value) error {
	var text string
	switch {
	case v.Kind() == reflect.String:
		text = v.String()
	case v.Kind() == reflect.Bool:
		text = strconv.FormatBool(v.Bool())
	case v.CanInt():
		text = strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		text = strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		text = strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	default:
		return w.errorf("a %s cannot be written as XML", v.Type())
	}
	// EscapeText would silently replace these.
	if !utf8.ValidString(text) {
		return w.errorf("the text is not valid UTF-8")
	}
	for _, r := range text {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF {
			return w.errorf("XML cannot hold the character %U", r)
		}
	}
	return xml.EscapeText(&w.out, []byte(text))
}

func (w *xmlWriter) shape(shape string) { w.out.WriteString("<?" + shapeTarget + " " + shape + "?>") }

func (w *xmlWriter) newline() { w.out.WriteString("\n" + strings.Repeat("  ", len(w.path))) }

func (w *xmlWriter) errorf(format string, args ...any) error {
	return fmt.Errorf("maputil: in %s: %w", strings.Join(w.path, "."), fmt.Errorf(format, args...))
}

// plain follows pointers and interfaces, and turns values with a text form into strings.
// It returns the zero Value for nil.
func plain(v reflect.Value) (reflect.Value, error) {
	for range maxDepth {
		if !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
			return reflect.Value{}, nil
		}
		if v.Kind() == reflect.Interface {
			v = v.Elem()
			continue
		}
		switch value := v.Interface().(type) {
		case encoding.TextMarshaler:
			text, err := value.MarshalText()
			return reflect.ValueOf(string(text)), err
		case driver.Valuer:
			inner, err := value.Value()
			if err != nil {
				return v, err
			}
			v = reflect.ValueOf(inner)
			continue
		}
		if v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8 {
			return reflect.ValueOf(string(v.Bytes())), nil
		}
		if v.Kind() != reflect.Pointer {
			return v, nil
		}
		v = v.Elem()
	}
	return v, ErrTooDeep
}

// isXMLName asks the reader, so that the two agree. A colon would need a namespace.
func isXMLName(name string) bool {
	token, err := xml.NewDecoder(strings.NewReader("<" + name + "/>")).RawToken()
	start, ok := token.(xml.StartElement)
	return err == nil && ok && start.Name.Local == name && !strings.Contains(name, ":")
}
