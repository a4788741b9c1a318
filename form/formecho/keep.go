package formecho

import (
	"math"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/request"
)

// defaultFiles is what a form with one File control allows.
const defaultFiles = request.DefaultFileSize + request.UploadMargin

// Keep returns middleware that stores form and JSON bodies, so that forms read
// what the client sent whatever has read the body since. Mount it before
// middleware that does, such as CSRF and MethodOverride: those parse without a
// limit on files, drop malformed pairs and hide their errors. Mount it after
// BodyLimit and Decompress, as forms do not see what later middleware does to the body.
//
// A body over limits.Body, or limits.Upload if multipart, is refused with status
// 413 before anything parses it. Where they are zero, Body is 4 MiB and Upload is
// Body plus 74 MiB, as for a form with one File control. Each form then applies
// its own limits, so the other fields have no effect here.
//
// Large multipart bodies wait in a temporary file that has no name. Those that later
// middleware makes by parsing are removed when the handler returns.
func Keep(limits form.Limits) echo.MiddlewareFunc {
	sizes := request.Limits{Body: limits.Body, Upload: limits.Upload}
	if sizes.Body <= 0 {
		sizes.Body = request.DefaultBody
	}
	if sizes.Upload <= 0 {
		sizes.Upload = min(sizes.Body, math.MaxInt64-defaultFiles) + defaultFiles
	}
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r := c.Request()
			kept, err := request.Keep(r, sizes)
			if err != nil {
				return refuse(c, err)
			}
			if kept != r {
				// Echo routes by the request that it was given, so under Pre
				// a method or path that is later changed on a copy would be ignored.
				*r = *kept
			}
			defer func() {
				removeFiles(r)
				removeFiles(c.Request()) // Later middleware may have parsed a copy.
			}()
			return next(c)
		}
	}
}

func removeFiles(r *http.Request) {
	if r.MultipartForm != nil {
		_ = r.MultipartForm.RemoveAll() // The response is decided, and the server ignores this error too.
	}
}
