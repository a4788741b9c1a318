package formstore

import (
	"errors"
	"fmt"
	"regexp"
	"time"
)

// An Option changes a setting of [Dir] or [SQL].
type Option func(*settings) error

type settings struct {
	maxBytes   int64
	maxEntries int
	lifetime   time.Duration // 0 leaves it to the caller of Put
	table      string
}

func newSettings(options []Option) (settings, error) {
	s := settings{maxBytes: 1 << 30, maxEntries: 10_000}
	for _, option := range options {
		if option == nil {
			return s, errors.New("formstore: an option is nil: remove it")
		}
		if err := option(&s); err != nil {
			return s, err
		}
	}
	return s, nil
}

// MaxBytes caps the total size of the entries. The default is 1 GiB.
func MaxBytes(n int64) Option {
	return func(s *settings) error {
		if n <= 0 {
			return fmt.Errorf("formstore: MaxBytes(%d) leaves no room: use a size above zero", n)
		}
		s.maxBytes = n
		return nil
	}
}

// MaxEntries caps the number of entries, however small. The default is 10,000.
func MaxEntries(n int) Option {
	return func(s *settings) error {
		if n <= 0 {
			return fmt.Errorf("formstore: MaxEntries(%d) leaves no room: use a number above zero", n)
		}
		s.maxEntries = n
		return nil
	}
}

// KeepFor keeps each entry for d, in place of the 24 hours that a form asks for.
func KeepFor(d time.Duration) Option {
	return func(s *settings) error {
		if d <= 0 {
			return fmt.Errorf("formstore: KeepFor(%v) keeps nothing: use a duration above zero", d)
		}
		s.lifetime = d
		return nil
	}
}

// tableName leaves room for a suffix within PostgreSQL's 63 bytes.
var tableName = regexp.MustCompile(`^[a-z_][a-z0-9_]{0,49}$`)

// Table names the table of [SQL], and a second that adds "_chunks" to the name.
// The default is "formwork_uploads".
func Table(name string) Option {
	return func(s *settings) error {
		if !tableName.MatchString(name) {
			return fmt.Errorf("formstore: malformed table name %q: use up to 50 lower-case letters, digits and underscores", name)
		}
		s.table = name
		return nil
	}
}
