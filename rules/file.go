package rules

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/filetype"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/request"
)

// MaxSize allows each uploaded file at most the given number of bytes. Only the
// server checks it. Its code is "maxsize", with the parameters max and file.
func MaxSize(bytes int64) Rule {
	return newRule("maxsize", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if bytes <= 0 || r.Side == decl.Browser {
			return nil, fmt.Errorf("malformed size limit %d: use one above zero, and not BrowserOnly", bytes)
		}
		c.MaxFileSize = bytes
		limit := locale.Param{Name: "max", Value: strconv.FormatInt(bytes, 10), Kind: locale.Size}
		return eachFile(c, r, limit, func(f *request.File) bool { return !f.TooLarge && f.Size <= bytes })
	})
}

// Accept needs each uploaded file to be of one of types: extensions (".csv"),
// media types ("application/pdf") or families ("image/*"). The server judges by
// content. Its code is "accept", with the parameters types and file.
func Accept(types ...string) Rule {
	accept, err := filetype.ParseAccept(types...)
	if err != nil {
		return mistake(err)
	}
	return newRule("accept", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		c.Tell(r, "accept", strings.Join(accept.Items(), ","))
		list := locale.Param{Name: "types", Value: strings.Join(accept.Items(), ", ")}
		return eachFile(c, r, list, func(f *request.File) bool { return accept.Allows(f.Open(), f.Size, f.Name) })
	})
}

func eachFile(c *decl.Checks, r *decl.Rule, param locale.Param, ok func(*request.File) bool) (decl.Test, error) {
	if c.Control.Kind != decl.File {
		return nil, errors.New("the " + r.Code + " rule checks uploads: use it on a File")
	}
	return func(s *decl.Subject) error {
		for _, f := range s.Value.Files().Sent {
			if !ok(f) {
				return r.Fail(r.Code, param, locale.Param{Name: "file", Value: f.Name})
			}
		}
		return nil
	}, nil
}
