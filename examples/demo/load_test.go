package main

import (
	"bytes"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const urlencoded = "application/x-www-form-urlencoded"

// A loadRequest is one request of the run, and the statuses that may answer it.
type loadRequest struct {
	path, mediaType string
	body            []byte // nil for a GET
	want            []int
	email           string // of the record that a 303 stands for
}

// A loadRun makes a fixed mix of requests and tallies the answers.
type loadRun struct {
	t                    *testing.T
	server               *httptest.Server
	small, large, tooBig []byte // logos; a large one goes to a temporary file

	mu       sync.Mutex
	statuses map[int]int
	accepted []string
}

func loadRegistration(email, extra string, want ...int) loadRequest {
	body := "name=Guest&ticket=student&terms=on&email=" + url.QueryEscape(email) + extra
	return loadRequest{"/", urlencoded, []byte(body), want, email}
}

func loadOrder(email string, logo []byte, want int) loadRequest {
	var body bytes.Buffer
	w := multipart.NewWriter(&body) // Writing to a buffer cannot fail.
	for key, value := range map[string]string{
		"name": "Guest", "email": email, "delivery": "post", "voucher": "GOPHER10",
		"items.0.product": "mug", "items.0.quantity": "1", "items.1.product": "shirt", "items.1.quantity": "2",
		"billing_street": "1 Palm Road", "billing_city": "Dubai", "billing_country": "AE", "billing_region": "DU",
	} {
		_ = w.WriteField(key, value)
	}
	file, _ := w.CreateFormFile("logo", "logo.png")
	_, _ = file.Write(logo)
	_ = w.Close()
	return loadRequest{"/checkout", w.FormDataContentType(), body.Bytes(), []int{want}, email}
}

func (r loadRequest) cutShort() loadRequest {
	r.body = r.body[:len(r.body)-100]
	return r
}

func (l *loadRun) request(i int) loadRequest {
	email := fmt.Sprintf("guest%d@example.com", i)
	switch i % 200 {
	case 0:
		return loadOrder(email, l.large, 303)
	case 50:
		return loadOrder(email, l.tooBig, 422)
	case 100:
		return loadOrder(email, l.large, 400).cutShort()
	case 150:
		return loadRegistration(email, strings.Repeat("&a=", 20_001), 400, 413)
	}
	switch i % 16 {
	case 0, 1, 2:
		return loadRegistration(email, "", 303)
	case 3, 4: // Two workers race for one address.
		return loadRegistration(fmt.Sprintf("twin%d@example.com", i/16), "", 303, 422)
	case 5:
		return loadRegistration(email, "&guests=9&workshops=compilers&name=%ff", 422)
	case 6:
		return loadRegistration(email, "&_validate=email", 200)
	case 7:
		return loadRegistration(email, "&notes=%zz", 400)
	case 8, 9:
		return loadOrder(email, l.small, 303)
	case 10:
		return loadOrder(email, []byte("not a picture"), 422)
	case 11:
		return loadOrder(email, l.small, 400).cutShort()
	case 12:
		return loadRequest{path: "/checkout", mediaType: "application/json", body: []byte(`{"items": [{`), want: []int{400}}
	case 13:
		return loadRequest{path: "/", mediaType: "application/xml", body: []byte("<a/>"), want: []int{415}}
	case 14:
		return loadRequest{path: "/checkout", mediaType: urlencoded, body: []byte("items.-1.id=x&items.99999999999.quantity=1e999"), want: []int{422}}
	}
	return loadRequest{path: fmt.Sprintf("/registrations?q=guest%d", i/16), want: []int{200}}
}

func (l *loadRun) send(i int) error {
	r, method := l.request(i), http.MethodPost
	if r.body == nil {
		method = http.MethodGet
	}
	request, err := http.NewRequest(method, l.server.URL+r.path, bytes.NewReader(r.body))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", r.mediaType)
	request.Header.Set("Accept-Language", offers[i/16%len(offers)].Tag.String())
	response, err := l.server.Client().Transport.RoundTrip(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if _, err := io.Copy(io.Discard, response.Body); err != nil {
		return err
	}

	l.mu.Lock()
	defer l.mu.Unlock()
	l.statuses[response.StatusCode]++
	if response.StatusCode == http.StatusSeeOther {
		l.accepted = append(l.accepted, r.email)
	}
	if !slices.Contains(r.want, response.StatusCode) {
		return fmt.Errorf("status %d, want %v", response.StatusCode, r.want)
	}
	return nil
}

// round sends the requests numbered from up to to, and returns the live heap afterwards.
func (l *loadRun) round(from, to, workers int) (heap int64) {
	var next atomic.Int64
	var wg sync.WaitGroup
	for range workers {
		wg.Go(func() {
			for i := from + int(next.Add(1)) - 1; i < to && !l.t.Failed(); i = from + int(next.Add(1)) - 1 {
				if err := l.send(i); err != nil {
					l.t.Errorf("request %d: %v", i, err)
				}
			}
		})
	}
	wg.Wait()
	runtime.GC()
	runtime.GC() // The second empties the pools.
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// openFilesIn counts this process's open files under dir, unlinked ones included. It is 0 without /proc.
func openFilesIn(dir string) (n int) {
	descriptors, _ := os.ReadDir("/proc/self/fd")
	for _, d := range descriptors {
		if target, _ := os.Readlink("/proc/self/fd/" + d.Name()); strings.HasPrefix(target, dir) {
			n++
		}
	}
	return n
}

// Run it with -v for the figures.
func TestLoad(t *testing.T) {
	const rounds, perRound, workers = 4, 800, 8
	h, db := newSite(t)
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	l := &loadRun{
		t: t, server: httptest.NewServer(h), statuses: map[int]int{},
		small: pngOf(t, 4<<10), large: pngOf(t, maxLogoBytes), tooBig: pngOf(t, maxLogoBytes+1),
	}
	defer l.server.Close()
	l.server.Client().Transport.(*http.Transport).MaxIdleConnsPerHost = workers

	start := time.Now()
	var heaps []int64
	for i := range rounds {
		heaps = append(heaps, l.round(i*perRound, (i+1)*perRound, workers)>>10)
	}
	t.Logf("%d requests from %d goroutines in %v; statuses %v; live heap after each round %v KiB",
		rounds*perRound, workers, time.Since(start).Round(time.Millisecond), l.statuses, heaps)

	// The first round warms the caches. The allowance is under 450 bytes for each later request.
	if growth := heaps[rounds-1] - heaps[0]; growth > 1024 {
		t.Errorf("the heap grew by %d KiB", growth)
	}
	if left, err := os.ReadDir(temp); err != nil || len(left) > 0 {
		t.Errorf("temporary files: %v, %v", left, err)
	}
	// An upload's unlinked file is closed some time after it is collected.
	for deadline := time.Now().Add(30 * time.Second); openFilesIn(temp) > 0 && time.Now().Before(deadline); {
		runtime.GC()
	}
	expect(t, "open temporary files", openFilesIn(temp), 0)
	expectStoredOnce(t, db, l.accepted)
}

func expectStoredOnce(t *testing.T, db *store, accepted []string) {
	rows, err := db.db.Query(`SELECT email FROM registrations UNION ALL SELECT email FROM orders`)
	if err != nil {
		t.Fatal(err)
	}
	stored, err := scanAll(rows, func(row scanner) (email string, err error) {
		err = row.Scan(&email)
		return email, err
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(stored)
	slices.Sort(accepted)
	if !slices.Equal(stored, accepted) || len(slices.Compact(stored)) != len(accepted) {
		t.Errorf("the %d accepted records are not those stored, each once", len(accepted))
	}
	orders := countRows(t, db, "orders")
	expect(t, "items", countRows(t, db, "items"), 2*orders)
	expect(t, "logos", countRows(t, db, "logos"), orders)
	t.Logf("stored %d registrations and %d orders", countRows(t, db, "registrations"), orders)
}
