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

// MaxSize allows each uploaded file at most the given number of bytes. The script
// refuses a larger one before it is sent, unless the rule is ServerOnly. Its
// code is "maxsize", with the parameters max and file.
func MaxSize(bytes int64) Rule {
	return newRule("maxsize", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if bytes <= 0 || r.Side == decl.Browser {
			return nil, fmt.Errorf("malformed size limit %d: use one above zero, and not BrowserOnly", bytes)
		}
		c.MaxFileSize = bytes
		limit := locale.Param{Name: "max", Value: strconv.FormatInt(bytes, 10), Kind: locale.Size}
		return eachFile(c, r, func(f *request.File) error {
			if f.TooLarge || f.Size > bytes {
				return r.Fail("maxsize", limit, fileName(f))
			}
			return nil
		})
	})
}

// Accept needs each uploaded file to be of one of types: extensions (".csv"),
// media types ("application/pdf") or families ("image/*"). The server judges by
// content. Its code is "accept", with the parameters types, file and detected,
// which names what the file was taken for and is "" for an empty or unknown one.
func Accept(types ...string) Rule {
	accept, err := filetype.ParseAccept(types...)
	if err != nil {
		return mistake(err)
	}
	return newRule("accept", decl.StageContent, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		c.Tell(r, "accept", strings.Join(accept.Items(), ","))
		list := locale.Param{Name: "types", Value: strings.Join(accept.Items(), ", ")}
		return eachFile(c, r, func(f *request.File) error {
			if accept.Allows(f.Open(), f.Size, f.Name) {
				return nil
			}
			return wrongType(r, f, list)
		})
	})
}

// wrongType says why f is not of the listed types.
func wrongType(r *decl.Rule, f *request.File, list locale.Param) *decl.Failure {
	id, detected := "accept", filetype.Describe(f.Open(), f.Size, f.Name)
	switch {
	case f.Size == 0:
		id, detected = "accept.empty", ""
	case detected == "":
		id = "accept.unknown"
	}
	return r.Fail(id, list, fileName(f), locale.Param{Name: "detected", Value: detected})
}

func fileName(f *request.File) locale.Param { return locale.Param{Name: "file", Value: f.Name} }

func eachFile(c *decl.Checks, r *decl.Rule, check func(*request.File) error) (decl.Test, error) {
	if c.Control.Kind != decl.File {
		return nil, errors.New("the " + r.Code + " rule checks uploads: use it on a File")
	}
	return func(s *decl.Subject) error {
		for _, f := range s.Value.Files().Sent {
			if err := check(f); err != nil {
				return err
			}
		}
		return nil
	}, nil
}
