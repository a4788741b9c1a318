package filetype

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/gabriel-vasile/mimetype"
)

// An Accept is a list of the kinds of file to take. It is immutable, and its
// zero value takes any file.
type Accept struct {
	items    []string
	admitted map[string][]string // for each media type among items, the types that it stands for
}

// ParseAccept reads extensions (".pdf"), media types ("application/pdf") and
// wildcards ("image/*") in any case. An item may be a comma-separated list.
// A media type that no content can be recognised as is an error.
func ParseAccept(items ...string) (Accept, error) {
	a := Accept{admitted: map[string][]string{}}
	for item := range strings.SplitSeq(strings.Join(items, ","), ",") {
		if item = strings.ToLower(strings.TrimSpace(item)); item == "" {
			continue
		}
		if usual, ok := misnomers[item]; ok {
			item = usual
		}
		if err := check(item); err != nil {
			return Accept{}, err
		}
		if !slices.Contains(a.items, item) {
			a.items = append(a.items, item)
			a.admitted[item] = typesNamedBy(item)
		}
	}
	if len(items) > 0 && len(a.items) == 0 {
		return Accept{}, errors.New("the list of file types is blank: " + examples)
	}
	return a, nil
}

const examples = `write an extension (".pdf"), a media type ("application/pdf") or a wildcard ("image/*")`

// misnomers are names in common use that the detector does not list as aliases.
var misnomers = map[string]string{
	"image/jpg": "image/jpeg", "image/pjpeg": "image/jpeg", "image/x-png": "image/png", "image/svg": svgType,
	"image/tif": "image/tiff", "image/vnd.microsoft.icon": "image/x-icon", "audio/m4a": "audio/x-m4a",
	"audio/opus": "audio/ogg", "audio/x-flac": "audio/flac", "application/csv": "text/csv", "text/json": jsonType,
	"text/x-markdown": markdownType, "text/yaml": "application/yaml", "application/x-yaml": "application/yaml",
	"text/x-vcard": "text/vcard", "text/comma-separated-values": "text/csv", "image/ico": "image/x-icon",
	"audio/x-aac": "audio/aac", "audio/x-mp3": mp3Type, "audio/matroska": "audio/x-matroska",
	"application/font-woff": "font/woff", "application/x-msdownload": exeType,
}

func check(item string) error {
	major, minor, isType := strings.Cut(item, "/")
	switch bare := strings.TrimLeft(item, "*."); {
	case strings.Contains(item, ";"), strings.ContainsFunc(item, unicode.IsSpace):
		return fmt.Errorf("file type %q: separate types with commas, and leave out parameters", item)
	case item == "*/*":
		return nil
	case isType && minor == "*":
		if slices.Contains([]string{"application", "audio", "font", "image", "message", "model", "text", "video"}, major) {
			return nil
		}
	case isType:
		if detectable(item) {
			return nil
		}
		return fmt.Errorf("file type %q cannot be recognised from content: check its spelling, or write its extension instead", item)
	case !isExtension(bare):
	case item == "."+bare:
		return nil
	case slices.Contains([]string{"audio", "image", "video"}, item):
		return fmt.Errorf("file type %q: write %q", item, item+"/*")
	default:
		return fmt.Errorf("file type %q: write %q", item, "."+bare)
	}
	return fmt.Errorf("file type %q: %s", item, examples)
}

func isExtension(bare string) bool {
	return !slices.Contains(strings.Split(bare, "."), "") && !strings.ContainsFunc(bare, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(".-_+~", r)
	})
}

func detectable(name string) bool {
	for _, types := range extensionTypes {
		if slices.Contains(types, name) {
			return true
		}
	}
	return mimetype.Lookup(name) != nil
}

// Items returns the list in lower case, without repeats, in the order given.
func (a Accept) Items() []string { return slices.Clone(a.items) }

// Allows reports whether the content is of a listed kind. An extension that
// this package does not know is matched against the name, unless the content
// is active. A file that cannot be read satisfies no list.
func (a Accept) Allows(r io.ReaderAt, size int64, name string) bool {
	if len(a.items) == 0 {
		return true
	}
	extension := extensionOf(name)
	v, readable := judge(r, size, extension)
	if !readable {
		return false
	}
	types, name := v.counts(extension), strings.ToLower(name)
	return slices.ContainsFunc(a.items, func(item string) bool {
		if item[0] != '.' {
			return item == "*/*" || slices.ContainsFunc(types, func(t string) bool { return a.covers(item, t) })
		}
		last := extensionOf(item)
		wanted, known := extensionTypes[last]
		if (!known || last != item) && !strings.HasSuffix(name, item) { // only the name tells .tar.gz from .gz
			return false
		}
		if !known {
			return !active(v.shown)
		}
		return slices.ContainsFunc(types, func(t string) bool { return slices.Contains(wanted, t) })
	})
}

// counts returns the types that a file counts as.
func (v verdict) counts(extension string) []string {
	types := []string{v.shown, v.named, v.chosen}
	named := extensionTypes[extension]
	switch source := slices.Contains(sourceExtensions, extension); {
	case active(v.shown):
		return types
	case source && (looseText(v.shown) || v.shown == xmlType && !active(named[0])):
		types = []string{named[0]}
	case looseText(v.shown) && len(named) > 0 && active(named[0]):
		return nil // it would be saved and served as what its name says
	}
	for _, general := range []string{"image/png", jsonType, xmlType} {
		if descends(types[0], general) && !active(types[0]) {
			types = append(types, general)
		}
	}
	return append(types, otherNames[types[0]]...)
}

// covers reports whether a media type or wildcard in a list admits type t.
func (a Accept) covers(item, t string) bool {
	if major, ok := strings.CutSuffix(item, "*"); ok {
		// A browser runs script in XML that borrows XHTML's namespace.
		return strings.HasPrefix(t, major) && !active(t) && !descends(t, xmlType)
	}
	return slices.Contains(a.admitted[item], t)
}

// typesNamedBy returns what a media type or its alias admits: itself, and what its extensions do.
func typesNamedBy(item string) []string {
	usual := item
	if m := mimetype.Lookup(item); m != nil {
		usual = m.String()
	}
	// Where several extensions have the type, such as .opus and .ogg, only what they share counts.
	var shared []string
	for _, types := range extensionTypes {
		switch {
		case !isOwnType(usual, types):
		case shared == nil:
			shared = slices.Clone(types)
		default:
			shared = slices.DeleteFunc(shared, func(t string) bool { return !slices.Contains(types, t) })
		}
	}
	if usual == "application/ogg" {
		shared = extensionTypes[".ogg"] // It names the container, whatever that holds.
	}
	return slices.Concat(shared, []string{item, usual})
}

// isOwnType reports whether name is the type of the extension that stands for types.
func isOwnType(name string, types []string) bool {
	return types[0] == name || secondNames[name] == types[0]
}

// secondNames maps types that no extension has as its own to the type of their extension.
var secondNames = map[string]string{
	"audio/x-m4a": "audio/mp4", "image/heic-sequence": "image/heic", "image/heif-sequence": "image/heif",
}
