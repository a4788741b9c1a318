package formtest_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/formwork/formwork/form/formtest"
)

// A memoryStore is a sound store but for its flaw, if it has one.
type memoryStore struct {
	flaw    string
	entries sync.Map
}

type memoryEntry struct {
	content []byte
	expires time.Time
}

func (m *memoryStore) Put(_ context.Context, key string, content io.Reader, expires time.Time) error {
	switch m.flaw {
	case "shows drafts":
		m.entries.Store(key, memoryEntry{nil, expires})
	case "truncates":
		content = io.LimitReader(content, 2<<20)
	}
	data, err := io.ReadAll(content)
	if err != nil && m.flaw != "ignores errors" {
		return err
	}
	m.entries.Store(key, memoryEntry{data, expires})
	return nil
}

func (m *memoryStore) Open(_ context.Context, key string) (io.ReadCloser, error) {
	found, _ := m.entries.Load(key)
	entry, ok := found.(memoryEntry)
	switch {
	case !ok && m.flaw == "has its own error":
		return nil, errors.New("no such key")
	case !ok, time.Now().After(entry.expires) && m.flaw != "never expires":
		return nil, fs.ErrNotExist
	case m.flaw == "reads once":
		m.entries.Delete(key)
	}
	return io.NopCloser(bytes.NewReader(entry.content)), nil
}

func (m *memoryStore) Delete(_ context.Context, key string) error {
	if m.flaw == "deletes all" {
		m.entries.Clear()
	}
	m.entries.Delete(key)
	return nil
}

func TestASoundStorePassesAndIsLeftEmpty(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := &memoryStore{}
		if err := formtest.TestUploadStore(t.Context(), store); err != nil {
			t.Error(err)
		}
		for key := range store.entries.Range {
			t.Errorf("%v was left behind", key)
		}
	})
}

func TestAFlawedStoreIsToldWhichPromiseItBreaks(t *testing.T) {
	for flaw, want := range map[string]string{
		"shows drafts":      "under way",
		"truncates":         "other bytes came back",
		"ignores errors":    "content that failed",
		"has its own error": "not fs.ErrNotExist",
		"never expires":     "what has expired",
		"reads once":        "the second time",
		"deletes all":       "and no other",
	} {
		synctest.Test(t, func(t *testing.T) {
			err := formtest.TestUploadStore(t.Context(), &memoryStore{flaw: flaw})
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("a store that %s gave %v, want %q", flaw, err, want)
			}
		})
	}
}
