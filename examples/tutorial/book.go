package main

import (
	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Book is one entry in the reading list.
type Book struct {
	ID       int
	Title    string
	Authors  []string
	Price    *int64 // in cents
	Finished bool
	Rating   *int
}

var bookForm = form.New[Book]("book",
	controls.Text("title", "Title").Required().MaxLength(100),
	controls.Repeat("authors", "Authors",
		controls.Text("name", "Name").Required(),
	).RowLabel("Author").ButtonLabels("Add an author", "").Min(1).Max(5),
	controls.Money("price", "Price", "EUR").Min("0"),
	controls.Checkbox("finished", "I have finished it"),
	controls.Integer("rating", "Rating").Min(1).Max(5).Hint("From 1 to 5").When("finished"),
	controls.Submit("save", "Save"),
).NoValidate().Live()
