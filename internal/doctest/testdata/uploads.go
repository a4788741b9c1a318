package page

import (
	"bytes"
	"image"
	"image/png"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formtest"
)

func Check(t *testing.T) {
	var stored Profile
	folder := t.TempDir()
	page := formtest.Open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s, err := profile.Edit(r, stored)
		if err == nil && s.Valid() {
			stored.Photo, err = photoToSave(s, folder)
		}
		if err == nil {
			err = profile.Fill(stored).Render(r.Context(), w)
		}
		if err != nil {
			t.Error(err)
		}
	}), "/")
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 1, 1))); err != nil {
		t.Fatal(err)
	}
	page.Attach("Photo", formtest.File{Name: "me.png", Content: picture.Bytes()})
	page.Press("Save")
	page.Press("Save")
	if files, _ := os.ReadDir(folder); len(files) != 1 || !strings.Contains(page.Body(), "/photos/"+files[0].Name()) {
		t.Errorf("saved %v, and shows %s", files, page.Body())
	}
	page.Tick("Remove me.png")
	page.Press("Save")
	if stored.Photo != nil {
		t.Errorf("%v was not removed", stored.Photo)
	}
}
