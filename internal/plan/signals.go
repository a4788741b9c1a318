package plan

import "github.com/formwork/formwork/internal/decl"

// The keys of the move buttons in a row.
const (
	upKey   = "_up"
	downKey = "_down"
)

// LookupSignals are the keys that a lookup has beside its own. A request may hold none of them.
type LookupSignals struct{ Query, Shown, Search *Node }

// addControlSignals gives s the signals that only some controls need, once its own keys are assigned.
func (p *planner) addControlSignals(s *Scope) {
	if s.Repeat != nil && s.Repeat.Reorderable {
		for _, flag := range []Flag{UpFlag, DownFlag} {
			p.checkFree(s, flag.Key())
			s.addFlag(flag)
		}
	}
	for _, n := range s.Nodes {
		if n.Lookup != nil {
			n.LookupSignals = &LookupSignals{
				Query:  p.addFreeSignal(s, n.Key+decl.QuerySuffix),
				Shown:  p.addFreeSignal(s, n.Key+decl.ShownSuffix),
				Search: p.addFreeSignal(s, n.Key+decl.SearchSuffix),
			}
		}
	}
}

// addFreeSignal is addSignal for a key that is not reserved in every form.
func (p *planner) addFreeSignal(s *Scope, key string) *Node {
	p.checkFree(s, key)
	return s.addSignal(key)
}

func (p *planner) checkFree(s *Scope, key string) {
	if taken := s.ByKey[key]; taken != nil && taken.Widget != nil {
		p.reportf(taken, "its key %q is one that a Lookup or Reorderable needs here: rename it", key)
	}
}
