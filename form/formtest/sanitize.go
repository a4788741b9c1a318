package formtest

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/internal/htmlvalue"
)

const space = " \t\n\f\r" // HTML's white space

// sanitize returns what an untouched input holds when its value attribute is value.
func sanitize(n *html.Node, kind, value string) string {
	line := strings.NewReplacer("\r", "", "\n", "").Replace(value)
	switch kind {
	case "text", "search", "tel", "password":
		return line
	case "url", "email":
		parts := []string{line}
		if kind == "email" && has(n, "multiple") {
			parts = strings.Split(line, ",")
		}
		for i := range parts {
			parts[i] = strings.Trim(parts[i], space)
		}
		return strings.Join(parts, ",")
	case "number":
		return onScale(htmlvalue.Number, value)
	case "date":
		return onScale(htmlvalue.Date, value)
	case "month":
		return onScale(htmlvalue.Month, value)
	case "week":
		return onScale(htmlvalue.Week, value)
	case "time":
		return onScale(htmlvalue.Time, value)
	case "datetime-local":
		if position, ok := htmlvalue.DateTime.Parse(value); ok {
			return htmlvalue.DateTime.Format(position)
		}
		return ""
	case "range":
		return sanitizeRange(n, value)
	case "color":
		if len(value) == 4 {
			value = string([]byte{value[0], value[1], value[1], value[2], value[2], value[3], value[3]})
		}
		if hex, ok := htmlvalue.Color(value); ok {
			return hex
		}
		return "#000000"
	case "file":
		return ""
	}
	return value
}

func onScale(scale htmlvalue.Scale, value string) string {
	if _, ok := scale.Parse(value); !ok {
		return ""
	}
	return value
}

func sanitizeRange(n *html.Node, value string) string {
	number := func(name string, otherwise int64) (htmlvalue.Decimal, bool) {
		if d, ok := htmlvalue.Number.Parse(attr(n, name)); ok {
			return d, true
		}
		return htmlvalue.Int(otherwise), false
	}
	lo, hasMin := number("min", 0)
	hi, _ := number("max", 100)
	step, _ := number("step", 1)
	if hi.Cmp(lo) < 0 {
		hi = lo
	}
	if step.Sign() <= 0 {
		step = htmlvalue.Int(1)
	}
	// Without a min, steps count from the value itself.
	own, hasValue := number("value", 0)
	if strings.EqualFold(attr(n, "step"), "any") || !hasMin && hasValue && own.Cmp(lo) >= 0 && own.Cmp(hi) <= 0 {
		step = htmlvalue.Int(0)
	}
	return htmlvalue.SnapRange(value, lo, hi, step)
}

func toLF(s string) string { return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(s) }

func toCRLF(s string) string { return strings.ReplaceAll(toLF(s), "\n", "\r\n") }
