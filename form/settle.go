package form

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
)

// settle gives each field of rec its value: read from what was sent, or kept.
func (s *state) settle(rec *record) {
	for _, n := range rec.scope.nodes {
		if n.Kind.IsField() {
			s.settleField(place{rec, n})
		} else if n.Kind == decl.Repeat {
			s.settleRows(place{rec, n})
		}
	}
}

func (s *state) settleField(p place) {
	c, was := p.data(), p.storedData()
	if p.locked() || p.rec.kept || !c.is(present) && s.keepsAbsent(p) {
		s.keep(p)
		return
	}
	if p.Multiple && len(c.sent) > 1 {
		c.sent = []string{strings.Join(slices.DeleteFunc(slices.Clone(c.sent), func(text string) bool { return text == "" }), ",")}
	}
	if c.fault == nil {
		c.fault = s.sort(p.node, s.readValue(p))
	}
	blank := c.value.IsBlank() && c.fault == nil
	switch {
	case was == nil:
		c.marks |= typed | write
		c.set(changed, !blank)
	case blank && (p.IsSecret() || p.Kind == decl.File && !c.is(null)):
		s.keep(p)
	case c.is(null):
		c.marks |= typed | write
		c.set(changed, !was.is(zero))
	case s.untouched(p):
		c.marks |= typed
		c.set(write, was.is(unborn)) // If another field brings their struct into being, this one has no value to keep.
		if c.fault != nil && c.fault.Code == "characters" {
			c.fault = nil // They are the stored value's, not the user's.
		}
	default:
		c.marks |= typed | write | changed
	}
}

// keepsAbsent reports whether leaving out p's key means "no change". For a
// checkbox or several choices it does not, as that is how browsers clear them.
func (s *state) keepsAbsent(p place) bool {
	single := p.Kind == decl.Input || p.Kind == decl.Choice
	return s.partial || single && (p.rec.stored != nil || s.get)
}

func (s *state) keep(p place) {
	c := p.data()
	*c = cell{marks: kept}
	if was := p.storedData(); was != nil {
		c.value = was.value
		c.set(zero, was.is(zero))
	} else if p.locked() || s.get {
		c.value = p.initial
		c.marks |= write
	} else if p.slot != nil && p.slot.InMap() {
		c.marks |= write // As a struct has all its fields.
	}
}

func (s *state) readValue(p place) error {
	c := p.data()
	if p.converter == nil {
		return p.Codec.Read(s.about(p.checks, &c.value), c.sent)
	}
	blank := true
	for _, text := range c.sent {
		if err := decl.CheckText(decl.LF(text), true); err != nil {
			return err
		}
		blank = blank && strings.TrimSpace(text) == ""
	}
	if blank || s.err != nil {
		return nil
	}
	var err error
	c.value.Text, err = p.converter.Parse(s.subject.Context, slices.Clone(c.sent))
	return err
}

// untouched reports whether p came back as the browser would send its stored value.
func (s *state) untouched(p place) bool {
	c, was := p.data(), p.storedData()
	switch {
	case p.IsSecret(), p.Kind == decl.File, c.fault == wrongType:
		return false
	case s.json && (was.value.IsBlank() && p.Kind == decl.Checkbox || p.Type == "range" || p.Type == "color"): // No control has put in a value of its own.
		return false
	case p.Kind == decl.Checkbox:
		return c.fault == nil && c.value.Text == was.value.Text && (!c.value.IsBlank() || !c.is(present))
	case p.Kind == decl.Choices:
		return sameSet(c.value.List(), was.value.List())
	}
	var room [1]string
	shown := ""
	if texts := s.texts(p.node, was, &room); p.converter != nil {
		return slices.Equal(texts, c.sent) || c.fault == nil && c.value.Text == s.fit(p.node, was)
	} else if len(texts) > 0 {
		shown = texts[0]
	}
	if decl.LF(c.lastSent()) == decl.LF(shown) {
		return true
	}
	// Other spellings of one time, such as 09:30:00. Numbers are compared once bound, with all their digits.
	scale := p.checks.Scale
	if c.fault != nil || scale == 0 || scale == htmlvalue.Number && p.Type != "range" {
		return false
	}
	return p.comparable(c.value.Text) == p.comparable(s.fit(p.node, was))
}

func sameSet(a, b []string) bool {
	normal := func(values []string) []string {
		list := make([]string, len(values))
		for i, value := range values {
			list[i] = decl.LF(value)
		}
		slices.Sort(list)
		return slices.Compact(list)
	}
	return slices.Equal(normal(a), normal(b))
}
