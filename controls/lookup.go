package controls

import (
	"context"
	"errors"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/rules"
)

// LookupControl chooses records by searching for them.
type LookupControl struct{ box[LookupControl] }

// Lookup returns a control that chooses one record out of any number, and binds its Value
// as a [Select] does. The form's own handler answers its searches.
//
// search returns up to limit matches for what the user typed, which may be blank.
// It never runs for a control that the user cannot change.
//
// find returns those of values that this user may choose. It gives chosen records their
// labels, and decides what is accepted, apart from the values given to Edit, which stay.
// It runs once for the control in a request, for all rows, with a bounded list of
// distinct values that fit the field's type.
//
// An error from either is the server's, not the user's. Labels are shown untranslated.
func Lookup(name, label string,
	search func(ctx context.Context, query string, limit int) ([]Option, error),
	find func(ctx context.Context, values []string) ([]Option, error),
) LookupControl {
	c := decl.Control{
		Kind: decl.Choice, Type: "lookup", Name: name, Label: label,
		Options: decl.NewOptions(nil), Codec: lookupCodec{}, Traits: decl.Traits{Style: styleLookup},
	}
	c.Lookup = &decl.Lookup{
		Search: func(ctx context.Context, query string, limit int) ([]decl.Option, error) {
			options, err := search(ctx, query, limit)
			return declareOptions(options), err
		},
		Find: func(ctx context.Context, values []string) ([]decl.Option, error) {
			options, err := find(ctx, values)
			return declareOptions(options), err
		},
	}
	if search == nil || find == nil {
		c.Mistake = errors.New("its search or find function is nil: give it both")
	}
	return define[LookupControl](c)
}

func styleLookup(c *decl.Classes, t *decl.Theme, _ *decl.Checks) {
	c.Choices, c.Choice, c.ChoiceLabel = t.Choices, t.Choice, t.ChoiceLabel
	c.OptionGroupLabel = t.OptionGroupLabel
	c.Lookup = &decl.LookupStyle{
		LookupClasses: t.Lookup,
		Button:        t.SecondaryButton, Box: t.ChoiceInput, Chosen: t.InlineChoices, ChosenItem: t.InlineChoice, Hint: t.Addons.ChoiceHint,
	}
}

// Multiple lets the user choose several records. They bind to a slice, as a [MultiSelect]'s do.
func (l LookupControl) Multiple() LookupControl {
	return l.with(func(c *decl.Control) { c.Kind, c.Codec, c.OmittedWhenBlank = decl.Choices, lookupsCodec{}, true })
}

// Default sets the value, or with Multiple the values, that a blank form shows chosen.
func (l LookupControl) Default(values ...string) LookupControl { return l.withDefault(values...) }

// MinCount adds [rules.MinCount], and needs Multiple. Choosing nothing is allowed unless the control is required.
func (l LookupControl) MinCount(n int) LookupControl { return l.withRules(rules.MinCount(n)) }

// MaxCount adds [rules.MaxCount], and needs Multiple.
func (l LookupControl) MaxCount(n int) LookupControl { return l.withRules(rules.MaxCount(n)) }

// Render implements [FormControl].
func (LookupControl) Render(b *htmlbuilder.Builder, v View) { renderLookup(b, v.data()) }

type (
	lookupCodec struct {
		choiceCodec
		openOptions
	}
	lookupsCodec struct {
		choicesCodec
		openOptions
	}
)

// openOptions tells a schema that the values cannot be listed.
type openOptions struct{}

func (openOptions) Describe(_ *decl.Subject, shape *decl.Shape) {
	shape.OpenOptions = true
	shape.Notes = append(shape.Notes, locale.Message{ID: "text.schema.record"})
}

func (c lookupCodec) Answer(s *decl.Subject, words decl.Words, options *decl.Options) string {
	return c.choiceCodec.Answer(s, untranslated{words}, options)
}

func (c lookupsCodec) Answer(s *decl.Subject, words decl.Words, options *decl.Options) string {
	return c.choicesCodec.Answer(s, untranslated{words}, options)
}

// untranslated keeps records' labels, which are data, from the form's translator.
type untranslated struct{ decl.Words }

func (untranslated) Own(text string) string { return text }
