package submission

import (
	"net/http"
	"slices"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// receiveRequest puts each text and file of body into its field. Unknown keys are ignored.
func (s *Submission) receiveRequest(r *http.Request, body *request.Body) {
	s.json = body.JSON != nil
	s.partial = s.json || r.Method == http.MethodPatch
	if s.json {
		s.receiveDocument(body)
		return
	}
	s.receivePairs(body.Pairs)
	s.receiveFiles(body.Files)
}

func (s *Submission) receivePairs(pairs []request.Pair) {
	s.expectPostedRows(len(pairs))
	texts := make([]string, len(pairs)) // One allocation serves every key that comes once, or in a run.
	var previous *state
	var aliased []request.Pair
	start, router := 0, pairRouter{Submission: s}
	for i, pair := range pairs {
		texts[i] = pair.Value
		f, ok := router.route(pair.Key)
		if !ok {
			previous, aliased = nil, s.aliasedPair(aliased, pair)
			continue
		}
		if f.IsFlag() {
			previous = nil
			f.setFlagText(pair.Value)
			continue
		}
		switch st := f.state(); {
		case st.sent == nil:
			st.sent, previous, start = texts[i:i+1:i+1], st, i
		case st == previous:
			st.sent = texts[start : i+1 : i+1]
		default:
			st.sent, previous = append(st.sent, pair.Value), nil
		}
	}
	s.receiveAliasedPairs(aliased)
}

func (s *Submission) receiveFiles(files []*request.File) {
	var others []*request.File
	for _, file := range files {
		if !s.receiveFile(file.Key, file) {
			others = append(others, file)
		}
	}
	s.receiveAliasedFiles(others)
}

func (s *Submission) receiveFile(key string, file *request.File) bool {
	f, ok := s.route(&s.Root, key)
	if !ok || f.IsFlag() {
		return ok
	}
	value := f.Value()
	if value.Files() == nil {
		value.SetFiles(new(decl.Files))
	}
	value.Files().Sent = append(value.Files().Sent, file)
	return true
}

// receiveTexts ignores a key that is not the form's own. There is at least one text.
func (s *Submission) receiveTexts(key string, texts []string) {
	if f, ok := s.route(&s.Root, key); ok {
		f.addTexts(texts)
	}
}

// addTexts gives f at least one text, and may share their memory.
func (f Field) addTexts(texts []string) {
	if f.IsFlag() {
		f.setFlagText(texts[len(texts)-1])
	} else if st := f.state(); st.sent == nil {
		st.sent = slices.Clip(texts)
	} else {
		st.sent = append(st.sent, texts...)
	}
}

// setFlagText keeps a row's origin. What is sent for any other flag means nothing.
func (f Field) setFlagText(text string) {
	if f.Flag == plan.OriginFlag {
		f.Record.sentOrigin = text
	}
}
