package submission

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"io"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// An identity tells a repeat of a submission from another one.
type identity struct {
	nonce  string    // the page's; "" when it sent none that is well formed
	digest hash.Hash // of all but the files; nil when the request has no nonce of either kind
	id     string    // once worked out
}

// identify digests what was sent. It comes before compare, since a repeat meets
// another stored value than the first request did, and must have the same id.
func (s *Submission) identify() {
	if !s.IdentifiesSubmissions {
		return
	}
	s.needExtras().identity = new(identity)
	if nonce, _ := s.OwnValue(plan.NonceKey); isNonce(nonce) {
		s.identity().nonce = nonce
	}
	idempotencyKey := s.peekExtras().idempotencyKey
	if s.identity().nonce == "" && idempotencyKey == "" {
		return
	}
	digest := sha256.New()
	writeTexts(digest, s.SubmitName, s.identity().nonce, idempotencyKey)
	digestRecord(digest, &s.Root)
	s.identity().digest = digest
}

func isNonce(text string) bool {
	const longest = 64
	isUnprintable := func(r rune) bool { return r <= ' ' || r >= 0x7f }
	return text != "" && len(text) <= longest && !strings.ContainsFunc(text, isUnprintable)
}

// writeTexts writes texts so that no other list gives the same bytes.
func writeTexts(digest hash.Hash, texts ...string) {
	for _, text := range texts {
		text = decl.LF(text)
		_, _ = fmt.Fprintf(digest, "%d:%s", len(text), text) // A hash never fails.
	}
	_, _ = io.WriteString(digest, ";")
}

func digestRecord(digest hash.Hash, rec *Record) {
	for _, n := range rec.Scope.Nodes {
		f := Field{rec, n}
		// What ReadOnlyIf locks counts, as saving the first copy may be what locked it.
		isIgnored := f.IsSecret() || !f.Exists() || n.IsLocked() && n != rec.Scope.KeyField
		if isIgnored {
			continue
		}
		st := f.state()
		switch {
		case st.presence == asNull:
			writeTexts(digest, n.Key)
		case f.IsFile(): // Its files are added last, by their content.
			writeTexts(digest, f.Related(f.FileSignals.Discard).state().sent...)
		case f.IsButton() && st.isPresent(): // Enter may send another value than a click.
			writeTexts(digest, n.Key)
		case st.isPresent():
			writeTexts(digest, n.Key, "=")
			writeTexts(digest, st.sent...)
		}
		sortRows(f.Rows())
		for _, row := range f.Rows() {
			writeTexts(digest, n.Key, "row", row.postedIndex)
			digestRecord(digest, row)
		}
	}
	writeTexts(digest)
}

// SubmissionID returns the same text for each repeat of a submission, and a random one when it cannot tell.
func (s *Submission) SubmissionID() string {
	if s.identity() == nil {
		s.needExtras().identity = new(identity)
	}
	if s.identity().id == "" {
		id := make([]byte, 16)
		if digest := s.identity().digest; digest != nil && s.digestFiles(digest) == nil {
			copy(id, digest.Sum(nil))
		} else {
			_, _ = rand.Read(id) // It never fails.
		}
		s.identity().id = hex.EncodeToString(id)
	}
	return s.identity().id
}

// digestFiles takes a kept file as the one that was first sent.
func (s *Submission) digestFiles(digest hash.Hash) error {
	for _, f := range s.FileFields() {
		files := f.Value().Files()
		if files == nil {
			continue
		}
		for rec := f.Record; rec.Parent != nil; rec = rec.Parent {
			writeTexts(digest, rec.postedIndex)
		}
		for _, file := range files.Sent {
			writeTexts(digest, f.Path, file.Name, fmt.Sprint(file.Size))
			if _, err := io.Copy(digest, file.Open()); err != nil {
				return err
			}
		}
	}
	return nil
}

// Nonce returns the random text for a page: the request's own while its user is still at work, and otherwise a new one.
func (s *Submission) Nonce() string {
	if s.identity() != nil && s.identity().nonce != "" && !s.Valid() {
		return s.identity().nonce
	}
	return rand.Text()
}
