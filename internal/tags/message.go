package tags

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// plain gives the message of each tag that needs no parameter.
var plain = map[string]string{
	"email": "email", "url": "url", "http_url": "url", "https_url": "url", "hexcolor": "color", "iscolor": "color",
	"number": "pattern.digits", "numeric": "number", "boolean": "boolean",
	"alpha": "tag.alpha", "alphanum": "tag.alphanum", "lowercase": "tag.lowercase", "uppercase": "tag.uppercase",
	"e164": "tag.phone", "credit_card": "tag.card", "postcode_iso3166_alpha2": "tag.postcode", "postcode_iso3166_alpha2_field": "tag.postcode",
}

// examples shows the formats that are best explained by a value.
var examples = map[string]string{
	"iban": "DE89 3704 0044 0532 0130 00", "bic": "DEUTDEFF", "bic_iso_9362_2014": "DEUTDEFF",
	"ip": "192.0.2.1", "ipv4": "192.0.2.1", "ipv6": "2001:db8::1", "cidr": "192.0.2.0/24", "cidrv4": "192.0.2.0/24", "cidrv6": "2001:db8::/32",
	"mac": "00:00:5e:00:53:01", "hostname": "example.com", "hostname_rfc1123": "example.com", "fqdn": "example.com",
	"hostname_port": "example.com:443", "port": "443", "uri": "https://example.com/page", "origin": "https://example.com",
	"country_code": "DE", "eu_country_code": "DE", "iso3166_1_alpha2": "DE", "iso3166_1_alpha2_eu": "DE", "iso3166_1_alpha3": "DEU",
	"iso3166_1_alpha3_eu": "DEU", "iso3166_2": "DE-BY", "iso4217": "EUR", "bcp47_language_tag": "en-GB", "timezone": "Europe/Paris",
	"latitude": "48.8584", "longitude": "2.2945", "semver": "1.4.0", "hexadecimal": "1a2b3c", "duration": "1h30m",
	"rgb": "rgb(26,43,60)", "rgba": "rgba(26,43,60,0.5)", "hsl": "hsl(210,40%,17%)", "hsla": "hsla(210,40%,17%,0.5)",
	"ssn": "123-45-6789", "ein": "12-3456789", "cve": "CVE-2025-12345",
}

// formats names the formats that are known by one name in every language.
var formats = map[string]string{
	"uuid": "UUID", "uuid_rfc4122": "UUID", "uuid3": "UUID v3", "uuid4": "UUID v4", "uuid5": "UUID v5", "uuid7": "UUID v7", "ulid": "ULID",
	"isbn": "ISBN", "isbn10": "ISBN-10", "isbn13": "ISBN-13", "issn": "ISSN", "json": "JSON", "jwt": "JWT", "cron": "cron",
	"base32": "Base32", "base64": "Base64", "base64url": "Base64url", "base64rawurl": "Base64url", "ascii": "ASCII", "printascii": "ASCII",
	"md5": "MD5", "sha256": "SHA-256", "sha384": "SHA-384", "sha512": "SHA-512",
}

// quoting gives the message of each tag that shows its parameter as {value}.
var quoting = map[string]string{
	"contains": "tag.contains", "containsrune": "tag.contains", "startswith": "tag.startswith", "endswith": "tag.endswith",
	"excludes": "tag.excludes", "excludesrune": "tag.excludes",
	"eq": "tag.eq", "eq_ignore_case": "tag.eq", "len": "tag.eq", "ne": "tag.ne", "ne_ignore_case": "tag.ne",
}

// named returns a failure with one of the messages for tags, whose code is the tag's name.
func named(name, id string) *decl.Failure {
	return &decl.Failure{Code: name, Message: locale.Message{ID: id}}
}

// worded returns a failure with the code of the rule that owns m, or the tag's name if none does.
func worded(name string, m locale.Message) *decl.Failure {
	if code, _, _ := strings.Cut(m.ID, "."); code != "tag" {
		name = code
	}
	return &decl.Failure{Code: name, Message: m}
}

// Missing returns the failure of a control that had to be filled in.
func Missing(control *decl.Control) *decl.Failure {
	if control.Kind == decl.Repeat {
		return &decl.Failure{Code: "required", Message: locale.Count("mincount.rows", "min", 1)}
	}
	return named("required", control.Kind.RequiredID())
}

// word returns the one failure of a part whose terms have all failed.
func (p *part) word(failures []*decl.Failure) *decl.Failure {
	f := failures[0]
	if len(failures) > 1 {
		names := make([]string, len(p.Terms))
		for i, t := range p.Terms {
			names[i] = t.Name
		}
		if slices.ContainsFunc(failures, func(other *decl.Failure) bool { return other.ID != f.ID || !slices.Equal(other.Params, f.Params) }) {
			f = named(strings.Join(names, "|"), "tag")
		}
	}
	if strings.HasPrefix(f.ID, "tag") {
		f.Code = cmp.Or(p.Alias, f.Code)
	}
	return f
}

// termFailure words t's refusal of value, which is what the validator saw.
func (c *Check) termFailure(t *term, value reflect.Value, filled bool) *decl.Failure {
	about := subject{control: c.control, value: value}
	if len(t.others) > 0 {
		about.other = t.others[0].label
	}
	if t.presence != nil && !t.presence.excludes && filled && value.IsValid() && isNumber(value.Type()) {
		return &decl.Failure{Code: "required", Message: say("tag.ne", "value", "0")} // It is filled in, with 0.
	}
	return about.failure(t.Term)
}

// forBlank asks for a blank field to be filled in, where f would only call it wrong.
func (c *Check) forBlank(f *decl.Failure, filled bool) *decl.Failure {
	switch {
	case filled || f.ID != "tag":
		return f
	case c.control.Kind == decl.Checkbox && (f.Code == "eq" || f.Code == "ne"):
		return Missing(c.control)
	}
	return &decl.Failure{Code: f.Code, Message: Missing(c.control).Message}
}

// A subject is what a message is about.
type subject struct {
	control *decl.Control
	value   reflect.Value // as the validator saw it
	other   string        // the label of the field that it was compared with
}

func (s subject) failure(t Term) *decl.Failure {
	if p := presenceOf(t.Name); p != nil && !p.excludes {
		return Missing(s.control)
	} else if p != nil {
		return named(t.Name, "tag.excluded")
	}
	return worded(t.Name, s.message(t))
}

func say(id, param, value string) locale.Message {
	return locale.Message{ID: id, Params: []locale.Param{{Name: param, Value: value}}}
}

func (s subject) message(t Term) locale.Message {
	t = s.inAmounts(t)
	if m, ok := s.limit(t); ok {
		return m
	}
	switch {
	case comparison(t.Name) != "" && s.other != "":
		return s.compared(comparison(t.Name))
	case t.Name == "unique" && isList(s.value.Kind()):
		return locale.Message{ID: "tag.unique"}
	case t.Name == "unique" && s.other != "":
		return s.compared("ne")
	case plain[t.Name] != "":
		return locale.Message{ID: plain[t.Name]}
	case examples[t.Name] != "":
		return say("tag.example", "value", examples[t.Name])
	case formats[t.Name] != "":
		return say("tag.format", "format", formats[t.Name])
	case t.Param == "":
	case t.Name == "datetime":
		return say("tag.example", "value", time.Date(2025, time.June, 15, 9, 30, 0, 0, time.UTC).Format(t.Param))
	case t.Name == "oneof", t.Name == "oneofci":
		return say("oneof", "values", strings.Join(t.Words(), ", "))
	case t.Name == "noneof", t.Name == "noneofci":
		return say("tag.ne", "value", strings.Join(t.Words(), ", "))
	case t.Name == "excludesall" && s.value.Kind() == reflect.String:
		if i := strings.IndexAny(s.value.String(), t.Param); i >= 0 && !s.control.IsSecret() {
			found, _ := utf8.DecodeRuneInString(s.value.String()[i:])
			return say("tag.excludes", "value", string(found))
		}
	case t.Name == "containsany":
		return say("tag.containsany", "values", strings.Join(strings.Split(t.Param, ""), " "))
	case quoting[t.Name] != "" && !isList(s.value.Kind()) && s.value.Kind() != reflect.Bool && !s.control.IsSecret():
		return say(quoting[t.Name], "value", t.Param)
	}
	return locale.Message{ID: "tag"}
}

// inAmounts restates a parameter in minor units as the amounts that the user types.
func (s subject) inAmounts(t Term) Term {
	money := s.control.Money
	if money == nil || !money.InMinorUnits {
		return t
	}
	words := strings.Fields(t.Param)
	for i, word := range words {
		words[i] = money.FromMinor(word)
	}
	t.Param = strings.Join(words, " ")
	return t
}

func (s subject) isTime() bool {
	return s.value.Kind() == reflect.Struct && s.value.Type().ConvertibleTo(timeType)
}

func (s subject) compared(operator string) locale.Message {
	id := "tag." + operator + "field"
	switch {
	case operator == "eq":
		id = "equal"
	case operator == "ne":
	case s.isTime():
		id += ".date"
	case !s.value.CanInt() && !s.value.CanUint() && !s.value.CanFloat():
		return locale.Message{ID: "tag"} // The validator compares lengths.
	}
	return locale.Message{ID: id, Params: []locale.Param{{Name: "other", Value: s.other, Kind: locale.Label}}}
}

// Bound returns "min" or "max" for a tag that limits a size or a value, and
// whether the limit itself is outside. It returns "" for any other tag.
func Bound(name string) (side string, strict bool) {
	switch name {
	case "min", "gte", "gt":
		return "min", name == "gt"
	case "max", "lte", "lt":
		return "max", name == "lt"
	}
	return "", false
}

// limit words a bound on a time, number, length or count.
func (s subject) limit(t Term) (locale.Message, bool) {
	side, strict := Bound(t.Name)
	kind := s.value.Kind()
	switch {
	case side == "" && t.Name != "len", !s.value.IsValid():
	case s.isTime() && side != "":
		return locale.Message{ID: map[string]string{"min": "tag.future", "max": "tag.past"}[side]}, true
	case kind == reflect.String, isList(kind):
		return s.size(side, strict, t.Param)
	case side != "" && t.Param != "":
		id, param := side, locale.Param{Name: side, Value: t.Param}
		if strict {
			id, param.Name = "tag."+t.Name, "value"
		}
		if _, ok := htmlvalue.Number.Parse(t.Param); ok {
			param = locale.At(param.Name, htmlvalue.Number, t.Param)
		}
		return locale.Message{ID: id, Params: []locale.Param{param}}, true
	}
	return locale.Message{}, false
}

// size words a bound on a length or count; an exact one when side is "".
func (s subject) size(side string, strict bool, param string) (locale.Message, bool) {
	limit, err := strconv.ParseInt(param, 0, 32)
	n := int(limit)
	switch {
	case err != nil:
		return locale.Message{}, false
	case strict && side == "min":
		n++
	case strict:
		n--
	}
	if s.value.Kind() == reflect.String || s.value.Type().Elem().Kind() == reflect.Uint8 && s.control.Kind == decl.Input {
		if side == "" {
			return locale.Count("tag.len", "length", n), true
		}
		return locale.Count(side+"length", side, n), true
	}
	if side == "" {
		if side = "max"; s.value.Len() < n {
			side = "min"
		}
	}
	things := "rows"
	switch s.control.Kind {
	case decl.Choices:
		things = "choices"
	case decl.File:
		things = "files"
	}
	return locale.Count(side+"count."+things, side, n), true
}
