package formstore

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	draftsFolder = "drafts"
	entrySuffix  = ".upload" // Files without it are not the store's, and are left alone.
)

// Dir returns a store that keeps each entry as a file in the folder at path,
// which it creates if need be. Only the process's user can read the files.
func Dir(path string, options ...Option) (*Store, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	if s.table != "" {
		return nil, errors.New("formstore: Table is an option of SQL: remove it")
	}
	if path == "" {
		return nil, errors.New("formstore: the path is empty: name a folder")
	}
	if path, err = filepath.Abs(path); err != nil {
		return nil, fmt.Errorf("formstore: %w", err)
	}
	d := folder{entries: path, drafts: filepath.Join(path, draftsFolder)}
	if err := d.make(); err != nil {
		return nil, fmt.Errorf("formstore: %w", err)
	}
	return newStore(context.Background(), d, s)
}

// A folder is the backend of Dir. A file is written among the drafts and then
// renamed. Its modification time is set to its expiry, so that a sweep need not
// open the files that stay.
type folder struct{ entries, drafts string }

func (d folder) make() error { return os.MkdirAll(d.drafts, 0o700) }

func (d folder) pathOf(name string) string { return filepath.Join(d.entries, name+entrySuffix) }

func (d folder) create(_ context.Context, name string, expires time.Time) (draft, error) {
	// A cleaner of temporary files may have taken the folder.
	if err := d.make(); err != nil {
		return nil, err
	}
	file, err := os.CreateTemp(d.drafts, "*"+entrySuffix)
	if err != nil {
		return nil, err
	}
	return &fileDraft{file: file, target: d.pathOf(name), header: header{expires: expires}}, nil
}

func (d folder) open(ctx context.Context, name string) (io.ReadCloser, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	file, err := os.Open(d.pathOf(name))
	if err != nil {
		return nil, err
	}
	if err := checkEntry(file); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}

// checkEntry reads past the header, and fails unless the content after it is whole and current.
func checkEntry(file *os.File) error {
	h, err := readHeader(file)
	if err != nil {
		return err
	}
	if !h.expires.After(time.Now()) {
		return fs.ErrNotExist
	}
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if info.Size() != headerSize+h.size {
		return errDamaged
	}
	return nil
}

func (d folder) remove(_ context.Context, name string) error {
	return ignoreMissing(os.Remove(d.pathOf(name)))
}

func (d folder) sweep(context.Context) (usage, error) {
	var used usage
	// Drafts come first, so that one renamed meanwhile is not missed.
	if err := sweepFiles(d.drafts, draftExpiry, &used); err != nil {
		return used, err
	}
	err := sweepFiles(d.entries, entryExpiry, &used)
	return used, err
}

// sweepFiles removes the expired files in dir, and adds the others to used.
// Another process may be removing them too.
func sweepFiles(dir string, expiry func(path string, modified time.Time) time.Time, used *usage) error {
	files, err := os.ReadDir(dir)
	if err != nil {
		return ignoreMissing(err)
	}
	for _, file := range files {
		if !file.Type().IsRegular() || !strings.HasSuffix(file.Name(), entrySuffix) {
			continue
		}
		info, err := file.Info()
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return err
		}
		path := filepath.Join(dir, file.Name())
		expires := expiry(path, info.ModTime())
		// A file that cannot be removed, as an open one on Windows, still takes room.
		if !expires.After(time.Now()) && ignoreMissing(os.Remove(path)) == nil {
			continue
		}
		if used.entries == 0 || expires.Before(used.nextExpiry) {
			used.nextExpiry = expires
		}
		used.entries++
		used.bytes += max(info.Size()-headerSize, 0)
	}
	return nil
}

func draftExpiry(_ string, modified time.Time) time.Time { return modified.Add(abandonedAfter) }

// entryExpiry asks the header before it lets a file go, as copying a folder resets the times.
func entryExpiry(path string, modified time.Time) time.Time {
	if modified.After(time.Now()) {
		return modified
	}
	file, err := os.Open(path)
	if err != nil {
		return modified
	}
	defer file.Close()
	h, err := readHeader(file)
	if err != nil {
		return modified
	}
	return h.expires
}

func ignoreMissing(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}
