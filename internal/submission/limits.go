package submission

import (
	"math"
	"time"

	"github.com/formwork/formwork/internal/plan"
	"github.com/formwork/formwork/internal/request"
)

// Limits has the fields of form.Limits, which documents them.
type Limits struct {
	Body, Upload                        int64
	Keys, KeyLength, Depth, Rows, Files int
	PatternTime                         time.Duration
}

// WithDefaults fills each zero field with a limit that suits p.
func (l Limits) WithDefaults(p *plan.Plan) Limits {
	keys, rows, files, uploads := 20_000, 2000, 100, 0.0
	for _, n := range p.Nodes {
		switch {
		case n.IsRepeat():
			rows = max(rows, n.Checks.MaxSize)
			keys = max(keys, 2*min(n.Checks.MaxSize, 1<<20)*len(n.Row.Keyed))
		case n.IsFile():
			files = max(files, n.Checks.MaxSize)
			uploads += float64(n.Checks.MaxFileSize) * mostFiles(n)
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
func mostFiles(n *plan.Node) float64 {
	count := 1.0
	for ; n != nil; n = n.Parent {
		switch {
		case !n.Multiple && !n.IsRepeat():
		case n.Checks.MaxSize < 0:
			count *= 10
		default:
			count *= float64(n.Checks.MaxSize)
		}
	}
	return count
}

func (l Limits) forRequest() request.Limits {
	return request.Limits{Body: l.Body, Upload: l.Upload, Keys: l.Keys, KeyLength: l.KeyLength, Depth: l.Depth, Files: l.Files}
}
