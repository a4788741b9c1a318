// Package plan turns a form's controls and its Go type into a [Plan]: all that
// can be worked out before any request. Every definition mistake is found here.
//
// A plan is a tree of nodes, one for each control. It is immutable once [New]
// returns, so later stages read its fields freely and never write them.
package plan

// A Plan is everything about a form that can be worked out once.
type Plan struct {
	Name      string
	ID        string // what its element ids start with
	RootScope *Scope
	Nodes     []*Node // of all scopes, in form order
	Pages     []*Node // in order; nil for a form on one page
	Tags      *Tags   // nil when the bound type has no validate tags

	MainButton  *Node // the one that Enter presses; may be nil
	ButtonCount int
	// NeedsDefaultButton reports that Enter would press another button before the main one.
	// In a form with lookups, it must also be told from a click.
	NeedsDefaultButton bool

	HasFiles          bool
	HasFileConditions bool // some condition asks whether a file control has a file
	HasConditions     bool // some node toggles
	HasLookups        bool
	HasAccessRules    bool
	HasSecrets        bool // some password is bound
	LoadsPerRequest   bool // some options or rules are loaded in each request
	AlwaysSendsAKey   bool // a browser's submission always holds one of its keys

	keyAliases, jsonAliases func() aliasTables
	// About how many keys a page sends outside its rows, and for one row of each of the form's own lists.
	fixedKeys, rowKeys int
}

// A Scope is the form itself, or one row of a list. A request has a record for each instance of it.
type Scope struct {
	Repeat    *Node   // whose row this is; nil for the form
	Lists     []*Node // that list and those around it, outermost first
	Top       []*Node // its direct children
	Nodes     []*Node // those and all inside their groups, in form order
	Repeats   []*Node
	Pressable []*Node // its buttons, and its lists, which have buttons of their own
	Size      int     // how many nodes a record holds data for, signals other than flags included

	ByKey  map[string]*Node // what can be submitted, by its key in the scope
	Keyed  []*Node          // the same, as a list
	Groups map[string]*Node // the named groups, by key

	// The rest is a row's.
	KeyField   *Node // by which rows are matched; may be nil
	PlainValue *Node // the one control of a row that binds to a plain value
	// AllEditable reports that a row has nothing but what the user edits, so matching
	// it to the wrong stored row could do no harm.
	AllEditable bool
	// TextsSayAll reports that, beyond that, two rows with the same texts are equal. A time may hold more than its date shows.
	TextsSayAll bool
}

// summarize notes what holds for the form as a whole.
func (p *Plan) summarize() {
	for _, n := range p.Nodes {
		p.HasFiles = p.HasFiles || n.IsFile()
		p.HasFileConditions = p.HasFileConditions || n.IsFile() && n.IsTestedForBlank
		n.Toggles, n.Shortcuts = n.togglesOnPage(), shortcutsOf(n)
		p.HasConditions = p.HasConditions || n.Toggles
		p.HasLookups = p.HasLookups || n.Lookup != nil
		p.HasAccessRules = p.HasAccessRules || n.HasAccessRule()
		p.HasSecrets = p.HasSecrets || n.IsSecret() && n.IsBound
		p.LoadsPerRequest = p.LoadsPerRequest || n.LoadOptions != nil || n.Lookup != nil || n.Checks.Varies
		p.AlwaysSendsAKey = p.AlwaysSendsAKey || n.isAlwaysSent()
		if n.IsButton() {
			p.ButtonCount++
		}
		switch {
		case p.MainButton != nil:
		case n.CanBeMainButton():
			p.MainButton = n
			p.NeedsDefaultButton = p.NeedsDefaultButton || n.HasAccessRule() // In some requests it is not there.
		case n.rendersButton():
			p.NeedsDefaultButton = true
		}
	}
	p.NeedsDefaultButton = p.NeedsDefaultButton || p.HasLookups
	p.fixedKeys = len(p.RootScope.Nodes) - len(p.RootScope.Repeats)
	for _, list := range p.RootScope.Repeats {
		p.rowKeys += len(list.Row.Nodes) + 1 // One more for its origin.
	}
}

// LikelyRows guesses how many rows one of the form's own lists has in a request with so many keys.
func (p *Plan) LikelyRows(list *Node, keys int) int {
	if len(list.Row.Repeats) > 0 {
		return 0 // The keys may all be for the inner rows.
	}
	return max(keys-p.fixedKeys, 0) / p.rowKeys
}
