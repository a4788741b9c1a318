package main

import (
	"slices"
	"sync"
)

// A shelf stands in for a database. A book's ID is its position, counting from 1.
type shelf struct {
	mu    sync.Mutex
	books []Book
}

func (s *shelf) all() []Book {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.books)
}

func (s *shelf) find(id int) (Book, bool) {
	books := s.all()
	if id < 1 || id > len(books) {
		return Book{}, false
	}
	return books[id-1], true
}

// save adds a book that has no ID yet, and replaces one that has.
func (s *shelf) save(book Book) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if book.ID == 0 {
		book.ID = len(s.books) + 1
		s.books = append(s.books, book)
		return
	}
	s.books[book.ID-1] = book
}
