package rules_test

import (
	"bytes"
	"image"
	"image/png"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func picture(width, height int) []byte {
	var out bytes.Buffer
	if err := png.Encode(&out, image.NewGray(image.Rect(0, 0, width, height))); err != nil {
		panic(err)
	}
	return out.Bytes()
}

// uploading returns a request that sends files under the key "photo", as a.png, b.png and so on.
func uploading(files ...[]byte) *http.Request {
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	for i, content := range files {
		part, _ := w.CreateFormFile("photo", string(rune('a'+i))+".png")
		_, _ = part.Write(content)
	}
	w.Close()
	r := httptest.NewRequest(http.MethodPost, "/", &body)
	r.Header.Set("Content-Type", w.FormDataContentType())
	return r
}

type album struct{ Photo []*controls.Upload }

var photos = controls.File("photo", "Photo").Multiple()

func TestFilesAreHeldToTheirSizeAndDimensions(t *testing.T) {
	sideways, err := os.ReadFile("../internal/imagesize/testdata/turned-64x96.jpg")
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		rule          rules.Rule
		good, bad     []byte
		code, message string
	}{
		{rules.MinSize(1), []byte("x"), nil, "minsize", "1 B or larger for “Photo”: b.png is too small"},
		{rules.MinSize(1025), make([]byte, 1025), make([]byte, 1024), "minsize", "1.1 KB or larger"},
		{rules.MinDimensions(20, 10), picture(20, 10), picture(20, 9), "mindimensions", "at least 20 × 10 pixels for “Photo”: b.png is 20 × 9"},
		{rules.MinDimensions(20, 0), picture(20, 1), picture(19, 99), "mindimensions", "at least 20 pixels wide"},
		{rules.MinDimensions(0, 96), sideways, picture(96, 64), "mindimensions", "at least 96 pixels high"},
		{rules.MaxDimensions(20, 10), picture(20, 10), picture(21, 10), "maxdimensions", "at most 20 × 10 pixels"},
		{rules.MaxDimensions(64, 0), sideways, picture(96, 64), "maxdimensions", "at most 64 pixels wide"},
		{rules.MaxDimensions(0, 64), picture(96, 64), sideways, "maxdimensions", "b.png is 64 × 96"},
		{rules.MaxDimensions(9, 9), picture(1, 1), []byte("<svg/>"), "maxdimensions", "the width and height of b.png cannot be read"},
		{rules.MinDimensions(2, 2).Message("{actualwidth} < {width}"), picture(2, 2), picture(1, 2), "mindimensions", "1 < 2"},
		{rules.MinDimensions(2, 2).Message("{actualwidth} < {width}"), picture(2, 2), nil, "mindimensions", "cannot be read"},
	} {
		f := form.New[album]("f", photos.Rule(test.rule))
		if s, err := f.Parse(uploading(test.good)); err != nil || !s.Valid() {
			t.Errorf("%s: a good file gave %v, %v", test.message, s, err)
		}
		s, err := f.Parse(uploading(test.good, test.bad))
		if err != nil {
			t.Fatal(err)
		}
		if errs := s.Errors(); len(errs) != 1 || errs[0].Code != test.code || !strings.Contains(errs[0].Message, test.message) {
			t.Errorf("got %v, want %s: %s", errs, test.code, test.message)
		}
	}
}

func TestFileLimitsThatMakeNoSenseAreMistakes(t *testing.T) {
	for fix, control := range map[string]controls.FormControl{
		"use one above zero":       photos.Rule(rules.MinSize(0)),
		"raise MaxSize":            photos.Rule(rules.MinSize(11)).MaxSize(10),
		"at least one above zero":  photos.Rule(rules.MinDimensions(0, 0)),
		"none below":               photos.Rule(rules.MaxDimensions(-1, 5)),
		"swap them":                photos.Rule(rules.MaxDimensions(5, 0)).Rule(rules.MinDimensions(6, 6)),
		"not BrowserOnly":          photos.Rule(rules.MaxDimensions(5, 5).BrowserOnly()),
		"mindimensions rule check": controls.Text("photo", "Photo").Unbound().Rule(rules.MinDimensions(1, 1)),
		"minsize rule checks":      controls.Text("photo", "Photo").Unbound().Rule(rules.MinSize(1)),
	} {
		if _, err := form.Build[album]("f", control); err == nil || !strings.Contains(err.Error(), fix) {
			t.Errorf("got %v, want %q", err, fix)
		}
	}
}
