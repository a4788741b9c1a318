package htmlbuilder

import "github.com/formwork/formwork/internal/markup"

// A Memo holds markup that is the same every time, for [Builder.Once].
// The zero value is empty. Builders in different goroutines may share one.
type Memo markup.Memo

// Once calls write the first time it is given m, and later repeats what that
// call wrote, without checking or escaping it again. With a nil m it always
// calls write.
//
// write starts between tags. It may leave elements open and a start tag ready
// for more attributes, but may not close an element that it did not open.
func (b *Builder) Once(m *Memo, write func()) { b.inner().Once((*markup.Memo)(m), write) }
