package formecho

import (
	"bufio"
	"io"
	"net/http"

	"github.com/labstack/echo/v4"
)

const gzipMagic = "\x1f\x8b"

// noteDecompressed removes the Content-Encoding header that echo's Decompress
// leaves on a body it has unpacked, and for which a form would refuse it.
func noteDecompressed(r *http.Request) {
	if r.Header.Get(echo.HeaderContentEncoding) != "gzip" || r.ContentLength >= 0 || r.Body == nil {
		return
	}
	// Other middleware may have wrapped the body since, so only its bytes can tell.
	body := bufio.NewReader(r.Body)
	start, err := body.Peek(len(gzipMagic))
	if err == nil && string(start) != gzipMagic {
		r.Header.Del(echo.HeaderContentEncoding)
	}
	r.Body = struct {
		io.Reader
		io.Closer
	}{body, r.Body}
}
