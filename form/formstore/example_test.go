package formstore_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/formwork/formwork/form/formstore"
)

func ExampleDir() {
	dir, err := os.MkdirTemp("", "uploads")
	if err != nil {
		log.Fatal(err)
	}
	store, err := formstore.Dir(dir, formstore.MaxBytes(10), formstore.KeepFor(time.Hour))
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	// A form that is given the store with KeepUploads makes these calls itself.
	ctx, tomorrow := context.Background(), time.Now().Add(24*time.Hour)
	fmt.Println(store.Put(ctx, "first", strings.NewReader("7 bytes"), tomorrow))
	err = store.Put(ctx, "second", strings.NewReader("7 bytes"), tomorrow)
	fmt.Println(errors.Is(err, formstore.ErrFull))
	// Output:
	// <nil>
	// true
}
