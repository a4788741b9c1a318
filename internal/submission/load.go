package submission

import (
	"cmp"
	"reflect"
	"slices"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// loadRecord returns a new record of the whole form, filled from its value.
func (s *Submission) loadRecord() *Record {
	r := &Record{Scope: s.RootScope, owner: s, fields: make([]state, s.RootScope.Size)}
	r.load(s.value, s.Location)
	return r
}

// load fills r from a stored value.
func (r *Record) load(value reflect.Value, loc *time.Location) {
	r.stored = r
	r.loadNodes(r.Scope.Top, value, loc)
}

func (r *Record) loadNodes(nodes []*plan.Node, holder reflect.Value, loc *time.Location) {
	for _, n := range nodes {
		src, st := holder, &r.fields[n.Index]
		if n.Slot != nil {
			src = n.Slot.Get(holder)
		}
		st.loaded = loadedFrom(n, src)
		switch {
		case n.IsGroup():
			r.loadNodes(n.Children, src, loc)
		case !n.IsBound:
			st.value, st.loaded = n.Initial, loadedValue
		case n.IsRepeat():
			Field{r, n}.loadRows(bind.Peek(src), loc)
		case !n.IsSecret(): // A stored password is never even read.
			st.value = htmlValue(n, src, loc)
			if n.LoadOptions == nil {
				st.blankUnchosenZero(n, n.Options)
			}
		}
	}
}

func loadedFrom(n *plan.Node, src reflect.Value) loaded {
	switch {
	case !src.IsValid() && n.Slot != nil && !n.Slot.InMap():
		return behindNilPointer
	case !src.IsValid() || src.IsZero():
		return loadedZero
	}
	return loadedValue
}

func (f Field) loadRows(rows reflect.Value, loc *time.Location) {
	if rows.Kind() == reflect.Slice && rows.Len() > 0 {
		f.rowList().source = rows.Slice(0, rows.Len()) // Binding will replace what rows itself holds.
		f.expectRows(rows.Len())
		for i := range rows.Len() {
			f.addRow().load(rows.Index(i), loc)
		}
	}
}

// blankUnchosenZero blanks a stored zero that is not among options: it stands for no choice made.
func (s *state) blankUnchosenZero(n *plan.Node, options *decl.Options) {
	if !n.ChoosesOne() || !s.isZero() {
		return
	}
	if _, offered := options.Find(s.value.Text); !offered {
		s.value.Text = ""
	}
}

// htmlValue returns the HTML value of src, spelled as n's options are.
func htmlValue(n *plan.Node, src reflect.Value, loc *time.Location) decl.Value {
	value := n.Converter.Get(src, loc)
	if n.Spellings == nil {
		return value
	}
	value.Text = cmp.Or(n.Spellings[value.Text], value.Text)
	list := slices.Clone(value.List())
	for i, item := range list {
		list[i] = cmp.Or(n.Spellings[item], item)
	}
	value.SetList(list)
	return value
}
