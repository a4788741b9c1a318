package formstore_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/form/formtest"
)

// The tests that need a database driver, and those that Dir shares with SQL, are in internal/integration/storetest.

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openDir(t *testing.T, path string, options ...formstore.Option) *formstore.Store {
	t.Helper()
	store, err := formstore.Dir(path, options...)
	must(t, err)
	return store
}

func put(t *testing.T, store *formstore.Store, key string, lifetime time.Duration) {
	t.Helper()
	must(t, store.Put(t.Context(), key, strings.NewReader("content"), time.Now().Add(lifetime)))
}

func read(t *testing.T, store *formstore.Store, key string) (string, error) {
	content, err := store.Open(t.Context(), key)
	if err != nil {
		return "", err
	}
	defer content.Close()
	text, err := io.ReadAll(content)
	return string(text), err
}

func filesIn(t *testing.T, dir string) (paths []string) {
	t.Helper()
	must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	}))
	return paths
}

func TestDirKeepsTheStoresPromises(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		must(t, formtest.TestUploadStore(t.Context(), openDir(t, t.TempDir())))
	})
}

func TestNoKeyLeadsOutOfTheFolder(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "a", "uploads")
	store := openDir(t, dir)
	keys := []string{"", ".", "../x", `..\x`, filepath.Join(parent, "x"), "a\x00b", "A", "a", strings.Repeat("k", 1000)}
	for _, key := range keys {
		put(t, store, key, time.Hour)
	}
	if inside, all := filesIn(t, dir), filesIn(t, parent); len(inside) != len(keys) || len(all) != len(keys) {
		t.Errorf("%d keys made %v", len(keys), all)
	}
}

func TestSweepingNeedsNoCallAndSparesOtherFiles(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		other := filepath.Join(dir, "notes.txt")
		must(t, os.WriteFile(other, nil, 0o600))
		must(t, os.Chtimes(other, time.Time{}, time.Now().Add(-time.Hour)))
		store := openDir(t, dir)
		put(t, store, "lasting", 3*time.Hour)
		put(t, store, "brief", time.Hour)
		for _, want := range []int{2, 1} {
			time.Sleep(2 * time.Hour)
			if left := filesIn(t, dir); len(left) != want {
				t.Errorf("%v are left, want %d", left, want)
			}
		}
	})
}

func TestADraftWhoseWriterDiedIsSwept(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		draft := filepath.Join(dir, "drafts", "1.upload")
		must(t, os.Mkdir(filepath.Dir(draft), 0o700))
		must(t, os.WriteFile(draft, []byte("half"), 0o600))
		must(t, os.Chtimes(draft, time.Time{}, time.Now()))
		openDir(t, dir)
		for _, want := range []int{1, 0} {
			time.Sleep(9 * time.Minute)
			if left := filesIn(t, dir); len(left) != want {
				t.Errorf("%v are left, want %d", left, want)
			}
		}
	})
}

func TestKeepForReplacesTheCallersExpiry(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		store := openDir(t, t.TempDir(), formstore.KeepFor(3*time.Hour))
		put(t, store, "key", time.Hour)
		for _, want := range []error{nil, fs.ErrNotExist} {
			time.Sleep(2 * time.Hour)
			if _, err := read(t, store, "key"); !errors.Is(err, want) {
				t.Errorf("got %v, want %v", err, want)
			}
		}
	})
}

func TestAFileStartsWithItsVersionAndIsRefusedIfDamaged(t *testing.T) {
	dir := t.TempDir()
	store := openDir(t, dir)
	must(t, store.Put(t.Context(), "key", strings.NewReader("content"), time.UnixMilli(1<<42)))
	path := filesIn(t, dir)[0]
	const version1 = "fwstore\x01" + "\x00\x00\x04\x00\x00\x00\x00\x00" + "\x00\x00\x00\x00\x00\x00\x00\x07" + "content"
	if got, err := os.ReadFile(path); string(got) != version1 {
		t.Errorf("the file holds %q, %v", got, err)
	}
	for content, want := range map[string]string{
		version1[:len(version1)-1]:   "damaged",
		version1[:5]:                 "damaged",
		"fwstore\x02" + version1[8:]: "format version 2",
	} {
		must(t, os.WriteFile(path, []byte(content), 0o600))
		if _, err := read(t, store, "key"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", content, err, want)
		}
	}
}

func TestEntriesOutliveACopyThatResetsTheirTimes(t *testing.T) {
	dir := t.TempDir()
	put(t, openDir(t, dir), "key", time.Hour)
	must(t, os.Chtimes(filesIn(t, dir)[0], time.Time{}, time.Now().Add(-time.Hour)))
	if got, err := read(t, openDir(t, dir), "key"); got != "content" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAFolderThatWasRemovedIsMadeAgain(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "uploads")
	store := openDir(t, dir)
	must(t, os.RemoveAll(dir))
	put(t, store, "key", time.Hour)
}

func TestMistakesInSettingUpNameTheirFix(t *testing.T) {
	dir := t.TempDir()
	failure := func(_ *formstore.Store, err error) error { return err }
	for fix, err := range map[string]error{
		"name a folder":         failure(formstore.Dir("")),
		"a size above zero":     failure(formstore.Dir(dir, formstore.MaxBytes(0))),
		"a number above zero":   failure(formstore.Dir(dir, formstore.MaxEntries(-1))),
		"a duration above zero": failure(formstore.Dir(dir, formstore.KeepFor(0))),
		"an option is nil":      failure(formstore.Dir(dir, nil)),
		"an option of SQL":      failure(formstore.Dir(dir, formstore.Table("files"))),
		"lower-case letters":    failure(formstore.SQL(t.Context(), nil, formstore.Table("my files"))),
		"one from sql.Open":     failure(formstore.SQL(t.Context(), nil)),
	} {
		if err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("got %v, want %q", err, fix)
		}
	}
}
