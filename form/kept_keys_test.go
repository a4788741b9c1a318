package form_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
)

func TestAKeyServesOnlyItsFormInstanceAndControl(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl, docsControl, controls.Repeat("rows", "Rows", controls.File("doc", "Doc"))).KeepUploads(store)
	other := form.New[filing]("other", cvControl, controls.Text("name", "Name").Required()).KeepUploads(store)
	secret := bodyPart{"cv@secret.txt", "secret"}
	foreign := []string{
		keepOne(t, other, secret), keepOne(t, f, bodyPart{"docs@secret.txt", "secret"}),
		keepOne(t, f.Instance("1"), bodyPart{"_form", instanceName(t, f.Instance("1"))}, secret), strings.Repeat("A", 26),
	}
	own := keepOne(t, f, secret)
	malformed := []string{"../" + own[3:], "/etc/passwd", own + "A", own[1:], strings.ToLower(own), own[:9] + "\x00" + own[10:], "\xff"}
	for i, key := range append(foreign, malformed...) {
		store.opens = 0
		for _, button := range []string{"save", "rows._add"} {
			s := mustPost(t, f, url.Values{"name": {"Ada"}, "cv._kept": {key}, button: {"x"}}.Encode())
			wantErrors(t, s, "cv:expired")
			wantMarkup(t, s, `value="Ada"`, "!secret", "!_kept")
			wantEqual(t, []any{contents(t, s.Value().CV), s.StoreError()}, []any{"nil", nil})
		}
		if i >= len(foreign) && store.opens > 0 {
			t.Errorf("the store saw the key %q", key)
		}
	}
	inRow := keepOne(t, f, bodyPart{"rows.0.doc@a", "a"})
	wantEqual(t, contents(t, mustPost(t, f, "name=Ada&rows.7.doc._kept="+inRow).Value().Rows[0].Doc), "a")
}

func instanceName(t *testing.T, f *form.Form[filing]) string {
	t.Helper()
	return domOf(t, f.Fill(filing{}).Start())[4].attr("value") // after html, head, body and form
}

func TestAnExpiredFileIsAskedForAgainAndTheOthersStay(t *testing.T) {
	store := newWatchedStore()
	p := openFiling(t, filingForm(cvControl, docsControl).KeepUploads(store))
	p.Attach("CV", textFile("a"))
	p.Attach("Docs", textFile("b"), textFile("c"))
	p.comeBack("")
	for _, key := range keptKeysIn(t, p.state)[:2] {
		delete(store.entries, key)
	}
	p.Attach("CV", textFile("d")) // What is being replaced is not missed.
	p.comeBack("docs:expired")
	saved := p.save()
	wantEqual(t, contents(t, append(saved.Docs, saved.CV)...), "c d")
}

func TestAnEntryStartsWithItsVersionAndADamagedOneIsNeverBound(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl).KeepUploads(store)
	key := keepOne(t, f, bodyPart{"cv@a.txt", "one\ntwo"})
	const version1 = "formwork-upload 1\n" +
		`{"owner":"b2791110c8d97e17a085d75a042e07ce12150be7d439427cf35154978e597d63","name":"a.txt","size":7}` + "\none\ntwo"
	wantEqual(t, string(store.entries[key]), version1)
	damaged := []string{version1 + "!", strings.Replace(version1, " 1\n", " 2\n", 1), strings.Replace(version1, ":7", ":-7", 1), strings.Repeat("x", 9000)}
	for n := range len(version1) {
		damaged = append(damaged, version1[:n])
	}
	for _, entry := range damaged {
		store.entries[key] = []byte(entry)
		s := mustPost(t, f, "name=Ada&cv._kept="+key)
		if wantErrors(t, s, "cv:expired"); s.StoreError() == nil {
			t.Errorf("the application is not told of the entry %q", entry)
		}
	}
}

func TestKeptFilesAreHeldToTodaysRulesAndLimits(t *testing.T) {
	store := newWatchedStore()
	rows := controls.Repeat("rows", "Rows", controls.File("doc", "Doc"))
	f := filingForm(cvControl, rows).KeepUploads(store)
	body := "name=Ada&cv._kept=" + keepOne(t, f, bodyPart{"cv@a.txt", "12345"})
	for want, c := range map[string]controls.FormControl{"cv:maxsize": cvControl.MaxSize(4), "cv:accept": cvControl.Accept(".pdf")} {
		s := mustPost(t, filingForm(c).KeepUploads(store), body)
		wantErrors(t, s, want)
		wantMarkup(t, s, "!_kept")
	}
	locked := filingForm(cvControl.ReadOnlyIf(func(context.Context) bool { return true })).KeepUploads(store)
	wantEqual(t, contents(t, mustPost(t, locked, body).Value().CV), "nil")

	key := keepOne(t, f, bodyPart{"rows.0.doc@a", strings.Repeat("x", 1000)})
	for i := range 3 {
		body += fmt.Sprintf("&rows.%d.doc._kept=%s", i, key)
	}
	for mention, limits := range map[string]form.Limits{"file limit of 3": {Files: 3}, "upload limit": {Upload: 3004}} {
		_, err := f.Limits(limits).Parse(postRequest(body))
		wantRefusal(t, err, http.StatusRequestEntityTooLarge, mention)
	}
	wantErrors(t, mustPost(t, f.Limits(form.Limits{Files: 4, Upload: 3005}), body), "")
}

func TestKeptFilesComeBackInJSONAndInAPatch(t *testing.T) {
	f := filingForm(docsControl).KeepUploads(newWatchedStore())
	key, stored := keepOne(t, f, bodyPart{"docs@a", "a"}), filing{Name: "Ada"}
	for _, r := range []*http.Request{jsonRequest(`{"docs._kept":["` + key + `"]}`), newRequest(http.MethodPatch, urlencoded, "docs._kept="+key)} {
		wantEqual(t, contents(t, mustEdit(t, f, r, stored).Value().Docs...), "a")
	}
}

func TestCloseFreesSentAndKeptFilesButNotTheStores(t *testing.T) {
	store := newWatchedStore()
	f := filingForm(cvControl, docsControl).KeepUploads(store)
	key := keepOne(t, f, bodyPart{"cv@a", "a"})
	s := mustParse(t, f, multipartRequest(bodyPart{"name", "Ada"}, bodyPart{"cv._kept", key}, bodyPart{"docs@b", strings.Repeat("b", 2<<20)}))
	var none *form.State[filing]
	if err := errors.Join(s.Close(), s.Close(), none.Close(), f.Fill(filing{}).Close()); err != nil || len(store.entries) != 1 {
		t.Errorf("got %v, and %d entries", err, len(store.entries))
	}
	for _, u := range append(s.Value().Docs, s.Value().CV) {
		content, err := u.Open()
		if err == nil {
			_, err = io.ReadAll(content)
		}
		if !errors.Is(err, os.ErrClosed) {
			t.Errorf("reading %s gave %v", u.Name, err)
		}
	}
}

func TestALargeFileIsKeptAndBoundInLittleHeap(t *testing.T) {
	const size = 200 << 20
	store, err := formstore.Dir(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	f := filingForm(cvControl.MaxSize(size)).KeepUploads(store)
	r := multipartRequest(bodyPart{"cv@large.bin", "\x00"})
	body, _ := io.ReadAll(r.Body)
	head, tail, _ := bytes.Cut(body, []byte{0})
	r.Body, r.ContentLength = io.NopCloser(io.MultiReader(bytes.NewReader(head), io.LimitReader(zeros{}, size), bytes.NewReader(tail))), -1

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	first := mustParse(t, f, r)
	defer first.Close()
	second := mustPost(t, f, "name=Ada&cv._kept="+keptKeysIn(t, first)[0])
	defer second.Close()
	content, err := second.Value().CV.Open()
	if err != nil {
		t.Fatal(err)
	}
	n, err := io.Copy(io.Discard, content)
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; n != size || err != nil || allocated > 16<<20 {
		t.Errorf("read %d bytes, %v, and allocated %d", n, err, allocated)
	}
}

func TestMistakesInKeepingUploadsNameTheirFix(t *testing.T) {
	if _, err := form.Build[map[string]any]("f", cvControl, controls.Text("cv._kept", "Kept")); err == nil || !strings.Contains(err.Error(), "rename it") {
		t.Errorf("got %v", err)
	}
	for _, store := range []form.UploadStore{nil, (*formstore.Store)(nil)} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, "formstore.Dir") {
					t.Errorf("got %s", got)
				}
			}()
			filingForm(cvControl).KeepUploads(store)
		}()
	}
}
