package formstore

import (
	"context"
	"sync"
	"time"
)

const (
	sweepGap     = time.Second // the least time between timed sweeps
	sweepRetry   = time.Minute
	sweepRetries = 5 // A database that was closed fails for ever, and must not hold a timer for ever.
)

// A sweeper removes entries as they expire, even when no request comes. It has
// a timer only while there are entries, so a store needs no Close.
type sweeper struct {
	backend backend

	mu       sync.Mutex
	timer    *time.Timer // nil when no sweep is due
	due      time.Time
	failures int // of timed sweeps, in a row
}

// sweep sweeps now, and again when the next entry expires.
func (s *sweeper) sweep(ctx context.Context) (usage, error) {
	used, err := s.backend.sweep(ctx)
	if err == nil && used.entries > 0 {
		s.wakeAt(used.nextExpiry)
	}
	return used, err
}

// wakeAt arranges a sweep at t, unless one is due sooner.
func (s *sweeper) wakeAt(t time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if soonest := time.Now().Add(sweepGap); t.Before(soonest) {
		t = soonest
	}
	if s.timer != nil {
		if !t.Before(s.due) {
			return
		}
		s.timer.Stop()
	}
	s.due, s.timer = t, time.AfterFunc(time.Until(t), s.wake)
}

// wake has nobody to tell of an error. The next Put sweeps too, and reports it.
func (s *sweeper) wake() {
	s.mu.Lock()
	s.timer = nil
	s.mu.Unlock()

	ctx, cancel := context.WithTimeout(context.Background(), cleanupTime)
	defer cancel()
	if _, err := s.sweep(ctx); s.shouldRetry(err) {
		s.wakeAt(time.Now().Add(sweepRetry))
	}
}

func (s *sweeper) shouldRetry(err error) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err == nil {
		s.failures = 0
		return false
	}
	s.failures++
	return s.failures <= sweepRetries
}
