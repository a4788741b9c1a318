package decl

import (
	"slices"

	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/markup"
)

// A ControlMemo remembers a control's start tag and each option, unchosen and chosen.
type ControlMemo struct {
	Start   htmlbuilder.Memo
	Options [][2]htmlbuilder.Memo // nil when a request loads them
	runs    []*htmlbuilder.Memo   // of each RunLength options, with none chosen; nil for a run that is not fixed
}

// RunLength is how many options are remembered together. Most of a long list is such runs.
const RunLength = 4

// RememberOptions makes room for options that are the same in every request.
func (m *ControlMemo) RememberOptions(options []Option) {
	m.Options = make([][2]htmlbuilder.Memo, len(options))
	m.runs = make([]*htmlbuilder.Memo, len(options)/RunLength)
	for i := range m.runs {
		if isFixedRun(options, i*RunLength) {
			m.runs[i] = new(htmlbuilder.Memo)
		}
	}
}

// isFixedRun reports whether the run of options that starts at from suits a memo. It must
// start no group and end none, and hold no disabled option, which a stored value may enable.
func isFixedRun(options []Option, from int) bool {
	group := ""
	if from > 0 {
		group = options[from-1].Group
	}
	return !slices.ContainsFunc(options[from:from+RunLength], func(o Option) bool { return o.Disabled || o.Group != group })
}

// Run returns the memo of the run of options that starts at from, or nil. m may be nil.
func (m *ControlMemo) Run(from int) *htmlbuilder.Memo {
	if m == nil || from/RunLength >= len(m.runs) {
		return nil
	}
	return m.runs[from/RunLength]
}

// Holes says which of a view's texts differ between the uses of its memos.
type Holes struct {
	Names bool // its key, ids and RowName, as in a row or an instance
	Words bool // what the application declared, as a hook translates it
	// PlainNames reports that there are holes for names, and that the key and id need no escaping.
	PlainNames bool
}

// The holes for a view's names, in the order in which onceWithHoles lists their texts.
var (
	keyHole     = markup.Hole{Index: 0}
	idHole      = markup.Hole{Index: 1}
	besideHole  = markup.Hole{Index: 2}
	rowNameHole = markup.Hole{Index: 3}
)

// Once is [htmlbuilder.Builder.Once] for markup made from v, which leaves holes for the texts that vary.
// write must take its key, ids and words from v, and must not call Words.Say, which follows the language.
func (v *View) Once(b *htmlbuilder.Builder, m *htmlbuilder.Memo, write func()) {
	if m != nil && (v.Holes.Names || v.Holes.Words) {
		v.onceWithHoles(b, m, write)
	} else {
		b.Once(m, write)
	}
}

func (v *View) onceWithHoles(b *htmlbuilder.Builder, m *htmlbuilder.Memo, write func()) {
	names := []markup.Text{
		{Value: v.Key.Prefix, IsPlain: v.Holes.PlainNames}, {Value: v.ID.Prefix, IsPlain: v.Holes.PlainNames},
		{Value: v.Beside}, {Value: v.RowName},
	}
	(*markup.Builder)(b).OnceWith((*markup.Memo)(m), names, v.ownWord, func(mark func(markup.Hole) string) {
		own := *v
		v.makeHoles(mark)
		write()
		*v = own
	})
}

func (v *View) ownWord(word string) string { return v.Words.Own(word) }

func (v *View) makeHoles(mark func(markup.Hole) string) {
	if v.Holes.Names {
		v.Key.Prefix = holeFor(v.Key.Prefix, mark(keyHole))
		v.ID.Prefix = holeFor(v.ID.Prefix, mark(idHole))
		v.Beside = holeFor(v.Beside, mark(besideHole))
		v.RowName = mark(rowNameHole)
	}
	if v.Holes.Words {
		v.Words = wordHoles{v.Words, mark}
	}
}

// holeFor leaves a blank text blank, as that can change the markup around it.
func holeFor(text, hole string) string {
	if text == "" {
		return ""
	}
	return hole
}

// wordHoles gives a hole in place of each translation.
type wordHoles struct {
	Words
	mark func(markup.Hole) string
}

func (w wordHoles) Own(text string) string { return holeFor(text, w.mark(markup.Hole{Word: text})) }

// Stamp writes markup that differs between its uses only in two texts, which write must not look into.
func Stamp(b *htmlbuilder.Builder, m *htmlbuilder.Memo, first, second markup.Text, write func(first, second string)) {
	(*markup.Builder)(b).OnceWith((*markup.Memo)(m), []markup.Text{first, second}, nil, func(mark func(markup.Hole) string) {
		write(mark(markup.Hole{Index: 0}), mark(markup.Hole{Index: 1}))
	})
}
