package pattern

import (
	"errors"
	"math"
	"strings"
	"sync"
	"testing"
	"time"
)

func TestEachMatchHasItsOwnLimit(t *testing.T) {
	p := mustCompile(t, `(a+)+\1b`)
	var wg sync.WaitGroup
	for _, limit := range []time.Duration{-time.Hour, 0, time.Millisecond} {
		wg.Go(func() {
			if ok, err := p.Match(strings.Repeat("a", 60)+"cb", limit); ok || !errors.Is(err, ErrTimeout) {
				t.Errorf("with limit %v, got %v, %v; want ErrTimeout", limit, ok, err)
			}
		})
		wg.Go(func() {
			if ok, err := p.Match("aab", math.MaxInt64); !ok || err != nil {
				t.Errorf("got %v, %v; want a match", ok, err)
			}
		})
	}
	wg.Wait()
}

func TestBacktrackingMemoryIsBounded(t *testing.T) {
	p := mustCompile(t, `(?:(a)|bc)*\1`)
	if !matches(t, p, strings.Repeat("a", 10_000)) {
		t.Error("a long value does not match")
	}
	if _, err := p.Match(strings.Repeat("a", maxBacktrack), time.Hour); !errors.Is(err, ErrTimeout) {
		t.Errorf("got %v, want ErrTimeout", err)
	}
}

func TestLinearPatternsIgnoreTheLimit(t *testing.T) {
	if ok, err := mustCompile(t, `(a+)+b`).Match(strings.Repeat("a", 1<<20), 0); ok || err != nil {
		t.Errorf("got %v, %v; want a plain mismatch", ok, err)
	}
}
