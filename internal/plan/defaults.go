package plan

import (
	"errors"
	"fmt"
	"strings"
)

// setInitial reads the control's default.
func (n *Node) setInitial() error {
	switch {
	case len(n.Default) == 0:
		return nil
	case n.IsSecret():
		return errors.New("a password is never rendered: remove its Default")
	case n.ChoosesSeveral():
		n.Initial.SetList(n.Default)
	default:
		n.Initial.Text = n.Default[0]
	}
	if n.Multiple && n.Initial.Text != "" {
		n.Initial.SetList(strings.Split(strings.ReplaceAll(n.Initial.Text, " ", ""), ","))
	}
	for _, value := range n.Default {
		if err := n.checkDeclaredValue(value); err != nil {
			return fmt.Errorf("malformed default: %w", err)
		}
	}
	return nil
}

// checkDeclaredValue refuses a default or a condition's value that the control can never have.
func (n *Node) checkDeclaredValue(value string) error {
	if value == "" {
		return nil
	}
	hasFixedOptions := n.Options != nil && n.LoadOptions == nil && n.Lookup == nil
	if _, offered := n.Options.Find(value); hasFixedOptions && !offered {
		return fmt.Errorf("%q is not an option of %q: use an option's Value", value, n.Path)
	}
	if scale := n.Checks.Scale; scale != 0 {
		if _, ok := scale.Parse(value); !ok {
			return fmt.Errorf("%q is not a value of %q: write it in HTML's format", value, n.Path)
		}
	}
	return nil
}
