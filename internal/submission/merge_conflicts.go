package submission

import (
	"cmp"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/utils/strutil"
)

// A conflict is a change that the user and someone else have both made, differently.
type conflict struct {
	at Field
	// describe waits until the merge is over, when rows have their numbers and options can be loaded.
	describe func() *decl.Failure
	cutOff   bool // the conflict is that at no longer applies
	// postpone keeps the base in the next page's fingerprints, for when this page does not show the conflict.
	postpone func()
}

// inConflict is the failure of a field that has no mistake but a conflict. It keeps
// the field from being bound, and the conflict itself supplies the error.
var inConflict = decl.Fail("conflict")

func conflictFailure(id string, value ...string) *decl.Failure {
	failure := &decl.Failure{Code: inConflict.Code, Message: locale.Message{ID: id}}
	for _, text := range value {
		failure.Params = append(failure.Params, locale.Param{Name: "value", Value: text})
	}
	return failure
}

// conflictOver notes a conflict over the whole value of a field or list.
func (m *merge) conflictOver(f Field, postpone func()) {
	describe := func() *decl.Failure { return m.otherValueFailure(f) }
	m.conflicts = append(m.conflicts, conflict{at: f, describe: describe, postpone: postpone})
}

func (m *merge) otherValueFailure(f Field) *decl.Failure {
	stored := Field{f.Record.stored, f.Node}
	var other string
	if f.IsRepeat() {
		other = m.describeRows(stored.Rows())
	} else {
		other = m.storedAnswers().text(stored)
	}
	if other == "" {
		return conflictFailure("conflict.blank")
	}
	return conflictFailure("conflict", other)
}

func (m *merge) storedAnswers() answerer { return answerer{Env: &m.Env, showsGivenValue: true} }

// describeRows gives enough of some stored rows for a message.
func (m *merge) describeRows(rows []*Record) string {
	const longest = 500
	var texts []string
	for _, row := range rows[:min(len(rows), longest)] {
		texts = append(texts, m.describeRow(row))
	}
	return strutil.Shorten(strings.Join(texts, "; "), longest)
}

func (m *merge) describeRow(stored *Record) string {
	return strings.Join(answerTexts(m.storedAnswers().nodes(stored, stored.Scope.Top)), decl.AnswerSeparator)
}

func answerTexts(answers []Answer) (texts []string) {
	for _, answer := range answers {
		if answer.Text != "" {
			texts = append(texts, answer.Text)
		}
		texts = append(texts, answerTexts(answer.Under)...)
	}
	return texts
}

// savesDraft reports whether a button that skips validation was pressed, whose value the application may save.
func (s *Submission) savesDraft() bool { return s.mode == redraw && s.pressed.Node != nil }

// counts reports whether c stands in the way of this request. A button that only redraws the form meets no conflicts.
func (m *merge) counts(c *conflict) bool {
	isRelevant := c.cutOff || c.at.Applies()
	return isRelevant && (m.savesDraft() || m.checksFully(c.at))
}

// holdBackConflicts keeps the fields that are in conflict from being bound. It follows the checks, which they still meet.
func (s *Submission) holdBackConflicts() {
	m := s.merge()
	if m == nil {
		return
	}
	m.noteCutOffChanges()
	for i := range m.conflicts {
		c := &m.conflicts[i]
		if !m.counts(c) {
			continue
		}
		st := c.at.state()
		st.failure = cmp.Or(st.failure, inConflict)
		if c.at.IsRepeat() {
			st.outcome = kept // A list is bound whatever its failure.
		}
	}
}

// reportConflicts adds the errors, and moves the fingerprints past those conflicts that the page will show.
func (s *Submission) reportConflicts() {
	m := s.merge()
	if m == nil {
		return
	}
	isReported := func(c *conflict) bool { return m.counts(c) && (m.savesDraft() || s.showsFailureOf(c.at)) }
	for i := range m.conflicts {
		if c := &m.conflicts[i]; isReported(c) {
			s.addFailure(c.at, c.describe())
		}
	}
	shown := s.ShownPage()
	for i := range m.conflicts {
		c := &m.conflicts[i]
		waitsForItsPage := c.at.Page != nil && c.at.Page != shown && !c.cutOff
		if !isReported(c) || waitsForItsPage {
			c.postpone()
		}
	}
}
