package main

import (
	"slices"
	"strconv"
	"sync"
	"time"
)

// A store keeps the tasks in memory. It is safe for concurrent use.
type store struct {
	mu    sync.Mutex
	tasks []Task
}

func newStore(count int) *store {
	titles := []string{"Book the hall", "Order the badges", "Test the projector", "Print the programme", "Thank the speakers"}
	s, firstDay := &store{}, time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	for i := range count {
		s.tasks = append(s.tasks, Task{ID: strconv.Itoa(i + 1), Title: titles[i%len(titles)], Due: firstDay.AddDate(0, 0, i), Budget: 12_345})
	}
	return s
}

func (s *store) all() []Task {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.tasks)
}

func (s *store) save(task Task) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if i := slices.IndexFunc(s.tasks, func(t Task) bool { return t.ID == task.ID }); i >= 0 {
		s.tasks[i] = task
	}
}
