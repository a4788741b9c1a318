package rules

import (
	"fmt"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// MinSize needs each uploaded file to have at least the given number of bytes.
// MinSize(1) refuses an empty file. Its code is "minsize", with the parameters min and file.
func MinSize(bytes int64) Rule {
	// As a rule about content, it is prepared after MaxSize.
	return newRule("minsize", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if bytes <= 0 || r.Side == decl.Browser {
			return nil, fmt.Errorf("malformed size limit %d: use one above zero, and not BrowserOnly", bytes)
		}
		if c.Control.Kind == decl.File && bytes > c.MaxFileSize {
			return nil, fmt.Errorf("the minimum size %d is above the maximum %d, so nothing can pass: raise MaxSize", bytes, c.MaxFileSize)
		}
		limit := locale.Param{Name: "min", Value: strconv.FormatInt(bytes, 10), Kind: locale.LeastSize}
		return eachFile(c, r, func(f *request.File) error {
			if f.Size < bytes {
				return r.Fail("minsize", limit, fileName(f))
			}
			return nil
		})
	})
}
