package storetest_test

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"runtime"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/formwork/formwork/form/formstore"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/internal/pgtest"
)

func TestDir(t *testing.T) {
	testStore(t, func(t *testing.T) place { return place{Source: t.TempDir()} })
}

// With no busy timeout and no write-ahead log, SQLite is at its least forgiving.
func TestSQLite(t *testing.T) {
	testStore(t, func(t *testing.T) place {
		return place{Driver: "sqlite", Source: filepath.Join(t.TempDir(), "test.db"), Table: "uploads"}
	})
}

func TestPostgreSQL(t *testing.T) {
	url, tables := pgtest.Start(t), 0
	testStore(t, func(*testing.T) place {
		tables++
		return place{Driver: "pgx", Source: url, Table: fmt.Sprint("uploads", tables)}
	})
}

func testStore(t *testing.T, newPlace func(*testing.T) place) {
	for name, test := range map[string]func(*testing.T, place){
		"it passes the conformance suite":               conforms,
		"200 MB go in and out in under 32 MB of heap":   streams,
		"a killed writer leaves nothing to open":        survivesAKilledWriter,
		"expired entries go with no call":               sweeps,
		"a full store refuses, and keeps what it has":   refusesWhenFull,
		"stores that share a place share its cap":       sharesItsCap,
		"a second Put replaces the first":               replaces,
		"an entry deleted in mid-read is not cut short": isWholeOrFails,
	} {
		t.Run(name, func(t *testing.T) { test(t, newPlace(t)) })
	}
}

// noise is content that cannot be compressed, and is the same for the same size.
func noise(size int64) io.Reader { return io.LimitReader(rand.NewChaCha8([32]byte{byte(size)}), size) }

func inAnHour() time.Time { return time.Now().Add(time.Hour) }

func digest(r io.Reader) (string, error) {
	sum := sha256.New()
	_, err := io.Copy(sum, r)
	return string(sum.Sum(nil)), err
}

func wantNoise(t *testing.T, store *formstore.Store, key string, size int64) {
	t.Helper()
	content, err := store.Open(t.Context(), key)
	must(t, err)
	defer content.Close()
	got, err := digest(content)
	must(t, err)
	if want, _ := digest(noise(size)); got != want {
		t.Errorf("%s does not hold the %d bytes that were put", key, size)
	}
}

func wantMissing(t *testing.T, store *formstore.Store, key string) {
	t.Helper()
	if _, err := store.Open(t.Context(), key); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("opening %s gave %v, want fs.ErrNotExist", key, err)
	}
}

func conforms(t *testing.T, p place) {
	store, db, err := p.connect(t.Context())
	must(t, err)
	if db != nil {
		defer db.Close()
		db.SetMaxOpenConns(1) // The store never needs a second.
	}
	must(t, formtest.TestUploadStore(t.Context(), store))
	if held := p.bytesHeld(t); held > 0 {
		t.Errorf("%d bytes were left behind", held)
	}
}

// peakHeap returns the most heap, garbage included, that was seen while work ran.
func peakHeap(work func()) (peak uint64) {
	runtime.GC()
	done := make(chan struct{})
	var watching sync.WaitGroup
	watching.Go(func() {
		for {
			var stats runtime.MemStats
			runtime.ReadMemStats(&stats)
			peak = max(peak, stats.HeapAlloc)
			select {
			case <-done:
				return
			case <-time.After(2 * time.Millisecond):
			}
		}
	})
	stop := sync.OnceFunc(func() { close(done) })
	defer stop() // work may end the test.
	work()
	stop()
	watching.Wait()
	return peak
}

func streams(t *testing.T, p place) {
	const size = 200 << 20
	store := p.open(t)
	peak := peakHeap(func() {
		must(t, store.Put(t.Context(), "large", noise(size), inAnHour()))
		wantNoise(t, store, "large", size)
	})
	t.Logf("the heap peaked at %.1f MB", float64(peak)/1e6)
	if peak > 32e6 {
		t.Error("that is too much")
	}
}

func survivesAKilledWriter(t *testing.T, p place) {
	_, kill := start(t, job{"stalled writer", p})
	store := p.open(t)
	if held := p.bytesHeld(t); held < 2<<20 {
		t.Fatalf("the writer stalled after only %d bytes", held)
	}
	wantMissing(t, store, "key")
	kill()
	wantMissing(t, store, "key")
	wantMissing(t, p.open(t), "key")
	must(t, store.Put(t.Context(), "key", noise(100), inAnHour()))
	wantNoise(t, store, "key", 100)
}

func sweeps(t *testing.T, p place) {
	store := p.open(t)
	must(t, store.Put(t.Context(), "lasting", noise(10), inAnHour()))
	for i := range 20 {
		must(t, store.Put(t.Context(), strconv.Itoa(i), noise(1000), time.Now().Add(500*time.Millisecond)))
	}
	for giveUp := time.Now().Add(time.Minute); p.bytesHeld(t) >= 1000; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatal("the expired entries are still there")
		}
	}
	wantNoise(t, store, "lasting", 10)
}

func refusesWhenFull(t *testing.T, p place) {
	const room = 20 << 20
	store := p.open(t, formstore.MaxBytes(room), formstore.MaxEntries(2))
	wantFull := func(size int64) {
		t.Helper()
		before := p.bytesHeld(t)
		if err := store.Put(t.Context(), "refused", noise(size), inAnHour()); !errors.Is(err, formstore.ErrFull) {
			t.Errorf("putting %d bytes gave %v, want ErrFull", size, err)
		}
		wantMissing(t, store, "refused")
		if after := p.bytesHeld(t); after != before {
			t.Errorf("the refused entry left %d bytes", after-before)
		}
	}
	must(t, store.Put(t.Context(), "expired", noise(100), time.Now().Add(-time.Hour)))
	must(t, store.Put(t.Context(), "large", noise(room-10), inAnHour()))
	wantFull(11)
	wantFull(1 << 50)
	must(t, store.Put(t.Context(), "small", noise(10), inAnHour()))
	wantFull(0)
	wantNoise(t, store, "large", room-10)
	must(t, store.Delete(t.Context(), "large"))
	must(t, store.Put(t.Context(), "another", noise(1000), inAnHour()))
}

func sharesItsCap(t *testing.T, p place) {
	const size, fit, stores, each = 1000, 10, 4, 8
	errs := make([]error, stores*each)
	var running sync.WaitGroup
	for i := range stores {
		running.Go(func() { // They also race to set the place up.
			store, db, err := p.connect(t.Context(), formstore.MaxBytes(fit*size))
			if db != nil {
				defer db.Close()
			}
			for n := i * each; n < (i+1)*each; n++ {
				if errs[n] = err; err == nil {
					errs[n] = store.Put(t.Context(), strconv.Itoa(n), noise(size), inAnHour())
				}
			}
		})
	}
	running.Wait()
	store, kept := p.open(t), 0
	for n, err := range errs {
		if errors.Is(err, formstore.ErrFull) {
			continue
		}
		must(t, err)
		wantNoise(t, store, strconv.Itoa(n), size)
		kept++
	}
	// Another store's draft may take room that it then gives up.
	if kept > fit || kept < fit-stores {
		t.Errorf("%d entries were kept in room for %d", kept, fit)
	}
}

func replaces(t *testing.T, p place) {
	store := p.open(t)
	must(t, store.Put(t.Context(), "key", noise(2<<20), inAnHour()))
	must(t, store.Put(t.Context(), "key", noise(7), inAnHour()))
	wantNoise(t, store, "key", 7)
	if held := p.bytesHeld(t); held > 100 {
		t.Errorf("%d bytes are held", held)
	}
}

func isWholeOrFails(t *testing.T, p place) {
	const size = 2 << 20
	store := p.open(t)
	must(t, store.Put(t.Context(), "key", noise(size), inAnHour()))
	content, err := store.Open(t.Context(), "key")
	must(t, err)
	defer content.Close()
	_, err = io.CopyN(io.Discard, content, 1)
	must(t, err)
	must(t, store.Delete(t.Context(), "key"))
	if n, err := io.Copy(io.Discard, content); n != size-1 && !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("%d more bytes came, and then %v", n, err)
	}
}
