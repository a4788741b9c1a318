package request

import "sync"

// A scratch is the memory that a parsed body lies in. Later requests reuse it.
// The bytes of the texts lie elsewhere, so those outlive it.
type scratch struct {
	body    Body
	pairs   []Pair
	members gatherer[Member]
	items   gatherer[JSON]
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

func newScratch() *scratch {
	s, _ := scratches.Get().(*scratch)
	return s
}

// hold returns body, which lies in s.
func (s *scratch) hold(body Body) *Body {
	body.memory = s
	s.body = body
	return &s.body
}

// release drops every reference to the request. Memory that a large one has grown is not kept.
func (s *scratch) release() {
	const mostKept = 1 << 13 // elements
	if cap(s.pairs)+s.members.size()+s.items.size() > mostKept {
		return
	}
	s.body, s.pairs = Body{}, emptied(s.pairs)
	s.members.reset()
	s.items.reset()
	scratches.Put(s)
}

func emptied[E any](list []E) []E {
	clear(list)
	return list[:0]
}

// A gatherer collects the contents of JSON objects or arrays, which lie inside one another.
type gatherer[E any] struct {
	open   []E // of those that are being read, outermost first
	closed []E
}

// close returns the contents of the innermost one, which begin at start in g.open.
func (g *gatherer[E]) close(start int) []E {
	contents := g.open[start:]
	if len(contents) > cap(g.closed)-len(g.closed) { // The earlier contents stay where they are.
		g.closed = make([]E, 0, 2*cap(g.closed)+len(contents))
	}
	from := len(g.closed)
	g.closed = append(g.closed, contents...)
	clear(contents)
	g.open = g.open[:start]
	return g.closed[from:len(g.closed):len(g.closed)]
}

func (g *gatherer[E]) size() int { return cap(g.open) + cap(g.closed) }

func (g *gatherer[E]) reset() { g.open, g.closed = emptied(g.open), emptied(g.closed) }
