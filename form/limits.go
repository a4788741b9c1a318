package form

import (
	"math"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/request"
)

// Limits bounds what one request can cost. A request past one is refused with
// status 413 or 400, and a message that names it. A zero field has its default.
type Limits struct {
	// Body is the bytes of a body, apart from its files. 4 MiB by default.
	Body int64
	// Upload is the bytes of a whole multipart body. By default it is what the
	// form's File controls allow, plus 64 MiB so that a file that is too large gets
	// an error on its field. Several files or rows without a maximum count as ten.
	Upload int64
	// Keys is the pairs, parts or JSON values. 20,000 by default, or more where a Repeat.Max needs it.
	Keys int
	// KeyLength is the bytes in one key. 1,024 by default.
	KeyLength int
	// Depth is how deep JSON nests. 32 by default.
	Depth int
	// Rows is the rows of all lists together, nested ones included, beyond those
	// given to Edit. 2,000 by default, or the largest Repeat.Max.
	Rows int
	// Files is the uploaded files. 100 by default, or the largest File.MaxCount.
	Files int
	// PatternTime is the time for all patterns that have lookaround or backreferences.
	// Running out is an error on the field. 250 ms by default.
	PatternTime time.Duration
}

func (l Limits) orDefaults(p *plan) Limits {
	keys, rows, files, uploads := 20_000, 2000, 100, 0.0
	for _, n := range p.nodes {
		switch n.Kind {
		case decl.Repeat:
			rows = max(rows, n.checks.MaxSize)
			keys = max(keys, 2*min(n.checks.MaxSize, 1<<20)*len(n.row.keyed))
		case decl.File:
			files = max(files, n.checks.MaxSize)
			uploads += float64(n.checks.MaxFileSize) * n.mostFiles()
		}
	}
	if uploads > 0 {
		uploads += request.UploadMargin
	}
	setDefault(&l.Body, request.DefaultBody)
	setDefault(&l.Upload, int64(min(uploads+float64(l.Body), math.MaxInt64/2)))
	setDefault(&l.Keys, keys)
	setDefault(&l.KeyLength, 1024)
	setDefault(&l.Depth, 32)
	setDefault(&l.Rows, rows)
	setDefault(&l.Files, files)
	setDefault(&l.PatternTime, 250*time.Millisecond)
	return l
}

func setDefault[N ~int | ~int64](limit *N, fallback N) {
	if *limit <= 0 {
		*limit = fallback
	}
}

// mostFiles estimates how many files a File control takes over all its rows.
func (n *node) mostFiles() float64 {
	count := 1.0
	for ; n != nil; n = n.parent {
		switch {
		case !n.Multiple && n.Kind != decl.Repeat:
		case n.checks.MaxSize < 0:
			count *= 10
		default:
			count *= float64(n.checks.MaxSize)
		}
	}
	return count
}

func (l Limits) request() request.Limits {
	return request.Limits{Body: l.Body, Upload: l.Upload, Keys: l.Keys, KeyLength: l.KeyLength, Depth: l.Depth, Files: l.Files}
}
