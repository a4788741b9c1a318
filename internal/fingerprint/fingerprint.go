// Package fingerprint describes a stored value by hashes, so that a page can carry
// what its user started from and a later request can tell who changed what.
//
// Nothing here is secret or signed. A client that alters its fingerprints can
// only cause or skip its own conflicts, as it could by sending none.
package fingerprint

import (
	"hash/fnv"
	"slices"
	"strconv"
)

// A Hash stands for some texts. It is the same in every process.
type Hash uint64

// Of returns the hash of texts.
func Of(texts ...string) Hash {
	sum := fnv.New64a()
	var buf []byte
	for _, text := range texts {
		buf = strconv.AppendInt(buf[:0], int64(len(text)), 10)
		buf = append(append(buf, ':'), text...)
		_, _ = sum.Write(buf) // A hash never fails.
	}
	return Hash(sum.Sum64())
}

// A Record is the fields and lists of a form's value, or of one row.
type Record []Entry

// An Entry is one field or list. Its ID follows the control's name, so it outlasts a change to the form.
type Entry struct {
	ID uint32
	// Stored is a field's value, and Shown what an untouched control sends back for it.
	Stored, Shown Hash
	Rows          []Row
	// Notice is where the user stands with a change of theirs that someone else has made pointless.
	Notice Notice
}

// A Notice says whether the user has been told that a field they changed no longer applies.
type Notice uint8

// The notices.
const (
	NothingToTell Notice = iota
	ToTell
	Told
)

// A Row is one row of a list.
type Row struct {
	Key    Hash // of its Key field; 0 in a list without one
	Origin Hash // of the hidden field that the page renders in it
	Record Record
}

// IDOf returns the id of the control with a path such as "items.qty".
func IDOf(path string) uint32 {
	hash := Of(path)
	return uint32(hash) ^ uint32(hash>>32)
}

// Find returns the entry with an id, or nil.
func (r Record) Find(id uint32) *Entry {
	if i := slices.IndexFunc(r, func(e Entry) bool { return e.ID == id }); i >= 0 {
		return &r[i]
	}
	return nil
}

// SameAs reports whether the stored values are the same. It passes over an entry that only
// one of the two has, as access rules and a new version of the form can add and remove them.
func (r Record) SameAs(other Record) bool {
	for i := range r {
		if twin := other.Find(r[i].ID); twin != nil && !r[i].SameAs(twin) {
			return false
		}
	}
	return true
}

// SameAs reports whether the stored value, or every row in its place, is the same.
func (e *Entry) SameAs(other *Entry) bool {
	return e.Stored == other.Stored &&
		slices.EqualFunc(e.Rows, other.Rows, func(a, b Row) bool { return a.Key == b.Key && a.Record.SameAs(b.Record) })
}

// RowsByKey returns the position of each row by its key, and false when keys repeat.
func (e *Entry) RowsByKey() (positions map[Hash]int, distinct bool) {
	positions = make(map[Hash]int, len(e.Rows))
	for i, row := range e.Rows {
		positions[row.Key] = i
	}
	return positions, len(positions) == len(e.Rows)
}
