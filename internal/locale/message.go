package locale

import (
	"math"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/htmlvalue"
)

// A Message is something to say, not yet in any language.
type Message struct {
	// ID is an error code, perhaps with a variant after a dot ("min.date"),
	// or "text." and a name for words that are not errors.
	ID      string
	Params  []Param
	Count   int  // chooses the plural form
	Counted bool // whether there are plural forms
}

// A Param fills one placeholder of a message.
type Param struct {
	Name  string
	Value string // the same in every locale
	Kind  Kind
	Scale htmlvalue.Scale // for Position and Hint
}

// Kind says how a parameter is shown.
type Kind uint8

// The kinds of parameter.
const (
	Plain       Kind = iota
	Position         // an HTML value of the parameter's Scale
	Hint             // how to type a value of the Scale; no Value
	DecimalMark      // no Value
	Size             // a number of bytes
	LeastSize        // a number of bytes that is a lower limit
	Days             // HTML dates, as "from/to,from/to"
	Label            // the application's words, which it may translate
	DatePart         // "day", "month" or "year"
)

var dateParts = map[string]string{"day": "text.the.day", "month": "text.the.month", "year": "text.the.year"}

// Count returns a message about the number n, which fills the placeholder name.
func Count(id, name string, n int) Message {
	return Message{ID: id, Count: n, Counted: true, Params: []Param{At(name, htmlvalue.Number, strconv.Itoa(n))}}
}

// At returns a [Position] parameter.
func At(name string, scale htmlvalue.Scale, value string) Param {
	return Param{Name: name, Value: value, Kind: Position, Scale: scale}
}

// Expand fills each {name} in template for which lookup has a value.
// The values are not searched for placeholders.
func Expand(template string, lookup func(name string) (string, bool)) string {
	if !strings.Contains(template, "{") {
		return template
	}
	out := make([]byte, 0, 128)
	for {
		before, after, found := strings.Cut(template, "{")
		out = append(out, before...)
		if !found {
			return string(out)
		}
		if name, rest, closed := strings.Cut(after, "}"); closed {
			if value, ok := lookup(name); ok {
				out, template = append(out, value...), rest
				continue
			}
		}
		out, template = append(out, '{'), after
	}
}

// A Sayer words a message, perhaps not as the catalog does.
type Sayer interface{ Say(m *Message) string }

// Format shows p as the region writes it. Units and other words come from words.
func (l *Locale) Format(p Param, words Sayer) string {
	switch p.Kind {
	case Position:
		return l.position(p, words)
	case Hint:
		return l.hint(p.Scale)
	case DecimalMark:
		return l.Numbers.DecimalMark()
	case Size:
		return words.Say(sizeMessage(p.Value, math.Floor))
	case LeastSize:
		return words.Say(sizeMessage(p.Value, math.Ceil))
	case DatePart:
		return words.Say(&Message{ID: dateParts[p.Value]})
	case Days:
		return l.days(p.Value)
	}
	return p.Value
}

// Regional writes an HTML value as people in the region type it.
func (l *Locale) Regional(scale htmlvalue.Scale, value string) string {
	position, ok := scale.Parse(value)
	if !ok {
		return value
	}
	if scale == htmlvalue.Number {
		return l.Numbers.Format(value)
	}
	switch t := scale.Time(position); {
	case scale == htmlvalue.Time && t.Second() == 0:
		return l.Dates.FormatTimeShort(t)
	case scale == htmlvalue.Time:
		return l.Dates.FormatTime(t)
	case scale == htmlvalue.DateTime && t.Second() == 0:
		return l.Dates.FormatDateTimeShort(t)
	case scale == htmlvalue.DateTime:
		return l.Dates.FormatDateTime(t)
	default:
		return l.Dates.FormatDate(t)
	}
}

func (l *Locale) position(p Param, words Sayer) string {
	if p.Scale == htmlvalue.Month || p.Scale == htmlvalue.Week {
		if _, readable := p.Scale.Parse(p.Value); !readable {
			return p.Value // A mistaken answer is shown as it was typed.
		}
	}
	switch p.Scale {
	case htmlvalue.Month:
		year, month, _ := strings.Cut(p.Value, "-")
		return words.Say(&Message{ID: "text.month", Params: []Param{{Name: "year", Value: year}, {Name: "month", Value: month}}})
	case htmlvalue.Week:
		year, week, _ := strings.Cut(p.Value, "-W")
		week = strings.TrimPrefix(week, "0")
		return words.Say(&Message{ID: "text.week", Params: []Param{{Name: "year", Value: year}, {Name: "week", Value: week}}})
	case htmlvalue.Number:
		if len(p.Value) <= 4 && !strings.ContainsAny(p.Value, ".e") {
			return p.Value // It may be a year, which is never grouped.
		}
	case htmlvalue.Time, htmlvalue.DateTime:
		if strings.Contains(p.Value, ".") {
			return p.Value // No regional format has milliseconds.
		}
	}
	return l.Regional(p.Scale, p.Value)
}

func (l *Locale) hint(scale htmlvalue.Scale) string {
	switch scale {
	case htmlvalue.Number:
		return l.Numbers.Format("1234.50")
	case htmlvalue.Time:
		return l.Dates.TimeHint()
	case htmlvalue.DateTime:
		return l.Dates.DateHint() + " " + l.Dates.TimeHint()
	default:
		return l.Dates.DateHint()
	}
}

// sizeMessage rounds away from the limit, so that a file of the size shown is never refused.
func sizeMessage(bytes string, round func(float64) float64) *Message {
	size, _ := strconv.ParseFloat(bytes, 64)
	base := 1024.0
	if math.Mod(size, 1000) == 0 && math.Mod(size, 1024) != 0 {
		base = 1000
	}
	units := []string{"text.bytes", "text.kilobytes", "text.megabytes", "text.gigabytes"}
	for size >= base && len(units) > 1 {
		size, units = size/base, units[1:]
	}
	number := strconv.FormatFloat(round(size*10)/10, 'f', -1, 64)
	return &Message{ID: units[0], Params: []Param{At("number", htmlvalue.Number, number)}}
}

func (l *Locale) days(list string) string {
	const most = 5
	var shown []string
	for span := range strings.SplitSeq(list, ",") {
		if len(shown) == most {
			shown = append(shown, "…")
			break
		}
		from, to, _ := strings.Cut(span, "/")
		text := l.Regional(htmlvalue.Date, from)
		if to != from {
			text += " – " + l.Regional(htmlvalue.Date, to)
		}
		shown = append(shown, text)
	}
	return strings.Join(shown, ", ")
}
