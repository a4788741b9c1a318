package rules_test

import (
	"bytes"
	"fmt"
	"log"
	"mime/multipart"
	"net/http"
	"net/http/httptest"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func ExampleMinSize() {
	apply := form.New[map[string]any]("apply", controls.File("cv", "CV").Rule(rules.MinSize(1)))

	var body bytes.Buffer
	parts := multipart.NewWriter(&body)
	if _, err := parts.CreateFormFile("cv", "empty.txt"); err != nil {
		log.Fatal(err)
	}
	parts.Close()
	r := httptest.NewRequest(http.MethodPost, "/", &body)
	r.Header.Set("Content-Type", parts.FormDataContentType())

	s, err := apply.Parse(r)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Errors()[0].Code)
	// Output: minsize
}
