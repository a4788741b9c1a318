package markup

import "strings"

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }

func isTagName(name string) bool {
	if name == "" || !isLetter(name[0]) {
		return false
	}
	for i := 1; i < len(name); i++ {
		if c := name[i]; !isLetter(c) && !isDigit(c) && c != '-' {
			return false
		}
	}
	return true
}

// isAttrName admits the punctuation that htmx and Alpine put in their attributes.
func isAttrName(name string) bool {
	for i := range len(name) {
		c := name[i]
		if !isLetter(c) && c != '-' && !isDigit(c) && c != '_' && c != ':' && c != '.' && c != '@' {
			return false
		}
	}
	return name != ""
}

// isCommonAttr is true for the names that forms write most. They are well formed, and hold neither code nor a URL.
func isCommonAttr(name string) bool {
	switch name {
	case "value", "checked", "id", "class", "name", "type", "for":
		return true
	}
	return false
}

// equalFold compares ASCII names, which are not empty.
func equalFold(a, b string) bool {
	return len(a) == len(b) && a[0]|0x20 == b[0]|0x20 && strings.EqualFold(a, b)
}

// lower is strings.ToLower for ASCII names, which are nearly always lower case already.
func lower(name string) string {
	for i := range len(name) {
		if 'A' <= name[i] && name[i] <= 'Z' {
			return strings.ToLower(name)
		}
	}
	return name
}

func isVoid(tag string) bool {
	switch lower(tag) {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr":
		return true
	}
	return false
}

func isCode(tag string) bool {
	return tag[0]|0x20 == 's' && (equalFold(tag, "script") || equalFold(tag, "style"))
}

func holdsCode(attr string) bool {
	return len(attr) > 2 && attr[0]|0x20 == 'o' && attr[1]|0x20 == 'n' || equalFold(attr, "srcdoc")
}

func holdsURL(attr string) bool {
	switch lower(attr) {
	case "href", "action", "formaction", "src", "xlink:href", "data", "poster", "cite", "background":
		return true
	}
	return false
}
