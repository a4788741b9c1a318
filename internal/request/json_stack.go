package request

import (
	"slices"
	"sync"
)

// A jsonStack gathers the contents of the objects and arrays that are still
// open, so that each takes one allocation of the right size when it closes.
type jsonStack struct {
	members []Member
	items   []JSON
}

var jsonStacks = sync.Pool{New: func() any { return new(jsonStack) }}

// outermost reads a value that is inside no other.
func (p *jsonParser) outermost() (JSON, *Error) {
	p.stack, _ = jsonStacks.Get().(*jsonStack)
	var value JSON
	err := p.value(&value, 0)
	if err == nil { // Only then is the stack empty again.
		jsonStacks.Put(p.stack)
	}
	p.stack = nil
	return value, err
}

// pop removes and returns what stack holds from start on, and keeps no reference to it.
func pop[E any](stack *[]E, start int) []E {
	top := (*stack)[start:]
	popped := slices.Clone(top)
	clear(top)
	*stack = (*stack)[:start]
	return popped
}
