package form_test

import (
	"context"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

const pngHeader = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"

func TestUploads(t *testing.T) {
	type one = single[*controls.Upload]
	file := controls.File("v", "V")
	t.Run("an upload has a safe name, a size, its real type and its content", func(t *testing.T) {
		u := mustParse(t, singleForm[*controls.Upload](file), multipartRequest(bodyPart{`v@..\..\a.txt`, pngHeader})).Value().V
		r, err := u.Open()
		if err != nil {
			t.Fatal(err)
		}
		defer r.Close()
		content, _ := io.ReadAll(r)
		wantEqual(t, []any{u.Name, u.Size, u.Type, string(content)}, []any{"a.txt", int64(len(pngHeader)), "image/png", pngHeader})
	})
	t.Run("types are judged by content", func(t *testing.T) {
		f := singleForm[*controls.Upload](file.Accept("image/*", ".csv"))
		wantErrors(t, mustParse(t, f, multipartRequest(bodyPart{"v@A.PNG", pngHeader})), "")
		wantErrors(t, mustParse(t, f, multipartRequest(bodyPart{"v@a.csv", "\ufeffa;b\r\n1;2\r\n"})), "")
		s := mustParse(t, f, multipartRequest(bodyPart{"v@a.png", "<html><script>"}))
		wantErrors(t, s, "v:accept")
		wantMarkup(t, s, "Choose the file again")
	})
	t.Run("several files are counted, and reach a function", func(t *testing.T) {
		f := singleForm[[]*controls.Upload](file.Multiple().MaxCount(2).Rule(rules.Func(func(_ context.Context, us []*controls.Upload) error {
			return rules.Reject(us[0].Name + us[1].Name)
		})))
		a, b := bodyPart{"v@a", "1"}, bodyPart{"v@b", "2"}
		wantEqual(t, mustParse(t, f, multipartRequest(a, b)).Errors()[0].Message, "ab")
		wantErrors(t, mustParse(t, f, multipartRequest(a, b, a)), "v:maxcount")
	})
	t.Run("a file in a row stays with it", func(t *testing.T) {
		f := singleForm[[]one](controls.Repeat("v", "V", file))
		rows := mustParse(t, f, multipartRequest(bodyPart{"v.7.v@b", "2"}, bodyPart{"v.3._row", "new"})).Value().V
		if len(rows) != 2 || rows[0].V != nil || rows[1].V.Name != "b" {
			t.Errorf("got %v", rows)
		}
	})
	t.Run("a stored file satisfies Required until another comes", func(t *testing.T) {
		f, stored := singleForm[*controls.Upload](file.Required()), one{&controls.Upload{Name: "old.pdf"}}
		none := []bodyPart{{"_form", "f"}, {"v@", ""}}
		wantErrors(t, mustParse(t, f, multipartRequest(none...)), "v:required")
		s := mustEdit(t, f, multipartRequest(none...), stored)
		if !s.Valid() || s.Value() != stored || s.Changed("v") {
			t.Errorf("got %v", s)
		}
		wantMarkup(t, s, "Currently: old.pdf", "! required")
		if s = mustEdit(t, f, multipartRequest(bodyPart{"v@old.pdf", "x"}), stored); s.Value() == stored || !s.Changed("v") {
			t.Errorf("got %v", s)
		}
		if _, err := stored.V.Open(); err == nil {
			t.Error("a stand-in reads as an empty file")
		}
	})
	t.Run("a name without its file is an error", func(t *testing.T) {
		refuses[*controls.Upload](t, file, "cv.pdf", "file")
	})
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) { clear(p); return len(p), nil }

func TestALargeUploadTakesLittleHeapLeavesNoFileAndOutlivesItsRequest(t *testing.T) {
	const size = 200 << 20
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	var head strings.Builder
	w := multipart.NewWriter(&head)
	_, _ = w.CreateFormFile("v", "large.bin")
	ctx, hangUp := context.WithCancel(t.Context())
	r := httptest.NewRequestWithContext(ctx, http.MethodPost, "/",
		io.MultiReader(strings.NewReader(head.String()), io.LimitReader(zeros{}, size), strings.NewReader("\r\n--"+w.Boundary()+"--\r\n")))
	r.Header.Set("Content-Type", w.FormDataContentType())

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	upload := mustParse(t, form.New[single[*controls.Upload]]("f", controls.File("v", "V").MaxSize(size)), r).Value().V
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 16<<20 {
		t.Errorf("it allocated %d bytes", allocated)
	}
	if left, _ := os.ReadDir(temp); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
	hangUp()
	runtime.GC()
	content, err := upload.Open()
	if err != nil {
		t.Fatal(err)
	}
	if n, err := io.Copy(io.Discard, content); n != size || err != nil {
		t.Errorf("read %d bytes, %v", n, err)
	}
}

func TestAFileThatIsNotSentCountsForConditionsButIsNeverSaved(t *testing.T) {
	f := form.New[map[string]any]("f", controls.File("photo", "Photo").Required(), controls.Text("caption", "Caption").Required().When("photo"))
	wantErrors(t, mustPost(t, f, "photo._chosen=1&_validate="), "caption:required")
	wantErrors(t, mustPost(t, f, "photo._chosen=1"), "photo:required")
}
