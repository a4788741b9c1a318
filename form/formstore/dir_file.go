package formstore

import (
	"context"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"time"
)

// A file starts with the magic, a byte of format version, and then the expiry in
// Unix milliseconds and the content's size, each as eight big-endian bytes.
const (
	magic      = "fwstore"
	versionAt  = len(magic)
	expiresAt  = versionAt + 1
	sizeAt     = expiresAt + 8
	headerSize = int64(sizeAt + 8)
)

var errDamaged = errors.New("the entry is damaged")

type header struct {
	expires time.Time
	size    int64
}

func (h header) bytes() []byte {
	b := append([]byte(magic), formatVersion)
	b = binary.BigEndian.AppendUint64(b, uint64(h.expires.UnixMilli()))
	return binary.BigEndian.AppendUint64(b, uint64(h.size))
}

func readHeader(r io.Reader) (header, error) {
	b, err := io.ReadAll(io.LimitReader(r, headerSize))
	switch {
	case err != nil:
		return header{}, err
	case int64(len(b)) < headerSize || string(b[:versionAt]) != magic:
		return header{}, errDamaged
	case b[versionAt] != formatVersion:
		return header{}, unknownVersion(int(b[versionAt]))
	}
	return header{
		expires: time.UnixMilli(int64(binary.BigEndian.Uint64(b[expiresAt:]))),
		size:    int64(binary.BigEndian.Uint64(b[sizeAt:])),
	}, nil
}

type fileDraft struct {
	file   *os.File
	target string
	header header
}

func (d *fileDraft) write(_ context.Context, chunk []byte) error {
	n, err := d.file.WriteAt(chunk, headerSize+d.header.size)
	d.header.size += int64(n)
	return err
}

func (d *fileDraft) commit(context.Context) error {
	if _, err := d.file.WriteAt(d.header.bytes(), 0); err != nil {
		return err
	}
	// Without Sync, a power cut could leave the new name on an unwritten file.
	if err := errors.Join(d.file.Sync(), d.file.Close()); err != nil {
		return err
	}
	// A time in the past would make the draft look abandoned.
	if d.header.expires.After(time.Now()) {
		if err := os.Chtimes(d.file.Name(), time.Time{}, d.header.expires); err != nil {
			return err
		}
	}
	return os.Rename(d.file.Name(), d.target)
}

func (d *fileDraft) discard(context.Context) error {
	_ = d.file.Close() // A commit that failed may have closed it.
	return ignoreMissing(os.Remove(d.file.Name()))
}
