//go:build browser

package browser

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

// patience bounds one step. It is long because only a failing test uses it up.
const patience = 60 * time.Second

// poll calls try until it succeeds, and otherwise returns its last error.
func poll(try func() error) error {
	deadline := time.Now().Add(patience)
	for pause := 5 * time.Millisecond; ; pause = min(2*pause, 80*time.Millisecond) {
		if err := try(); err == nil || time.Now().After(deadline) {
			return err
		}
		time.Sleep(pause)
	}
}

// A workspace holds one browser's programs, their temporary home and their proxy.
type workspace struct {
	home  string
	proxy *proxy
	stops []func()
}

func newWorkspace() (*workspace, error) {
	home, err := os.MkdirTemp("", "browser")
	if err != nil {
		return nil, err
	}
	return &workspace{home: home, proxy: newProxy()}, nil
}

// watchdog runs a program until its own input closes, and then ends its process
// group. So no browser outlives a test binary that panics or is killed.
const watchdog = `"$@" & read -r _; kill -s KILL 0`

// run starts a program, which lasts until the workspace closes.
func (w *workspace) run(env []string, command ...string) error {
	log, err := os.OpenFile(w.logPath(), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	cmd := exec.Command("sh", append([]string{"-c", watchdog, "sh"}, command...)...)
	cmd.Env = append([]string{"PATH=" + os.Getenv("PATH"), "HOME=" + w.home, "TMPDIR=" + w.home, "LANG=C.UTF-8"}, env...)
	cmd.Stdout, cmd.Stderr = log, log
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	input, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	w.stops = append(w.stops, func() {
		input.Close()
		_ = cmd.Wait() // It reports the kill.
	})
	return nil
}

func (w *workspace) logPath() string { return filepath.Join(w.home, "log") }

// output returns all that the programs have printed.
func (w *workspace) output() string {
	text, _ := os.ReadFile(w.logPath()) // Before the first program there is none.
	return string(text)
}

func (w *workspace) close() {
	for _, stop := range w.stops {
		stop()
	}
	w.proxy.server.Close()
	_ = poll(func() error { return os.RemoveAll(w.home) }) // A dying process may still write.
}

// freePort is for a program that cannot report a port of its own choosing.
func freePort() (int, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return 0, fmt.Errorf("finding a free port: %w", err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port, nil
}
