package schematest

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/formwork/formwork/controls"
)

// A member is a part of a body: a value, a group of members, or rows of them.
type member struct {
	name    string
	values  []any
	members []member
	isList  bool
}

// A generator makes a form, and bodies for it.
type generator struct {
	*rand.Rand
	typed bool // the form binds to a record
	paged bool
}

func (g generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func pick[T any](g generator, list []T) T { return list[g.IntN(len(list))] }

// condition returns a field and values for When, or nil.
func (g generator) condition(subjects []specimen, oneIn int) []string {
	if len(subjects) == 0 || !g.oneIn(oneIn) {
		return nil
	}
	subject := pick(g, subjects)
	condition := []string{subject.name}
	for range g.IntN(3) {
		condition = append(condition, pick(g, subject.asks))
	}
	return condition
}

// choose returns some specimens, none of which hides one of taken from a condition.
func (g generator) choose(taken []specimen) (chosen []specimen) {
	isFree := func(name string) bool {
		return !slices.ContainsFunc(slices.Concat(taken, chosen), func(s specimen) bool { return s.name == name })
	}
	for range 2 + g.IntN(4) {
		s := pick(g, specimens)
		isUnfit := s.typed && !g.typed || g.paged && s.name == "secret" // No page may carry a password.
		if isUnfit || !isFree(s.name) || !isFree(s.needs) {
			continue
		}
		if i := slices.IndexFunc(specimens, func(other specimen) bool { return other.name == s.needs }); i >= 0 {
			chosen = append(chosen, specimens[i])
		}
		chosen = append(chosen, s)
	}
	return chosen
}

// controls returns those of one object. Their conditions may name subjects, which stand around them.
func (g generator) controls(depth int, inRow bool, subjects []specimen) (cs []controls.FormControl, members []member) {
	chosen := g.choose(subjects)
	for _, s := range chosen {
		isNeeded := slices.ContainsFunc(chosen, func(other specimen) bool { return other.needs == s.name })
		c := s.build(settings{
			required: g.oneIn(3) && s.name != "scan", readOnly: g.oneIn(15), forbidden: g.oneIn(15) && !inRow && !isNeeded,
			when: g.condition(subjects, 3), requiredWhen: g.condition(subjects, 5),
		})
		if when := g.condition(subjects, 10); when != nil {
			c = controls.Fieldset("Part", c).When(when[0], when[1:]...)
		}
		cs, members = append(cs, c), append(members, member{name: s.name, values: s.values})
		if s.asks != nil {
			subjects = append(slices.Clip(subjects), s)
		}
	}
	if depth > 0 && g.oneIn(3) {
		inner, innerMembers := g.controls(depth-1, inRow, subjects)
		group := controls.Group("group", "Group", inner...)
		if g.oneIn(4) {
			group = group.Prefix("g" + string(rune('0'+depth)) + "_")
		}
		if when := g.condition(subjects, 3); when != nil {
			group = group.When(when[0], when[1:]...)
		}
		cs, members = append(cs, group), append(members, member{name: "group", members: innerMembers})
	}
	if depth > 0 && g.oneIn(3) {
		inner, innerMembers := g.controls(depth-1, true, subjects)
		list := controls.Repeat("rows", "Rows", append(inner, controls.Hidden("owner"))...).Min(g.IntN(2)).Max(1 + g.IntN(3))
		if when := g.condition(subjects, 3); when != nil {
			list = list.When(when[0], when[1:]...)
		}
		cs, members = append(cs, list), append(members, member{name: "rows", members: innerMembers, isList: true})
	}
	if g.typed && g.oneIn(6) {
		word := of("word", controls.Text("each", "Word").MinLength(2), texts+", null")
		cs = append(cs, controls.Repeat("words", "Words", word.build(settings{required: g.oneIn(2), when: g.condition(subjects, 3)})))
		members = append(members, member{name: "words", values: word.values, isList: true})
	}
	return cs, members
}

func (g generator) object(members []member) map[string]any {
	object := map[string]any{}
	for _, m := range members {
		if !g.oneIn(4) {
			object[m.name] = g.value(m)
		}
	}
	return object
}

func (g generator) value(m member) any {
	if !m.isList {
		return g.item(m)
	}
	rows := make([]any, g.IntN(4))
	for i := range rows {
		rows[i] = g.item(m)
	}
	return rows
}

func (g generator) item(m member) any {
	if m.values != nil {
		return pick(g, m.values)
	}
	return g.object(m.members)
}

// changed returns a copy of object with one change, at any depth.
func (g generator) changed(object map[string]any, members []member) map[string]any {
	if len(members) == 0 {
		return object
	}
	object, m := maps.Clone(object), pick(g, members)
	inner, isObject := object[m.name].(map[string]any)
	rows, _ := object[m.name].([]any)
	switch roll := g.IntN(10); {
	case roll == 0:
		delete(object, m.name)
	case roll == 1:
		object[m.name] = nil
	case roll > 2 && isObject:
		object[m.name] = g.changed(inner, m.members)
	case roll > 3 && m.isList && len(rows) > 0:
		rows, i := slices.Clone(rows), g.IntN(len(rows))
		if row, ok := rows[i].(map[string]any); ok {
			rows[i] = g.changed(row, m.members)
		} else {
			rows[i] = g.item(m)
		}
		object[m.name] = rows
	case roll == 3 && m.isList && len(rows) > 0:
		object[m.name] = append(slices.Clip(rows), rows[0])
	default:
		object[m.name] = g.value(m)
	}
	return object
}

// inPages splits cs over two pages, and adds what a body has no part in.
func (g generator) inPages(cs []controls.FormControl) []controls.FormControl {
	split := g.IntN(len(cs) + 1)
	return []controls.FormControl{
		controls.Page("first", "First", append(slices.Clone(cs[:split]), controls.Paragraph("Welcome"))...),
		controls.Page("last", "Last", append(slices.Clone(cs[split:]), controls.Paragraph("Thank you"))...),
		controls.Submit("send", "Send"),
	}
}
