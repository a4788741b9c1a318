package storetest_test

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/internal/pgtest"
)

type claim struct {
	Name     string
	Receipts []struct{ Scan *controls.Upload }
}

// serveClaims is a replica. It prints its address, and answers a valid claim with the digests of its files.
func serveClaims(store *formstore.Store) error {
	f := form.New[claim]("claim",
		controls.Text("name", "Name").Required(),
		controls.Repeat("receipts", "Receipts", controls.File("scan", "Scan").Required()).
			Min(1).RowLabel("Receipt").ButtonLabels("Add", "Remove {number}"),
		controls.Submit("send", "Send"),
	).KeepUploads(store)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	go func() { // It must not outlive a test that was itself killed.
		_, _ = io.Copy(io.Discard, os.Stdin)
		listener.Close()
	}()
	fmt.Println(listener.Addr())
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := handleClaim(f, w, r); err != nil {
			http.Error(w, err.Error(), form.StatusOf(err))
		}
	}))
}

func handleClaim(f *form.Form[claim], w http.ResponseWriter, r *http.Request) error {
	s, err := f.Parse(r)
	if err != nil {
		return err
	}
	defer s.Close()
	if !s.Valid() {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.WriteHeader(s.Status())
		return s.Render(r.Context(), w)
	}
	fmt.Fprint(w, s.Value().Name)
	for _, receipt := range s.Value().Receipts {
		content, err := receipt.Scan.Open()
		if err != nil {
			return err
		}
		sum, err := digest(content)
		if err != nil {
			return err
		}
		fmt.Fprintf(w, " %s:%x", receipt.Scan.Name, sum)
	}
	return nil
}

// scan returns a file of that size, and what a replica says when it has bound it.
func scan(t *testing.T, size int64) (file formtest.File, answer string) {
	t.Helper()
	content, err := io.ReadAll(noise(size))
	must(t, err)
	sum, err := digest(noise(size))
	must(t, err)
	name := fmt.Sprint(size, ".bin")
	return formtest.File{Name: name, Content: content}, fmt.Sprintf(" %s:%x", name, sum)
}

func TestReplicasFinishEachOthersFormsThoughOneIsKilled(t *testing.T) {
	shared := place{Driver: "pgx", Source: pgtest.Start(t), Table: "uploads"}
	first, killFirst := start(t, job{"replica", shared})
	second, _ := start(t, job{"replica", shared})
	var serving string
	balancer := &httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(&url.URL{Scheme: "http", Host: serving})
		r.Out.Host = r.In.Host
	}}
	large, largeAnswer := scan(t, 3<<20)
	small, smallAnswer := scan(t, 100)
	begin := func(on, thenOn string) *formtest.Page {
		serving = on
		p := formtest.Open(t, balancer, "/")
		p.Attach("Scan", large)
		p.Press("Add")
		serving = thenOn
		p.Within("Receipt 2").Attach("Scan", small)
		p.Press("Send")
		if errs := p.Errors(); len(errs) != 1 || !strings.Contains(errs[0], "Name") {
			t.Fatalf("got the errors %q", errs)
		}
		return p
	}
	finish := func(p *formtest.Page, on string) {
		serving = on
		p.Fill("Name", "Ada")
		p.Press("Send")
		if want := "Ada" + largeAnswer + smallAnswer; p.Body() != want {
			t.Errorf("got %s\nwant %s", p.Body(), want)
		}
	}

	finish(begin(second, second), first)
	orphan, mixed := begin(first, first), begin(second, first)
	killFirst()
	finish(orphan, second)
	finish(mixed, second)
}
