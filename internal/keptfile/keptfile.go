// Package keptfile is the format of what a form puts into its store for one file, and of its key.
//
// An entry is a line with the format version, a line of JSON, and the file's bytes:
//
//	formwork-upload 1
//	{"owner":"5f1c…","name":"cv.pdf","size":48213}
//	%PDF-1.7…
//
// A page holds only the key, so a client can change nothing that is said about a file.
package keptfile

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
)

const (
	firstLine = "formwork-upload 1\n"
	// maxLine has room for a name of 255 bytes that are all escaped.
	maxLine = 4096

	keyLength   = 26 // 130 bits
	keyAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"
)

// NewKey returns a key that nobody can guess.
func NewKey() string { return rand.Text()[:keyLength] }

// IsKey reports whether text could have come from [NewKey].
func IsKey(text string) bool { return len(text) == keyLength && strings.Trim(text, keyAlphabet) == "" }

// Owner stands for one control of one form. A form's name includes its instance, which may be any text.
func Owner(form, control string) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d:%s%s", len(form), form, control))
	return hex.EncodeToString(sum[:])
}

// A Header describes the file in an entry.
type Header struct {
	Owner string `json:"owner"`
	Name  string `json:"name"`
	Size  int64  `json:"size"`
}

// New returns the entry for a file.
func New(h Header, content io.Reader) io.Reader {
	line, _ := json.Marshal(h) // Strings and numbers always marshal.
	return io.MultiReader(strings.NewReader(firstLine), bytes.NewReader(append(line, '\n')), content)
}

var errDamaged = errors.New("a kept file is damaged")

// Read returns the file in an entry. To any but its owner the entry does not exist.
// Reading the content fails unless it has the size that the header gives.
func Read(entry io.Reader, owner string) (Header, io.Reader, error) {
	r := bufio.NewReaderSize(entry, maxLine)
	line, err := readLine(r)
	if err != nil {
		return Header{}, nil, err
	}
	if string(line) != firstLine {
		return Header{}, nil, fmt.Errorf("a kept file starts with %.20q, and this release reads %q", line, firstLine)
	}
	if line, err = readLine(r); err != nil {
		return Header{}, nil, err
	}
	var h Header
	if json.Unmarshal(line, &h) != nil || h.Size < 0 {
		return Header{}, nil, errDamaged
	}
	if h.Owner != owner {
		return Header{}, nil, fs.ErrNotExist
	}
	return h, &exactReader{r, h.Size}, nil
}

func readLine(r *bufio.Reader) ([]byte, error) {
	line, err := r.ReadSlice('\n')
	if errors.Is(err, io.EOF) || errors.Is(err, bufio.ErrBufferFull) {
		return nil, errDamaged
	}
	return line, err
}

type exactReader struct {
	source io.Reader
	left   int64
}

func (r *exactReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	r.left -= int64(n)
	if r.left < 0 || errors.Is(err, io.EOF) && r.left > 0 {
		return 0, errDamaged
	}
	return n, err
}
