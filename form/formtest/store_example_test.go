package formtest_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/form/formtest"
)

func ExampleTestUploadStore() {
	dir, err := os.MkdirTemp("", "uploads")
	if err != nil {
		log.Fatal(err)
	}
	store, err := formstore.Dir(dir) // Or a store of your own.
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	fmt.Println(formtest.TestUploadStore(context.Background(), store))
	// Output: <nil>
}
