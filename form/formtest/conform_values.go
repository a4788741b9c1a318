package formtest

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/decl"
)

// hostile breaks out of an attribute, a text area or an option that is not escaped.
const hostile = `x' data-injected='1" data-injected="1"></textarea></option></select><b data-injected>&amp;`

// resubmit renders state, lets change act on the page, and submits that.
func resubmit[T any](f *form.Form[T], state *form.State[T], change func(*document)) (*document, *form.State[T], error) {
	d, err := render(state)
	if err != nil {
		return nil, nil, err
	}
	if change != nil {
		change(d)
	}
	state, err = f.Parse(d.post())
	return d, state, withCause(err)
}

// alwaysHoldsValue reports whether d has an input that HTML gives no blank state.
func (d *document) alwaysHoldsValue() bool {
	return slices.ContainsFunc(d.inputs(), func(c *control) bool { return c.kind == "range" || c.kind == "color" })
}

func (s suite[C, V]) startsBlank() error {
	f, err := s.form(s.control())
	if err != nil || !s.declared.Kind.IsField() {
		return err
	}
	d, state, err := resubmit(f, f.Fill(subject[V]{}), nil)
	switch {
	case err != nil:
		return err
	case !state.Valid():
		return fmt.Errorf("left alone, an optional control gets the error %q", state.Errors())
	case state.Changed(key) && !d.alwaysHoldsValue():
		return fmt.Errorf("left alone, it sends %#v: choose nothing for the user", state.Value().Answer)
	}
	return nil
}

func (s suite[C, V]) canBeRequired() error {
	c, ok := any(s.control()).(interface{ Required() C })
	if !ok || !s.declared.Kind.IsField() {
		return nil
	}
	f, err := s.form(c.Required())
	if err != nil {
		return err
	}
	d, state, err := resubmit(f, f.Fill(subject[V]{}), nil)
	if err != nil || d.alwaysHoldsValue() {
		return err
	}
	if errs := state.Errors(); len(errs) != 1 || errs[0].Code != "required" {
		return fmt.Errorf("left blank, it gets the errors %q", errs)
	}
	// HTML cannot ask for one of several checkboxes.
	inputs := d.operable()
	if len(inputs) == 0 || len(inputs) > 1 && inputs[0].kind == "checkbox" || s.declared.Kind == decl.Choices && s.declared.IsBoxes() {
		return nil
	}
	if first(d.root, func(n *html.Node) bool { return has(n, "required") || attr(n, "aria-required") == "true" }) == nil {
		return fmt.Errorf("%s is not marked as required: %s", describe(inputs[0].node), useAttrs)
	}
	return nil
}

func (s suite[C, V]) sendsBackStored() error {
	f, err := s.form(s.control())
	if err != nil {
		return err
	}
	for i, v := range s.subjects()[1:] {
		check := s.roundTrip
		if s.declared.IsSecret() {
			check = s.staysSecret
		}
		if err := check(f, v); err != nil {
			return fmt.Errorf("showing %q: %w", s.values[i], err)
		}
	}
	return nil
}

// roundTrip submits v's page, and then the page that an error would bring back.
func (s suite[C, V]) roundTrip(f *form.Form[subject[V]], v subject[V]) error {
	state := f.Fill(v)
	for _, when := range []string{"untouched", "after an error"} {
		d, next, err := resubmit(f, state, nil)
		if err != nil {
			return err
		}
		if !next.Valid() {
			return fmt.Errorf("%s, it gets the error %q", when, next.Errors())
		}
		if got := next.Value(); !reflect.DeepEqual(got, v) {
			return fmt.Errorf("%s, it comes back as %#v", when, got.Answer)
		}
		edited, err := f.Edit(d.post(), v)
		if err != nil {
			return withCause(err)
		}
		if edited.Changed(key) {
			return fmt.Errorf("%s, it counts as changed", when)
		}
		state = next
		state.AddError(key, "Wrong")
	}
	return nil
}

func (s suite[C, V]) staysSecret(f *form.Form[subject[V]], v subject[V]) error {
	blank, blankErr := markup(f.Fill(subject[V]{}))
	filled, err := markup(f.Fill(v))
	if err = cmp.Or(blankErr, err); err == nil && filled != blank {
		return errors.New("the markup gives a password away")
	}
	return err
}

// keepsTyped types a different text in each free text box.
func (s suite[C, V]) keepsTyped() error {
	f, err := s.form(s.control())
	if err != nil || s.stored == nil {
		return err
	}
	boxes := func(d *document) []*control {
		return slices.DeleteFunc(d.operable(), func(c *control) bool {
			return c.name != key || !slices.Contains([]string{"text", "search", "tel", "url", "email", "textarea"}, c.kind)
		})
	}
	var typed, shown []string
	_, state, err := resubmit(f, f.Fill(subject[V]{}), func(d *document) {
		for i, c := range boxes(d) {
			c.value = fmt.Sprintf("typed <&> %d", i)
			typed = append(typed, c.value)
		}
	})
	if err != nil {
		return err
	}
	state.AddError(key, "Wrong")
	return inspect(state, func(d *document) error {
		for _, c := range boxes(d) {
			shown = append(shown, c.value)
		}
		if !slices.Equal(shown, typed) {
			return fmt.Errorf("%q was typed, and the form comes back with %q: show View.Values", typed, shown)
		}
		return nil
	})
}

func checkEscaped(d *document) error {
	if first(d.root, func(n *html.Node) bool { return has(n, "data-injected") }) != nil {
		return errors.New("text became markup: write it with Builder.Text or Builder.Attr, never Builder.Raw")
	}
	return nil
}

func (s suite[C, V]) escapes() error {
	if err := s.eachPage(s.newControl(key, hostile), true, checkEscaped); err != nil || s.stored == nil {
		return err
	}
	f, err := s.form(s.control())
	if err != nil {
		return err
	}
	state, err := send(f, slices.Repeat([]string{hostile}, 8))
	if err != nil {
		return err
	}
	return cmp.Or(inspect(state, checkEscaped), inspect(f.Fill(subject[V]{s.stored(hostile)}), checkEscaped))
}

// survives sends each odd text alone, repeated and among blanks, since a client
// can send any number of them. A database can hold any of them too.
func (s suite[C, V]) survives() error {
	f, err := s.form(s.control())
	if err != nil {
		return err
	}
	odd := []string{"", " ", "0", "1", "-1", "x", "-", "1.5", "NaN", "1e999", "99999999999999999999", "a\r\nb", "é😀", "\x00", "\xff", strings.Repeat("9", 5000)}
	for _, text := range append(odd, s.values...) {
		cases := [][]string{nil, {text, ""}, {"", text}, {text, "", ""}, {"", "", text}}
		for _, count := range []int{1, 2, 3, 4, 5, 6, 40} {
			cases = append(cases, slices.Repeat([]string{text}, count))
		}
		for _, texts := range cases {
			if err := guard(func() error {
				state, err := send(f, texts)
				if err == nil {
					_, err = markup(state)
				}
				return err
			}); err != nil {
				return fmt.Errorf("sent %.20q: %w", texts, err)
			}
		}
		if s.stored == nil {
			continue
		}
		if err := guard(func() error {
			_, err := markup(f.Fill(subject[V]{s.stored(text)}))
			return err
		}); err != nil {
			return fmt.Errorf("showing the stored value %.20q: %w", text, err)
		}
	}
	return nil
}
