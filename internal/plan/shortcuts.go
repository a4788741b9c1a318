package plan

import (
	"slices"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// Shortcuts say which steps can make no difference to a field, so that requests may skip them.
// With all of them false a form gives the same results, only more slowly.
type Shortcuts struct {
	// TakesJSONAsText: a JSON string or number means what its text would from a page.
	TakesJSONAsText bool
	// KeepsTidyText: one text for which decl.IsTidy holds is its value.
	KeepsTidyText bool
	// StandsAlone: only its own fixed rules judge it. No other field, option or part of the request has a say.
	StandsAlone bool
}

func shortcutsOf(n *Node) Shortcuts {
	if n.IsFormatted || !n.IsField() {
		return Shortcuts{}
	}
	return Shortcuts{
		TakesJSONAsText: n.Spellings == nil && !bind.RespellsJSON(n.Slot, n.GoType(), n.Checks.Scale),
		KeepsTidyText:   n.keepsTidyText(),
		StandsAlone:     n.standsAlone(),
	}
}

func (n *Node) keepsTidyText() bool {
	keeper, ok := n.Codec.(decl.TidyKeeper)
	mayBeRespelled := n.Options != nil || n.Converter != nil && n.Converter.CanRespell()
	return ok && keeper.KeepsTidyText(n.Checks) && !mayBeRespelled
}

func (n *Node) standsAlone() bool {
	namesAnother := func(c decl.Check) bool { return c.Rule.Other != "" }
	hasChoices := n.Options != nil || n.LoadOptions != nil || n.Lookup != nil
	mayNotBeRequired := len(n.RequiredConditions) > 0 || n.Tagging.OptionalWhenStored
	return !n.IsFile() && !n.Checks.Varies && !hasChoices && !mayNotBeRequired && !slices.ContainsFunc(n.Checks.Others, namesAnother)
}
