//go:build browser

package browser

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// An Engine names a browser.
type Engine string

// The engines that tests run in.
const (
	Chromium Engine = "chromium"
	Firefox  Engine = "firefox"
	WebKit   Engine = "webkit"
)

// A maker knows how to find and start one engine.
type maker struct {
	// programs are all needed, each under any of its names.
	programs [][]string
	packages string // in Debian
	start    func(*workspace, profile) (driver, error)
}

var makers = map[Engine]maker{
	Chromium: {[][]string{chromiumNames, {"chromedriver"}}, "chromium chromium-driver", startChromium},
	Firefox:  {[][]string{firefoxNames}, "firefox-esr", startFirefox},
	WebKit:   {[][]string{{"WebKitWebDriver"}, {"Xvfb"}}, "webkit2gtk-driver xvfb", startWebKit},
}

var current Engine

// Current returns the engine that the tests are running in.
func Current() Engine { return current }

// Main runs the tests once in each engine, and exits. Call it from TestMain.
//
// An engine that is not installed is left out, unless FORMWORK_BROWSERS names
// it or CI is "true".
func Main(m *testing.M) {
	engines, err := chooseEngines()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	status := 0
	for _, current = range engines {
		fmt.Printf("browser: running in %s\n", current)
		began := time.Now()
		status = max(status, m.Run())
		idle.closeAll()
		fmt.Printf("browser: %s took %s\n", current, time.Since(began).Round(time.Second))
	}
	os.Exit(status)
}

func chooseEngines() ([]Engine, error) {
	names := os.Getenv("FORMWORK_BROWSERS")
	allNeeded := names != "" || os.Getenv("CI") == "true"
	if names == "" {
		names = "chromium,firefox,webkit"
	}
	var engines []Engine
	for name := range strings.SplitSeq(names, ",") {
		engine := Engine(strings.TrimSpace(name))
		maker, known := makers[engine]
		switch {
		case !known:
			return nil, fmt.Errorf("browser: FORMWORK_BROWSERS has %q, want chromium, firefox or webkit", name)
		case maker.installed():
			engines = append(engines, engine)
		case allNeeded:
			return nil, fmt.Errorf("browser: %s is missing (Debian: apt-get install %s)", engine, maker.packages)
		default:
			fmt.Printf("browser: NOT running in %s (Debian: apt-get install %s)\n", engine, maker.packages)
		}
	}
	if len(engines) == 0 {
		return nil, errors.New("browser: no engine is installed")
	}
	return engines, nil
}

func (m maker) installed() bool {
	for _, names := range m.programs {
		if findProgram(names) == "" {
			return false
		}
	}
	return true
}

// findProgram returns the path of the first of names that is on PATH, or "".
func findProgram(names []string) string {
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}
