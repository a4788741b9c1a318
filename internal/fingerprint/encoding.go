package fingerprint

import (
	"encoding/base64"
	"encoding/binary"
)

// The text of a record is the base64 of a version byte and then:
//
//	record  a count, and that many entries
//	entry   the id (4 bytes), flags (1), the stored hash (8), the shown hash (8) if it differs, a count, and that many rows
//	row     the key's hash (8), the origin's hash (8), and a record
//
// Counts are varints. Pages outlive a deploy, so a change needs a new version, and the old must still be read.
const version = 1

const (
	noticeBits  = 0b011
	shownBit    = 0b100
	deepestList = 32
)

// Encode returns r as text for a hidden field.
func (r Record) Encode() string {
	return base64.RawURLEncoding.EncodeToString(r.append([]byte{version}))
}

func (r Record) append(buf []byte) []byte {
	buf = binary.AppendUvarint(buf, uint64(len(r)))
	for _, e := range r {
		buf = binary.BigEndian.AppendUint32(buf, e.ID)
		if e.Shown == e.Stored {
			buf = appendHashes(append(buf, byte(e.Notice)), e.Stored)
		} else {
			buf = appendHashes(append(buf, byte(e.Notice)|shownBit), e.Stored, e.Shown)
		}
		buf = binary.AppendUvarint(buf, uint64(len(e.Rows)))
		for _, row := range e.Rows {
			buf = row.Record.append(appendHashes(buf, row.Key, row.Origin))
		}
	}
	return buf
}

func appendHashes(buf []byte, hashes ...Hash) []byte {
	for _, hash := range hashes {
		buf = binary.BigEndian.AppendUint64(buf, uint64(hash))
	}
	return buf
}

// Decode reads what [Record.Encode] wrote, and reports false for anything else. Its memory grows only with text.
func Decode(text string) (Record, bool) {
	data, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || len(data) == 0 || data[0] != version {
		return nil, false
	}
	d := decoder{data: data[1:]}
	record := d.record(0)
	if d.failed || len(d.data) > 0 {
		return nil, false
	}
	return record, true
}

type decoder struct {
	data   []byte
	failed bool
}

func (d *decoder) record(depth int) (record Record) {
	d.failed = d.failed || depth > deepestList
	for n := d.count(); n > 0 && !d.failed; n-- {
		record = append(record, d.entry(depth))
	}
	return record
}

func (d *decoder) entry(depth int) Entry {
	e := Entry{ID: binary.BigEndian.Uint32(d.take(4))}
	flags := d.take(1)[0]
	e.Notice, e.Stored = Notice(flags&noticeBits), d.hash()
	if e.Shown = e.Stored; flags&shownBit != 0 {
		e.Shown = d.hash()
	}
	for n := d.count(); n > 0 && !d.failed; n-- {
		e.Rows = append(e.Rows, Row{Key: d.hash(), Origin: d.hash(), Record: d.record(depth + 1)})
	}
	return e
}

func (d *decoder) hash() Hash { return Hash(binary.BigEndian.Uint64(d.take(8))) }

// take returns zeros once the data has run out.
func (d *decoder) take(n int) []byte {
	if len(d.data) < n {
		d.failed = true
		return make([]byte, n)
	}
	taken := d.data[:n]
	d.data = d.data[n:]
	return taken
}

func (d *decoder) count() uint64 {
	n, size := binary.Uvarint(d.data)
	if size <= 0 {
		d.failed = true
		return 0
	}
	d.data = d.data[size:]
	return n
}
