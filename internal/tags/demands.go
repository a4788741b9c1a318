package tags

import (
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/pattern"
)

// Demands returns each part of the tag, for a schema. basic is the string or number type of the
// value or, for a list, of each item. It is nil when only the application's code can read that type.
func (c *Check) Demands(basic reflect.Type) []decl.Demand {
	kind := reflect.Invalid
	if basic != nil && !c.engine.Converts(basic) {
		kind = basic.Kind()
	}
	if !c.control.IsList() && !c.control.IsRepeat() {
		return c.partDemands(kind, false)
	}
	demands := c.partDemands(reflect.Slice, false)
	if c.items != nil {
		demands = append(demands, c.items.partDemands(kind, true)...)
	}
	return demands
}

func (c *Check) partDemands(kind reflect.Kind, ofItems bool) (demands []decl.Demand) {
	for _, p := range c.own {
		if p.Only().Name == "required" {
			continue
		}
		var either decl.Either
		for _, t := range p.terms {
			either.Alternatives = append(either.Alternatives, t.demands(kind))
		}
		part := decl.TagPart{Text: p.Text, Demands: []decl.Demand{either}, OfItems: ofItems, SkipsZero: p.Omit != OmitNothing}
		if len(p.terms) == 1 {
			part.Demands = either.Alternatives[0]
		}
		demands = append(demands, part)
	}
	for _, p := range c.cross {
		demands = append(demands, decl.TagPart{Text: p.Text, OfItems: ofItems, Crosses: true})
	}
	return demands
}

func (t *term) demands(kind reflect.Kind) []decl.Demand {
	var demand decl.Demand
	switch {
	case t.custom:
	case kind == reflect.String:
		demand = t.textDemand()
	case kind == reflect.Slice:
		if least, most, ok := t.sizes(); ok {
			demand = decl.Count{Min: least, Max: most}
		}
	case reflect.Int <= kind && kind <= reflect.Uint64, kind == reflect.Float64: // A float32 rounds what it is sent.
		demand = t.numberDemand()
	}
	if demand == nil {
		return nil
	}
	return []decl.Demand{demand}
}

// isDecimal leaves out the other bases that the validator reads, such as 010 for 8.
var isDecimal = regexp.MustCompile(`^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?$`).MatchString

// sizes reads t as a limit on a length or a count.
func (t *term) sizes() (least, most int, ok bool) {
	n, err := strconv.Atoi(t.Param)
	if err != nil || n < 0 || !isDecimal(t.Param) {
		return 0, 0, false
	}
	switch t.Name {
	case "len":
		return n, n, true
	case "min", "gte":
		return n, decl.NoMax, true
	case "gt":
		return n + 1, decl.NoMax, true
	case "max", "lte":
		return 0, n, true
	case "lt":
		return 0, max(n-1, 0), true
	}
	return 0, 0, false
}

func (t *term) numberDemand() decl.Demand {
	values := t.Words()
	for _, value := range values {
		if !isDecimal(value) {
			return nil
		}
	}
	switch t.Name {
	case "min", "gte", "gt":
		return decl.Bound{Text: t.Param, Exclusive: t.Name == "gt"}
	case "max", "lte", "lt":
		return decl.Bound{Text: t.Param, Upper: true, Exclusive: t.Name == "lt"}
	case "eq", "len", "oneof", "ne":
		return decl.OneOf{Values: values, Numbers: true, Negated: t.Name == "ne"}
	}
	return nil
}

func (t *term) textDemand() decl.Demand {
	if least, most, ok := t.sizes(); ok {
		return decl.Length{Min: least, Max: most}
	}
	switch t.Name {
	case "oneof":
		return decl.OneOf{Values: t.Words()}
	case "eq", "ne":
		return decl.OneOf{Values: []string{t.Param}, Negated: t.Name == "ne"}
	}
	outline, ok := outlines[t.Name]
	if !ok {
		return nil
	}
	p, err := pattern.Compile(strings.ReplaceAll(outline, "PARAM", regexp.QuoteMeta(t.Param)))
	if err != nil {
		return nil
	}
	return decl.Match{Pattern: p}
}

const (
	anyText     = `[\s\S]*`
	uuidOutline = `[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}`
	ipOutline   = `[0-9a-fA-F:.]+`
)

// outlines match every text that the tag passes. Most match nothing else.
var outlines = map[string]string{
	"alpha":       `[a-zA-Z]+`,
	"alphanum":    `[a-zA-Z0-9]+`,
	"ascii":       `[\x00-\x7F]*`,
	"printascii":  `[\x20-\x7E]*`,
	"lowercase":   `[^A-Z]+`,
	"uppercase":   `[^a-z]+`,
	"number":      `[0-9]+`,
	"numeric":     `[\-+]?[0-9]+(?:\.[0-9]+)?`,
	"hexadecimal": `(?:0[xX])?[0-9a-fA-F]+`,
	"hexcolor":    `#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})`,
	"e164":        `\+?[0-9]{2,15}`,
	"email":       `[\s\S]+@[\s\S]+\.[\s\S]+`,
	"url":         `[\s\S]+:` + anyText,
	"http_url":    `[hH][tT][tT][pP][sS]?://[\s\S]+`,
	"uuid":        uuidOutline, "uuid3": uuidOutline, "uuid4": uuidOutline, "uuid5": uuidOutline,
	"ip": ipOutline, "ipv4": ipOutline, "ipv6": ipOutline,
	"iso3166_1_alpha2": `[A-Z]{2}`, "iso3166_1_alpha3": `[A-Z]{3}`, "iso4217": `[A-Z]{3}`,

	"contains":      anyText + `PARAM` + anyText,
	"startswith":    `PARAM` + anyText,
	"endswith":      anyText + `PARAM`,
	"excludes":      `(?!` + anyText + `PARAM)` + anyText,
	"startsnotwith": `(?!PARAM)` + anyText,
}

// A Requirement is a part such as required_if or excluded_with, which goes by other fields.
type Requirement struct {
	// Excludes is true when the field must be blank, and false when it must be filled in.
	Excludes bool
	// It is in force when any, or All, of its conditions give the answer Want.
	All, Want  bool
	Conditions []Condition
}

// A Condition asks whether another field has Value or, if that is nil, is filled in.
type Condition struct {
	ID    int // from [Target].Refer
	Value *string
}

// Requirements returns those parts that always run.
func (c *Check) Requirements() (requirements []Requirement) {
	for _, p := range c.cross {
		t := &p.terms[0]
		if len(p.terms) > 1 || t.presence == nil || p.Omit != OmitNothing {
			continue
		}
		r := Requirement{Excludes: t.presence.excludes, All: t.presence.all, Want: t.presence.want}
		for i, other := range t.others {
			r.Conditions = append(r.Conditions, Condition{ID: other.id})
			if t.presence.pairs {
				r.Conditions[i].Value = &t.Words()[2*i+1]
			}
		}
		if t.Name != "skip_unless" {
			requirements = append(requirements, r)
		}
	}
	return requirements
}
