package submission

import (
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// The answers of the pages that are not shown travel in hidden fields. They come back as
// the client's word, and are read and checked as though they had just been typed.

// Carried returns the key and texts of the hidden fields that take f's answer to the next request.
// What a region writes its own way travels as its HTML value, so that a change of language cannot alter it.
func (e *Env) Carried(f Field) (key string, texts []string) {
	texts = e.Texts(f, nil)
	if len(texts) == 0 {
		if f.wasLeftBlank() {
			texts = []string{""}
		}
		return f.FullKey(), texts
	}
	_, formats := f.Codec.(decl.Formatter)
	if _, joins := f.Codec.(decl.Joiner); formats || joins {
		if value, readable := e.readAgain(f, texts); readable {
			return plan.ValueKeyPrefix + f.FullKey(), []string{value}
		}
	}
	return f.FullKey(), texts
}

// wasLeftBlank reports whether f's blank is an answer, which absence would replace by what is stored or by a default.
func (f Field) wasLeftBlank() bool {
	outcome := f.state().outcome
	return outcome == edited || outcome == rebound && f.stored() == nil
}

// readAgain returns the HTML value of texts. f's own state cannot tell, as a field that does not apply has no failure.
func (e *Env) readAgain(f Field, texts []string) (value string, readable bool) {
	var read decl.Value
	subject := e.subjectFor(f.Checks, &read)
	if f.Codec.Read(subject, texts) != nil || read.Text == "" {
		return "", false
	}
	return read.Text, f.Checks.Format == nil || f.Checks.Format(subject) == nil
}

// receiveCarriedValues spells each carried HTML value as this request's user would type it.
func (s *Submission) receiveCarriedValues() {
	for _, pair := range s.ownValues() {
		key, isValue := strings.CutPrefix(pair.Key, plan.ValueKeyPrefix)
		if !isValue {
			continue
		}
		if f, ok := s.route(&s.Root, key); ok && f.IsField() && f.state().sent == nil {
			f.state().sent = s.asTyped(f, pair.Value)
		}
	}
}

func (s *Submission) asTyped(f Field, value string) (texts []string) {
	formatter, formats := f.Codec.(decl.Formatter)
	if !formats || value == "" || decl.CheckText(value, true) != nil {
		return []string{value}
	}
	defer func() {
		if recover() != nil { // An application's control expects only values that it made itself.
			texts = []string{value}
		}
	}()
	return formatter.Format(s.subjectFor(f.Checks, &decl.Value{Text: value}), nil, value)
}

// isUnvisited reports whether f is on a page that the user has not reached.
func (s *Submission) isUnvisited(f Field) bool {
	return s.journey() != nil && f.Page != nil && !s.journey().visited[f.Page]
}

// wasNotCarried reports whether f, which the request leaves out, is missing because an access rule kept it from travelling.
func (s *Submission) wasNotCarried(f Field) bool {
	return s.journey() != nil && f.HasAccessRule() && f.HasOneText() && f.Page != s.journey().from
}

// wasOnSentPage reports whether the page that made this request drew the box f. Only there does absence
// clear it: a carried box says in so many words that it was emptied.
func (s *Submission) wasOnSentPage(f Field) bool {
	if s.offer().shown != nil {
		return s.offer().shown.has(f.Node)
	}
	return f.Page == s.journey().from
}

// checkAsIfSent holds a kept value to all its rules. That is for one that a merge has brought in, and for
// a form with pages, which can save unchecked drafts: leaving out a page must not get one past the rules.
func (s *Submission) checkAsIfSent(f Field) {
	st := f.state()
	noChoiceMade := f.Options != nil && st.isZero()
	if f.IsLocked() || f.WriteOnly || noChoiceMade {
		return
	}
	st.outcome = unseen
	if st.value.Text != "" {
		st.value.Text = s.fit(f.Node, st)
	}
}
