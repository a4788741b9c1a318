package form

import "github.com/formwork/formwork/internal/submission"

// An Answer is one field as a person reads it, for a confirmation page or an email.
// Its words are in the state's language, and are text, not markup.
type Answer struct {
	// Key is the field's key, such as "items.2.qty", and Label is what the form calls it.
	Key, Label string
	// Text is the value: option labels, regional dates and money, Yes or No, or
	// file names. Several are joined by commas. It is "" for a blank field.
	Text string
	// Heading names the groups, lists and rows around the field, outermost
	// first, as in "Items: Item 3". It is "" when there are none.
	Heading string
}

// Answers returns the fields that apply, in form order, without hidden fields,
// buttons and passwords. A field with an error gives what was entered.
//
// It uses the context of the state's request. [Form.Fill] has none, so for another
// language, or options that depend on the user, take the state from [Form.Validate].
func (s *State[T]) Answers() []Answer {
	env := s.submission().Env // A copy, so that options that fail to load do not spoil the state.
	return appendAnswers(nil, s.submission().Answers(&env, env.RootScope.Top), "")
}

func appendAnswers(list []Answer, answers []submission.Answer, heading string) []Answer {
	for _, a := range answers {
		switch {
		case !a.IsHeading():
			list = append(list, Answer{Key: a.At.FullKey(), Label: a.Label, Text: a.Text, Heading: heading})
		case heading == "":
			list = appendAnswers(list, a.Under, a.Label)
		default:
			list = appendAnswers(list, a.Under, heading+": "+a.Label)
		}
	}
	return list
}

// AnswerList is [State.Answers] as description lists, under a heading for each
// group, list and row. The outermost headings are h2. It needs no form around it.
func (s *State[T]) AnswerList() Piece { return Piece{s.form.AnswerList()} }

// AnswerClasses are a [Theme]'s classes for [State.AnswerList].
type AnswerClasses struct {
	// Wrapper is around the whole, and Section around a Heading and what is under it. List is one description list.
	Wrapper, Section, Heading, List string
	// Item is around a Label and its Text. Blank is for the words that stand for no answer.
	Item, Label, Text, Blank string
}
