package decl

import (
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/internal/markup"
)

// A ControlMemo remembers a control's start tag and each option, unchosen and chosen.
type ControlMemo struct {
	Start   htmlbuilder.Memo
	Options [][2]htmlbuilder.Memo // nil when a request loads them
	Runs    []htmlbuilder.Memo    // of each RunLength options, with none chosen
}

// RunLength is how many options are remembered together. Most of a long list is such runs.
const RunLength = 4

// RememberOptions makes room for count options that are the same in every request.
func (m *ControlMemo) RememberOptions(count int) {
	m.Options, m.Runs = make([][2]htmlbuilder.Memo, count), make([]htmlbuilder.Memo, count/RunLength)
}

// Holes says which of a view's texts differ between the uses of its memos.
type Holes struct {
	Names bool // its key and ids, as in a row or an instance
	Words bool // what the application declared, as a hook translates it
	// PlainNames reports that there are holes for names, and that the key and id need no escaping.
	PlainNames bool
}

// The names of the holes. That of a word is wordHole and then the word.
const (
	keyHole    = "key"
	idHole     = "id"
	besideHole = "beside"
	wordHole   = ":"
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
	(*markup.Builder)(b).OnceWith((*markup.Memo)(m), v.fill, func(hole func(name string) string) {
		own := *v
		v.makeHoles(hole)
		write()
		*v = own
	})
}

func (v *View) makeHoles(hole func(name string) string) {
	if v.Holes.Names {
		v.Key, v.ID, v.Beside = holeFor(v.Key, hole(keyHole)), hole(idHole), holeFor(v.Beside, hole(besideHole))
	}
	if v.Holes.Words {
		v.Words = wordHoles{v.Words, hole}
	}
}

// holeFor leaves a blank text blank, as that can change the markup around it.
func holeFor(text, hole string) string {
	if text == "" {
		return ""
	}
	return hole
}

func (v *View) fill(hole string) (text string, isPlain bool) {
	switch hole {
	case keyHole:
		return v.Key, v.Holes.PlainNames
	case idHole:
		return v.ID, v.Holes.PlainNames
	case besideHole:
		return v.Beside, false
	}
	return v.Words.Own(hole[len(wordHole):]), false
}

// wordHoles gives a hole in place of each translation.
type wordHoles struct {
	Words
	hole func(name string) string
}

func (w wordHoles) Own(text string) string { return holeFor(text, w.hole(wordHole+text)) }

// Stamp writes markup that differs between its uses only in two texts, which write must not look into.
func Stamp(b *htmlbuilder.Builder, m *htmlbuilder.Memo, first, second string, write func(first, second string)) {
	fill := func(hole string) (text string, isPlain bool) {
		if hole == "1" {
			return first, false
		}
		return second, false
	}
	(*markup.Builder)(b).OnceWith((*markup.Memo)(m), fill, func(hole func(name string) string) { write(hole("1"), hole("2")) })
}
