package form

import (
	"bytes"
	"embed"
	"fmt"
	"hash/crc32"
	"net/http"
	"path"
	"time"
)

//go:embed assets
var assets embed.FS

// Assets serves formwork.css, the stylesheet of the default theme, and
// formwork.js, the script that hides what does not apply, changes rows in place,
// searches lookups and stops a double submit. Both are optional.
// Mount it once under any path, and link to the files from your pages:
//
//	mux.Handle("/formwork/", form.Assets())
func Assets() http.Handler {
	types := map[string]string{"formwork.css": "text/css; charset=utf-8", "formwork.js": "text/javascript; charset=utf-8"}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := path.Base(r.URL.Path)
		content, err := assets.ReadFile("assets/" + name)
		if err != nil || types[name] == "" {
			http.NotFound(w, r)
			return
		}
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, http.StatusText(http.StatusMethodNotAllowed), http.StatusMethodNotAllowed)
			return
		}
		w.Header().Set("Content-Type", types[name])
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache") // The URL has no version, so ask again with the ETag.
		w.Header().Set("ETag", fmt.Sprintf(`"%08x"`, crc32.ChecksumIEEE(content)))
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	})
}
