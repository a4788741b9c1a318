package submission

import (
	"strconv"

	"github.com/formwork/formwork/internal/decl"
)

// A checksum is the 64-bit FNV-1a hash of a row. It is summed here, as hash/fnv
// would need the text built first, and that takes twice as long.
// Pages that are open in browsers hold such sums, so what goes into one must not change.
type checksum uint64

const (
	emptyChecksum  checksum = 14695981039346656037
	checksumPrime  checksum = 1099511628211
	checksumDigits          = "0123456789abcdefghijklmnopqrstuvwxyz"
	checksumBase            = len(checksumDigits)
)

func (r *Record) checksum() checksum { return emptyChecksum.addRecord(r) }

// addRecord adds each field of r, and after a list its rows.
func (c checksum) addRecord(r *Record) checksum {
	for _, n := range r.Scope.Nodes {
		f := Field{r, n}
		rows := f.Rows()
		if f.Exists() {
			c = c.addField(f.Value(), len(rows))
		}
		for _, row := range rows {
			c = c.addRecord(row)
		}
	}
	return c
}

// addField adds a text, a list and a number of rows, as "%q%q%d" writes them.
func (c checksum) addField(value *decl.Value, rows int) checksum {
	c = c.addQuoted(value.Text).addByte('[')
	for i, item := range value.List() {
		if i > 0 {
			c = c.addByte(' ')
		}
		c = c.addQuoted(item)
	}
	if rows == 0 {
		return c.addByte(']').addByte('0')
	}
	return c.addByte(']').addText(strconv.Itoa(rows))
}

// addQuoted calls strconv.Quote, which is slow, only for a text that needs escapes.
func (c checksum) addQuoted(text string) checksum {
	plain := c.addByte('"')
	for _, b := range []byte(text) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			return c.addText(string(strconv.AppendQuote(make([]byte, 0, 128), text)))
		}
		plain = plain.addByte(b)
	}
	return plain.addByte('"')
}

func (c checksum) addText(text string) checksum {
	for _, b := range []byte(text) {
		c = c.addByte(b)
	}
	return c
}

func (c checksum) addByte(b byte) checksum { return (c ^ checksum(b)) * checksumPrime }

func (c checksum) appendTo(b []byte) []byte { return strconv.AppendUint(b, uint64(c), checksumBase) }

func (c checksum) String() string { return string(c.appendTo(nil)) }

// isSpelled reports whether text is c's String, without making that.
func (c checksum) isSpelled(text string) bool {
	const base = checksum(checksumBase)
	for i := len(text) - 1; i >= 0; i-- {
		if text[i] != checksumDigits[c%base] {
			return false
		}
		if c /= base; c == 0 {
			return i == 0
		}
	}
	return false
}
