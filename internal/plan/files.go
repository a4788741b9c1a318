package plan

// FileSignals are the keys beside a file control, each after its own key and a dot.
type FileSignals struct {
	Kept    *Node // "_kept": the key of each file that is in the form's store
	Discard *Node // "_discard": each kept or stored file that is to be removed
	Again   *Node // "_again": the user has yet to choose a lost file again
	Chosen  *Node // "_chosen": the picker holds a file, which the script does not send
}

func (p *planner) addFileSignals(s *Scope) {
	for _, n := range s.Nodes {
		if !n.IsFile() {
			continue
		}
		add := func(name string) *Node {
			key := n.Key + "." + name
			if other := s.ByKey[key]; other != nil && other.Widget != nil {
				p.reportf(other, "its key %q belongs to the file control %q: rename it", key, n.Path)
			}
			signal := s.addSignal(key)
			signal.Multiple, signal.Guard = true, n.Guard
			return signal
		}
		n.FileSignals = &FileSignals{Kept: add("_kept"), Discard: add("_discard"), Again: add("_again"), Chosen: add("_chosen")}
	}
}
