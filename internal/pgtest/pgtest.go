// Package pgtest starts a throw-away PostgreSQL on loopback for a test.
package pgtest

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Start runs a new, empty server until t ends, and returns its URL. It takes a
// second or two, so subtests should share one.
//
// Without PostgreSQL it skips t, unless CI=true: then t fails.
func Start(t testing.TB) string {
	t.Helper()
	programs, found := findPrograms()
	if !found && os.Getenv("CI") == "true" {
		t.Fatal("PostgreSQL is not installed (Debian: apt-get install postgresql)")
	}
	if !found {
		t.Skip("PostgreSQL is not installed (Debian: apt-get install postgresql)")
	}

	// Not t.TempDir, whose parent the server's user could not enter.
	dir, err := os.MkdirTemp("", "pgtest")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })

	s := server{programs: programs, dir: dir}
	port, err := s.start()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.run("pg_ctl", "stop", "--mode=immediate"); err != nil {
			t.Error(err)
		}
	})
	return fmt.Sprintf("postgres://postgres@127.0.0.1:%d/postgres?sslmode=disable", port)
}

// findPrograms returns the folder of the server's programs, which Debian keeps off the PATH.
func findPrograms() (dir string, found bool) {
	if path, err := exec.LookPath("initdb"); err == nil {
		return filepath.Dir(path), true
	}
	paths, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb") // Only a bad pattern fails.
	if len(paths) == 0 {
		return "", false
	}
	return filepath.Dir(paths[len(paths)-1]), true
}

// A server is the folder of its programs, and the one that holds its data and log.
type server struct{ programs, dir string }

func (s server) start() (port int, err error) {
	if err := s.run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"); err != nil {
		return 0, err
	}
	log := filepath.Join(s.dir, "log")
	for range 3 { // Another program may take the port first.
		if port, err = freePort(); err != nil {
			return 0, err
		}
		options := fmt.Sprintf("-p %d -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off", port)
		if err = s.run("pg_ctl", "start", "--wait", "--log", log, "--options", options); err == nil {
			return port, nil
		}
	}
	logged, _ := os.ReadFile(log) // It only adds to the error.
	return 0, fmt.Errorf("%w\n%s", err, logged)
}

func (s server) run(program string, args ...string) error {
	cmd := exec.Command(filepath.Join(s.programs, program), args...)
	cmd.Dir = s.dir
	cmd.Env = append(os.Environ(), "PGDATA="+filepath.Join(s.dir, "data"))
	if err := dropRoot(cmd); err != nil {
		return err
	}
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", program, err, output)
	}
	return nil
}

func freePort() (int, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return 0, err
	}
	address, _ := listener.Addr().(*net.TCPAddr)
	return address.Port, listener.Close()
}
