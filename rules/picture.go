package rules

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/imagesize"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// MinDimensions needs each uploaded file to be a picture at least width pixels
// wide and height pixels high. 0 leaves that side free.
//
// Only the header is read, and a photo that a camera stored on its side is
// measured upright. PNG, JPEG, GIF, WebP, BMP, TIFF, HEIC and AVIF can be
// measured; any other file fails with a message that says so. Its code is
// "mindimensions", with the parameters width, height and file, and for a
// picture actualwidth and actualheight.
func MinDimensions(width, height int) Rule {
	limit := imagesize.Size{Width: int64(width), Height: int64(height)}
	id := bySide(limit, "mindimensions", "mindimensions.width", "mindimensions.height")
	return newRule("mindimensions", decl.StagePicture, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		c.MinPicture = limit
		return eachPicture(c, r, id, limit, func(size imagesize.Size) bool {
			return size.Width >= limit.Width && size.Height >= limit.Height
		})
	})
}

// MaxDimensions is as [MinDimensions], for the largest picture allowed. Use it
// before you decode an upload: a small file can unpack to gigabytes. Its code is
// "maxdimensions".
func MaxDimensions(width, height int) Rule {
	limit := imagesize.Size{Width: int64(width), Height: int64(height)}
	id := bySide(limit, "maxdimensions", "maxdimensions.width", "maxdimensions.height")
	return newRule("maxdimensions", decl.StagePicture, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		c.MaxPicture = limit
		return eachPicture(c, r, id, limit, func(size imagesize.Size) bool { return fitsIn(size, limit) })
	})
}

func fitsIn(size, limit imagesize.Size) bool {
	return (limit.Width == 0 || size.Width <= limit.Width) && (limit.Height == 0 || size.Height <= limit.Height)
}

// bySide chooses the message that names only the sides with a limit.
func bySide(limit imagesize.Size, both, widthOnly, heightOnly string) string {
	switch {
	case limit.Height == 0:
		return widthOnly
	case limit.Width == 0:
		return heightOnly
	}
	return both
}

func eachPicture(c *decl.Checks, r *decl.Rule, id string, limit imagesize.Size, ok func(imagesize.Size) bool) (decl.Test, error) {
	switch {
	case min(limit.Width, limit.Height) < 0, limit == imagesize.Size{}, r.Side == decl.Browser:
		return nil, fmt.Errorf("malformed dimensions %d by %d: use at least one above zero, none below, and not BrowserOnly", limit.Width, limit.Height)
	case !fitsIn(c.MinPicture, c.MaxPicture):
		return nil, errors.New("the minimum dimensions are above the maximum, so nothing can pass: swap them")
	}
	return eachFile(c, r, func(f *request.File) error {
		params := []locale.Param{pixels("width", limit.Width), pixels("height", limit.Height), fileName(f)}
		size, measured := imagesize.Measure(f.Open())
		if !measured {
			// The application's own message is about sizes, and this file has none.
			return &decl.Failure{Code: r.Code, Message: locale.Message{ID: "dimensions.unknown", Params: params}}
		}
		if !ok(size) {
			return r.Fail(id, append(params, pixels("actualwidth", size.Width), pixels("actualheight", size.Height))...)
		}
		return nil
	})
}

func pixels(name string, n int64) locale.Param {
	return locale.Param{Name: name, Value: strconv.FormatInt(n, 10)}
}
