package plan

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
)

func TestBracketsMeanWhatDotsMean(t *testing.T) {
	p, err := New("f", reflect.TypeFor[map[string]any](), []controls.FormControl{
		controls.Repeat("a", "A",
			controls.Text("x", "X"),
			controls.Group("g", "G", controls.Text("x", "X")),
			controls.Repeat("b", "B", controls.Text("x", "X")),
		),
	})
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	keys := []string{"a.0.x", "a.12.g.x", "a.007.b.3.x", "a.1._row", "a.1.b._add", "a.1.b.2", "a.x.x", "a.1.y", "b.1.x"}
	found := 0
	for range 2000 {
		dotted := keys[random.IntN(len(keys))]
		segments := strings.Split(dotted, ".")
		key := segments[0]
		for _, segment := range segments[1:] {
			key += []string{"." + segment, "[" + segment + "]"}[random.IntN(2)]
		}
		want, wantIndexes := p.RootScope.Resolve(dotted, nil)
		got, indexes := p.RootScope.Resolve(key, nil)
		if got != want || got != nil && !slices.Equal(indexes, wantIndexes) {
			t.Fatalf("%s is not read as %s: it has the indexes %q", key, dotted, indexes)
		}
		if got != nil {
			found++
		}
	}
	if found < 1000 {
		t.Errorf("only %d keys are for a control", found)
	}
}

func TestAControlWithBracketsInItsNameKeepsItsKey(t *testing.T) {
	p, err := New("f", reflect.TypeFor[map[string]any](), []controls.FormControl{
		controls.Repeat("a", "A", controls.Text("x", "X")),
		controls.Text("a[0].x", "Odd"),
	})
	if err != nil {
		t.Fatal(err)
	}
	if n := p.NodeFor("a[0].x"); n == nil || n.InRow() {
		t.Errorf("its key goes to %+v", n)
	}
}
