package submission

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
)

// An Answer is a field as a person reads it, or a heading with the answers under it.
type Answer struct {
	At    Field  // for a row's heading, its list
	Label string // translated
	Text  string // "" for a blank field, and for a heading
	// Under is what a group, list or row holds. It is empty only for a list without rows.
	Under []Answer
}

// IsHeading reports whether a stands for a group, list or row.
func (a *Answer) IsHeading() bool { return a.At.IsContainer() }

// Answers returns what applies among nodes, which are in the form's own scope, in the words of env.
// It changes nothing in s. A failure to load options is left in env.
func (s *Submission) Answers(env *Env, nodes []*plan.Node) []Answer {
	showsGivenValue := s.source == fromValue || s.source == toValidate || s.source == fromStored && !s.submitted
	return answerer{env, showsGivenValue, s.Outputs(env)}.nodes(&s.Root, nodes)
}

type answerer struct {
	*Env
	// showsGivenValue: nothing was sent, so what the application's value does not hold is no answer.
	showsGivenValue bool
	outputs         *Outputs // nil leaves them out
}

func (a answerer) nodes(rec *Record, nodes []*plan.Node) (answers []Answer) {
	for _, n := range nodes {
		switch f := (Field{rec, n}); {
		case !f.Exists(), !f.Applies():
		case f.Output != nil && a.outputs == nil:
		case f.Output != nil:
			answers = append(answers, Answer{At: f, Label: a.Own(f.Title()), Text: a.outputs.Text(f)})
		case f.IsUnbound && a.showsGivenValue:
		case f.IsGroup():
			answers = append(answers, a.group(f)...)
		case f.IsRepeat():
			answers = append(answers, a.list(f)...)
		case f.IsField() && !f.IsHidden() && !f.IsSecret():
			answers = append(answers, Answer{At: f, Label: a.Own(f.Title()), Text: f.Affix.Around(a.text(f), a.Env)})
		}
	}
	return answers
}

func (a answerer) group(f Field) []Answer {
	under := a.nodes(f.Record, f.Children)
	if f.Label == "" || len(under) == 0 {
		return under
	}
	return []Answer{{At: f, Label: a.Own(f.Label), Under: under}}
}

// list gives rows of plain values no headings, as each has just one answer.
func (a answerer) list(list Field) []Answer {
	heading, rows := Answer{At: list, Label: a.Own(list.Title())}, 0
	for _, row := range list.Rows() {
		if a.showsGivenValue && row.stored == nil { // It is only there to be filled in.
			continue
		}
		rows++
		under := a.nodes(row, row.Scope.Top)
		if row.Scope.PlainValue == nil && len(under) > 0 {
			under = []Answer{{At: list, Label: a.rowHeading(row), Under: under}}
		}
		heading.Under = append(heading.Under, under...)
	}
	if rows > 0 && len(heading.Under) == 0 {
		return nil
	}
	return []Answer{heading}
}

func (a answerer) rowHeading(row *Record) string {
	number := locale.Param{Name: "number", Value: strconv.Itoa(row.Position + 1)}
	message := locale.Message{ID: "text.row", Params: []locale.Param{number}}
	return a.Word(&decl.Failure{Message: message}, cmp.Or(row.List().RowLabel, row.List().Title()))
}

func (a answerer) text(f Field) string {
	st := f.state()
	formatter, formats := f.Codec.(decl.Formatter)
	if formats && st.failure != nil && st.showsSent() {
		return joinWords(st.sent) // They may have no value, and are in the user's own format.
	}
	value, options := a.answeredValue(f), a.OptionsOf(f)
	subject := a.subjectFor(a.ChecksOf(f.Node), &value)
	if own, ok := f.Codec.(decl.Answerer); ok {
		return own.Answer(subject, a.Env, options)
	}
	switch {
	case len(value.List()) > 0:
		return strings.Join(value.List(), decl.AnswerSeparator)
	case value.IsBlank():
		return ""
	case subject.Checks.Scale != 0:
		return a.formatParam(locale.At("", subject.Checks.Scale, withoutIdleMilliseconds(subject.Checks, value.Text)))
	case formats:
		return joinWords(formatter.Format(subject, nil, value.Text))
	}
	return decl.LF(value.Text)
}

// answeredValue is what f's Go field holds, which an untouched control may have sent back rounded.
func (a answerer) answeredValue(f Field) decl.Value {
	st := *f.state()
	if st.outcome == untouched {
		st = *f.stored()
	}
	if a.standsForBlank(f, &st) {
		return decl.Value{}
	}
	return st.value
}

// standsForBlank reports whether st holds a stored zero that means that nothing was entered or chosen.
func (e *Env) standsForBlank(f Field, st *state) bool {
	if !st.isZero() || st.value.Text == "" {
		return false
	}
	if f.ChoosesOne() {
		_, offered := e.OptionsOf(f).Find(st.value.Text)
		return !offered
	}
	return e.zeroMeansBlank(f.Node, e.ChecksOf(f.Node), st.value.Text)
}

// withoutIdleMilliseconds drops the fraction of a second that a clock left in a stored time, unless the step asks for one.
func withoutIdleMilliseconds(checks *decl.Checks, text string) string {
	isClock := checks.Scale == htmlvalue.Time || checks.Scale == htmlvalue.DateTime
	if _, readable := checks.Scale.Parse(text); isClock && readable && !strings.Contains(checks.Step.Text, ".") {
		text, _, _ = strings.Cut(text, ".")
	}
	return text
}

func joinWords(texts []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" }), " ")
}
