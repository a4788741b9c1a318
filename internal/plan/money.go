package plan

import (
	"reflect"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
)

// adoptUnit tells a control for amounts that its field, of type t, counts minor units.
// Its rules are compiled again, as a tag among them counts in the field's unit.
func (p *planner) adoptUnit(n *Node, t reflect.Type) {
	if n.Money == nil || !bind.HoldsMinorUnits(t, p.tools) {
		return
	}
	own := *n.Control
	own.Money = &decl.Money{Currency: n.Money.Currency, InMinorUnits: true}
	checks, err := decl.Compile(&own, p.tools)
	if err != nil {
		p.report(n, err)
		return
	}
	n.Control, n.Checks = &own, checks
}
