package rules

import (
	"fmt"
	"strconv"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

// MinLength needs at least n UTF-16 units, which is how browsers count.
// Its code is "minlength", with the parameter min.
func MinLength(n int) Rule {
	return newRule("minlength", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		return minLength(c, r, n)
	}).demanding(decl.Length{Min: n, Max: decl.NoMax, InUnits: true})
}

func minLength(c *decl.Checks, r *decl.Rule, n int) (decl.Test, error) {
	if err := needText(c, r); err != nil {
		return nil, err
	}
	told, _ := c.Attrs.Get("minlength")
	if longest, _ := strconv.Atoi(told); n >= longest { // Password sets a minimum too.
		c.Tell(r, "minlength", strconv.Itoa(n))
	}
	return failUnless(r.FailWith(locale.Count("minlength", "min", n)), func(s *decl.Subject) bool {
		return htmlvalue.Length(s.Value.Text) >= n
	}), setMinSize(c, n)
}

// MaxLength allows at most n UTF-16 units, which is how browsers count.
// Its code is "maxlength", with the parameter max.
func MaxLength(n int) Rule {
	return newRule("maxlength", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		if err := needText(c, r); err != nil {
			return nil, err
		}
		c.Tell(r, "maxlength", strconv.Itoa(n))
		return failUnless(r.FailWith(locale.Count("maxlength", "max", n)), func(s *decl.Subject) bool {
			return len(s.Value.Text) <= n || htmlvalue.Length(s.Value.Text) <= n // No text has more units than bytes.
		}), setMaxSize(c, n)
	}).demanding(decl.Length{Max: n, InUnits: true})
}

// MinCount needs at least n chosen options, files or rows. Choosing no option or
// file leaves the field blank, which only [Required] refuses.
// Its code is "mincount", with the parameter min.
func MinCount(n int) Rule {
	return newRule("mincount", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		id, err := countMessage(c, r)
		if err != nil {
			return nil, err
		}
		return failUnless(r.FailWith(locale.Count(id, "min", n)), func(s *decl.Subject) bool { return s.Count >= n }), setMinSize(c, n)
	}).demanding(decl.Count{Min: n, Max: decl.NoMax})
}

// MaxCount allows at most n chosen options, files or rows.
// Its code is "maxcount", with the parameter max.
func MaxCount(n int) Rule {
	return newRule("maxcount", decl.StageSize, func(c *decl.Checks, r *decl.Rule) (decl.Test, error) {
		id, err := countMessage(c, r)
		if err != nil {
			return nil, err
		}
		return failUnless(r.FailWith(locale.Count(id, "max", n)), func(s *decl.Subject) bool { return s.Count <= n }), setMaxSize(c, n)
	}).demanding(decl.Count{Max: n})
}

func countMessage(c *decl.Checks, r *decl.Rule) (string, error) {
	switch {
	case c.Control.Kind == decl.Choices:
		return r.Code + ".choices", nil
	case c.Control.Kind == decl.Repeat:
		return r.Code + ".rows", nil
	case c.Control.Kind == decl.File && c.Control.Multiple:
		return r.Code + ".files", nil
	}
	return "", fmt.Errorf("the %s rule counts options, files or rows: use it on a MultiSelect, CheckList, Repeat or File with Multiple", r.Code)
}

func setMinSize(c *decl.Checks, n int) error {
	c.MinSize = max(c.MinSize, n)
	return checkSizes(c, n)
}

func setMaxSize(c *decl.Checks, n int) error {
	c.MaxSize = max(c.MaxSize, n) // With one for each side, the looser is what can arrive.
	return checkSizes(c, n)
}

func checkSizes(c *decl.Checks, n int) error {
	if n < 0 {
		return fmt.Errorf("the limit %d is negative: use 0 or more", n)
	}
	if c.MaxSize >= 0 && c.MinSize > c.MaxSize {
		return fmt.Errorf("the minimum %d is above the maximum %d, so nothing can pass: swap them", c.MinSize, c.MaxSize)
	}
	return nil
}
