package form_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
)

func ExampleForm_KeepUploads() {
	dir, err := os.MkdirTemp("", "uploads")
	if err != nil {
		log.Fatal(err)
	}
	store, err := formstore.Dir(dir)
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	type Application struct {
		Name string
		CV   *controls.Upload
	}
	application := form.New[Application]("application",
		controls.Text("name", "Name").Required(),
		controls.File("cv", "CV").Required(),
	).KeepUploads(store)

	// The request has the file, but no name.
	s, _ := application.Parse(multipartRequest(bodyPart{"cv@cv.txt", "Twenty years of Go"}))
	defer s.Close()
	hint, _ := s.Field("cv").Hint().HTML()
	fmt.Println(hint, s.StoreError())
	// Output: <div id="application--cv__hint" class="fw-hint">Uploaded: cv.txt</div> <nil>
}

func ExampleField_Files() {
	type Profile struct{ Photo *controls.Upload }
	profile := form.New[Profile]("p", controls.File("photo", "Photo").Removable()).Theme(form.Theme{})

	s := profile.Fill(Profile{Photo: &controls.Upload{Name: "me.png", URL: "/photos/1"}})
	if err := s.Field("photo").Files().Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <div><img src="/photos/1" alt="me.png" width="96" loading="lazy"><div><input id="p--photo__remove0" type="checkbox" name="photo._discard" value="45c50af6d90d96d3"><label for="p--photo__remove0">Remove me.png</label></div></div>
}
