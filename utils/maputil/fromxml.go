package maputil

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

// textKey holds the text of an element that is read as a map.
const textKey = "_text"

// FromXML reads a document and returns its root's name and content.
//
// An element with only text becomes a string, spaces included. One with children or
// attributes becomes a map[string]any, with any text, trimmed, under "_text". Repeated
// elements become a []any. Names keep their namespace prefix. The marks of [ToXML] are honored.
//
// The encoding comes from a byte-order mark, else from the declaration, else is UTF-8. It is
// never guessed: bytes that contradict it are an error. So are malformed XML, an attribute
// named like a child ([ErrCollision]) and nesting over 100 levels ([ErrTooDeep]).
// A DOCTYPE is skipped: no entity of its own is expanded and nothing is fetched.
func FromXML(data []byte) (root string, m map[string]any, err error) {
	if data, err = toUTF8(data); err != nil {
		return "", nil, fmt.Errorf("maputil: reading XML: %w", err)
	}
	d := xml.NewDecoder(bytes.NewReader(data))
	d.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	if root, m, err = readDocument(d); err == nil {
		return root, m, nil
	}
	if _, hasLine := errors.AsType[*xml.SyntaxError](err); hasLine {
		return "", nil, fmt.Errorf("maputil: %w", err)
	}
	line, _ := d.InputPos()
	return "", nil, fmt.Errorf("maputil: reading XML: line %d: %w", line, err)
}

func readDocument(d *xml.Decoder) (root string, m map[string]any, err error) {
	for {
		token, err := d.RawToken()
		switch {
		case errors.Is(err, io.EOF) && m == nil:
			return "", nil, errors.New("there is no root element")
		case errors.Is(err, io.EOF):
			return root, m, nil
		case err != nil:
			return "", nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			if m != nil {
				return "", nil, fmt.Errorf("<%s> is a second root element", fullName(t.Name))
			}
			e, err := readElement(d, t, 1)
			if err != nil {
				return "", nil, err
			}
			if m, err = e.asMap(); err != nil {
				return "", nil, err
			}
			root = fullName(t.Name)
		case xml.EndElement:
			return "", nil, fmt.Errorf("</%s> closes nothing", fullName(t.Name))
		case xml.CharData:
			if len(bytes.TrimSpace(t)) > 0 {
				return "", nil, errors.New("there is text outside the root element")
			}
		}
	}
}

// An element collects what stands between a pair of tags.
type element struct {
	attrs    []xml.Attr
	children map[string][]any
	lists    []string // the children marked as lists
	shape    string
	text     []byte
}

func readElement(d *xml.Decoder, start xml.StartElement, depth int) (*element, error) {
	if depth > maxDepth {
		return nil, ErrTooDeep
	}
	e := &element{children: map[string][]any{}}
	for _, attr := range start.Attr {
		if attr.Name.Space != "xmlns" && attr.Name != (xml.Name{Local: "xmlns"}) {
			e.attrs = append(e.attrs, attr)
		}
	}
	for {
		// RawToken keeps prefixes as written, and leaves the matching of tags to us.
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) {
			return nil, fmt.Errorf("<%s> is never closed", fullName(start.Name))
		} else if err != nil {
			return nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			child, err := readElement(d, t, depth+1)
			if err != nil {
				return nil, err
			}
			value, err := child.value()
			if err != nil {
				return nil, err
			}
			name := fullName(t.Name)
			e.children[name] = append(e.children[name], value)
		case xml.EndElement:
			if t.Name != start.Name {
				return nil, fmt.Errorf("<%s> is closed by </%s>", fullName(start.Name), fullName(t.Name))
			}
			return e, nil
		case xml.CharData:
			e.text = append(e.text, t...)
		case xml.ProcInst:
			if t.Target == shapeTarget {
				e.mark(strings.Fields(string(t.Inst)))
			}
		}
	}
}

func (e *element) mark(words []string) {
	if len(words) == 2 && words[0] == shapeList {
		e.lists = append(e.lists, words[1])
	} else if len(words) == 1 {
		e.shape = words[0]
	}
}

// value lets content overrule a mark, so that nothing typed into a marked element is lost.
func (e *element) value() (any, error) {
	if len(e.attrs) > 0 || len(e.lists) > 0 {
		return e.asMap()
	}
	blank := len(bytes.TrimSpace(e.text)) == 0
	items := e.children[itemName]
	switch {
	case e.shape == shapeItems && blank && len(e.children) == min(len(items), 1):
		return append([]any{}, items...), nil
	case len(e.children) > 0, e.shape == shapeMap && blank:
		return e.asMap()
	case e.shape == shapeNil && blank:
		return nil, nil
	}
	return string(e.text), nil
}

func (e *element) asMap() (map[string]any, error) {
	m := make(map[string]any, len(e.children)+len(e.attrs))
	for name, values := range e.children {
		if m[name] = values[0]; len(values) > 1 {
			m[name] = values
		}
	}
	for _, name := range e.lists {
		if values := e.children[name]; len(values) < 2 {
			m[name] = append([]any{}, values...)
		}
	}
	attrs := e.attrs
	if text := bytes.TrimSpace(e.text); len(text) > 0 {
		attrs = append(attrs, xml.Attr{Name: xml.Name{Local: textKey}, Value: string(text)})
	}
	for _, attr := range attrs {
		name := fullName(attr.Name)
		if _, taken := m[name]; taken {
			return nil, fmt.Errorf("%w: an element has %q twice among its attributes, children and text", ErrCollision, name)
		}
		m[name] = attr.Value
	}
	return m, nil
}

func fullName(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}
