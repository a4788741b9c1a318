package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// startDemo runs the program on a free port, and returns the URL that it prints.
func startDemo(t *testing.T, dbPath string) (address string, stop func()) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	printed, out := io.Pipe()
	done := make(chan error, 1)
	go func() {
		err := run(ctx, "127.0.0.1:0", dbPath, out)
		out.CloseWithError(err)
		done <- err
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(strings.TrimPrefix(line, "Formwork demo:")), func() {
		cancel()
		if err := <-done; err != nil {
			t.Errorf("shutting down: %v", err)
		}
	}
}

func registerAda(t *testing.T, address string) (status int) {
	t.Helper()
	response, err := http.PostForm(address, url.Values{"name": {"Ada"}, "email": {"ada@example.com"}, "ticket": {"student"}, "terms": {"on"}})
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	return response.StatusCode
}

func TestRun(t *testing.T) {
	t.Run("it serves at the printed URL and removes its temporary database", func(t *testing.T) {
		temp := t.TempDir()
		t.Setenv("TMPDIR", temp)
		address, stop := startDemo(t, "")
		expect(t, "status", registerAda(t, address), http.StatusOK)
		stop()
		if left, err := os.ReadDir(temp); err != nil || len(left) > 0 {
			t.Errorf("left behind: %v, %v", left, err)
		}
	})

	t.Run("a named database outlives the program", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "100% my #1 demo.db")
		for _, want := range []int{http.StatusOK, http.StatusUnprocessableEntity} {
			address, stop := startDemo(t, path)
			expect(t, "status", registerAda(t, address), want)
			stop()
		}
		if _, err := os.Stat(path); err != nil {
			t.Error(err)
		}
	})

	t.Run("a bad address or database is an error that names it", func(t *testing.T) {
		if err := run(t.Context(), "no-port", "", io.Discard); err == nil || !strings.Contains(err.Error(), "no-port") {
			t.Errorf("got %v", err)
		}
		path := filepath.Join(t.TempDir(), "missing", "demo.db")
		if err := run(t.Context(), "127.0.0.1:0", path, io.Discard); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("got %v", err)
		}
	})
}
