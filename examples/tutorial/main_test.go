package main

import (
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func TestABookIsAddedAndEdited(t *testing.T) {
	a := new(app)
	page := formtest.Open(t, a.routes(), "/books/new")
	page.Within("Author 1").Fill("Name", "Terry Pratchett")
	page.Fill("Price", "9.99")
	page.Press("Save")
	if got := page.ErrorOn("Title"); got != "Fill in “Title”" {
		t.Errorf("the title's error is %q", got)
	}
	page.Fill("Title", "Good Omens")
	page.Press("Save")

	page.Visit("/books/1")
	page.Press("Add an author")
	page.Within("Author 2").Fill("Name", "Neil Gaiman")
	page.Tick("I have finished it")
	page.Fill("Rating", "5")
	page.Press("Save")

	book, _ := a.shelf.find(1)
	if page.Location() != "/" || len(book.Authors) != 2 || *book.Price != 999 || *book.Rating != 5 {
		t.Errorf("saved %+v, with the errors %q", book, page.Errors())
	}
}
