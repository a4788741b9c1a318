//go:build browser

package browser

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"os"
)

// Screenshot writes a PNG of the whole page to path. It joins pictures of the
// viewport, which are the only kind that every engine takes.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	start, height := Eval[float64](p, "scrollY"), Eval[int](p, "document.documentElement.scrollHeight")
	whole := image.NewRGBA(image.Rect(0, 0, p.settings.width, max(height, p.settings.height)))
	for y := 0; y < height; y += p.settings.height {
		top := p.scrollTo(float64(y))
		var picture []byte
		p.send(takeScreenshot, object{"full": false}, &picture)
		part, err := png.Decode(bytes.NewReader(picture))
		p.must(err)
		draw.Draw(whole, part.Bounds().Add(image.Pt(0, top)), part, image.Point{}, draw.Src)
	}
	p.scrollTo(start)
	var file bytes.Buffer
	p.must(png.Encode(&file, whole))
	p.must(os.WriteFile(path, file.Bytes(), 0o644))
}

// scrollTo returns how far the page did scroll.
func (p *Page) scrollTo(y float64) int {
	p.t.Helper()
	return Eval[int](p, fmt.Sprintf(`(scrollTo({top: %v, behavior: "instant"}), Math.round(scrollY))`, y))
}
