package submission

import (
	"net/url"
	"strings"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// The form's own values are its hidden fields and buttons that have no node. Their keys start with plan.OwnKeyPrefix.

// readsOwnValues must name each feature that calls [Submission.OwnValue].
func (s *Submission) readsOwnValues() bool {
	return s.readsOffer() || s.HasLookups || s.MergesEdits || s.IdentifiesSubmissions
}

// keepOwnValuesOf copies them out of body, whose memory is soon reused.
func (s *Submission) keepOwnValuesOf(body *request.Body) {
	extras := s.needExtras()
	for _, pair := range body.Pairs {
		extras.keepIfOwn(pair.Key, pair.Value)
	}
	if body.JSON == nil {
		return
	}
	for i := range body.JSON.Members {
		if member := &body.JSON.Members[i]; member.Value.Kind == request.String {
			extras.keepIfOwn(member.Name, member.Value.Text)
		}
	}
}

func (s *Submission) keepOwnValuesIn(values url.Values) {
	extras := s.needExtras()
	for key, texts := range values {
		for _, text := range texts {
			extras.keepIfOwn(key, text)
		}
	}
}

func (e *extras) keepIfOwn(key, text string) {
	if strings.HasPrefix(key, plan.OwnKeyPrefix) {
		e.ownValues = append(e.ownValues, request.Pair{Key: key, Value: text})
	}
}

// OwnValue returns the text that was last sent for one of the form's own keys.
func (s *Submission) OwnValue(key string) (text string, sent bool) {
	for _, pair := range s.ownValues() {
		if pair.Key == key {
			text, sent = pair.Value, true
		}
	}
	return text, sent
}
