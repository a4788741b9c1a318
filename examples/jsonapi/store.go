package main

import "sync"

// A store holds orders in memory. IDs count from 1.
type store struct {
	mu     sync.Mutex
	orders []*order // each is replaced, never changed
}

func (s *store) add(o order) order {
	s.mu.Lock()
	defer s.mu.Unlock()
	o.ID = len(s.orders) + 1
	s.orders = append(s.orders, &o)
	return o
}

// get returns nil when there is no such order.
func (s *store) get(id int) *order {
	s.mu.Lock()
	defer s.mu.Unlock()
	if id < 1 || id > len(s.orders) {
		return nil
	}
	return s.orders[id-1]
}

// replace reports false when old is no longer what is stored.
func (s *store) replace(old *order, o order) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.orders[old.ID-1] != old {
		return false
	}
	s.orders[old.ID-1] = &o
	return true
}
