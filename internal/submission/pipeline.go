package submission

import (
	"fmt"
	"net/http"
	"net/url"
	"reflect"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// Parse reads, checks and binds r into the value, or shows a blank form if r does not submit this one.
func (s *Submission) Parse(r *http.Request) error {
	s.askAccess()
	body, err := s.read(r)
	if err != nil {
		return err
	}
	defer s.recycle(body)
	if body != nil && (body.Named || !s.IsInstance()) {
		s.turbo = !s.Get && isFromTurbo(r)
		s.receiveRequest(r, body)
		if s.isAddressedBy(body) {
			if s.readsOwnValues() {
				s.keepOwnValuesOf(body)
			}
			if s.IdentifiesSubmissions {
				s.needExtras().idempotencyKey = r.Header.Get("Idempotency-Key")
			}
			s.holdFiles(body)
			return s.process()
		}
		s.forgetReceived()
	}
	return s.showUnsubmitted()
}

// recycle gives up body, which may be nil, and all that points into it.
func (s *Submission) recycle(body *request.Body) {
	if s.extras != nil {
		s.extras.jsonValues = nil
	}
	body.Recycle()
}

// Edit is Parse on top of what the value holds.
func (s *Submission) Edit(r *http.Request) error {
	s.source = fromStored
	stored := s.loadRecord()
	s.Root.stored, s.spentRows = stored, -stored.countRows()
	return s.Parse(r)
}

// ParseValues checks texts as a submission, and binds them into the value.
func (s *Submission) ParseValues(texts url.Values) error {
	s.askAccess()
	if s.readsOwnValues() {
		s.keepOwnValuesIn(texts)
	}
	s.receiveValues(texts)
	return s.process()
}

// Fill shows the value, without a request.
func (s *Submission) Fill() {
	s.source = fromValue
	s.Root.load(s.value, s.Location)
	s.Root.addMissingRows(func(n *plan.Node) *decl.Checks { return n.Checks }) // There is no request to ask for rules.
	s.decideConditions()
}

// isAddressedBy reports whether a body that names no other form submits this one. One that is
// nameless and holds none of its keys must not clear a stored value, nor make a search.
func (s *Submission) isAddressedBy(body *request.Body) bool {
	return body.Named || s.recognised || s.source == fromBlank && !s.Get
}

func (s *Submission) showUnsubmitted() error {
	if s.source == fromStored {
		s.Root.load(s.value, s.Location)
	} else {
		s.Root.loadDefaults()
		s.bind()
	}
	s.Root.addMissingRows(s.ChecksOf)
	s.decideConditions()
	s.preload(&s.Root)
	return s.err
}

// forgetReceived drops what a request that turned out to be for another form has left.
func (s *Submission) forgetReceived() {
	clear(s.Root.fields)
	s.Root.lists, s.Root.flags = nil, 0
}

// process runs the stages on what s has received.
func (s *Submission) process() error {
	if s.err != nil {
		return s.err
	}
	s.submitted = true
	hasExtras := s.extras != nil // The steps behind it all start from the form's own values: see readsOwnValues.
	s.readOffer()
	s.readSignals()
	if hasExtras {
		s.readJourney()
		s.identify()
	}
	s.compare(&s.Root)
	if hasExtras {
		s.mergeEdits()
		s.searchOnEnter()
		s.continueIfUnfinished()
	}
	s.checkRecord(&s.Root)
	if hasExtras {
		s.holdBackConflicts()
	}
	checked := s.bindForChecks()
	if s.mode != redraw && s.err == nil && s.Tags != nil {
		s.checkTags(checked)
	}
	if hasExtras {
		s.choosePage()
	}
	s.reportErrors()
	if s.mode != redraw && s.err == nil && len(s.Checks) > 0 {
		s.checkWhole(checked)
	}
	if !s.Valid() {
		s.runSearches()
		s.reportLostFiles()
		s.addFirstRows()
		s.preload(&s.Root)
	}
	return s.err
}

// reportErrors turns failures and conflicts into errors.
func (s *Submission) reportErrors() {
	if s.err != nil {
		return
	}
	if s.mode != redraw {
		s.collectFailures()
	}
	s.reportConflicts()
}

// checkWhole runs the form's checks, if there are no errors yet.
func (s *Submission) checkWhole(value reflect.Value) {
	if len(s.errors) > 0 || !s.checksWholeValue() {
		return
	}
	for _, check := range s.Checks {
		if s.err != nil {
			return
		}
		if err := check(s, value); err != nil {
			s.err = ServerError(fmt.Errorf("form %q: check: %w", s.Name, err))
		}
	}
}
