//go:build browser

package browser

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

type webKit struct{ webDriver }

const screenWidth, screenHeight = 1600, 1200

var displayNumber = regexp.MustCompile(`(?m)^(\d+)\n`)

// startDisplay gives WebKitGTK, which has no headless mode, a screen of its own.
func startDisplay(w *workspace) (display string, err error) {
	screen := fmt.Sprintf("%dx%dx24", screenWidth, screenHeight)
	if err := w.run(nil, "Xvfb", "-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-nolisten", "unix"); err != nil {
		return "", err
	}
	err = poll(func() error {
		match := displayNumber.FindStringSubmatch(w.output())
		if match == nil {
			return errors.New("no display from Xvfb")
		}
		display = ":" + match[1]
		return nil
	})
	return display, err
}

// shrinkToolbar lets the window be as narrow as a phone.
func shrinkToolbar(w *workspace) error {
	dir := filepath.Join(w.home, ".config", "gtk-3.0")
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	const style = "* { min-width: 0; padding: 0; margin: 0; border: 0; font-size: 1px }"
	return os.WriteFile(filepath.Join(dir, "gtk.css"), []byte(style), 0o600)
}

func startWebKit(w *workspace, p profile) (driver, error) {
	display, err := startDisplay(w)
	if err != nil {
		return nil, err
	}
	if err := shrinkToolbar(w); err != nil {
		return nil, err
	}
	env := []string{
		"DISPLAY=" + display, "NO_AT_BRIDGE=1", "GSETTINGS_BACKEND=memory", "GIO_USE_VFS=local", "DBUS_SESSION_BUS_ADDRESS=disabled:",
		"WEBKIT_DISABLE_COMPOSITING_MODE=1", "WEBKIT_DISABLE_DMABUF_RENDERER=1", "WEBKIT_SKIA_ENABLE_CPU_RENDERING=1",
	}
	if p.dark {
		env = append(env, "GTK_THEME=Adwaita:dark")
	}
	w.proxy.watchConsole.Store(!p.noScript)
	wanted := capabilities()
	proxy := w.proxy.address().String()
	wanted["proxy"] = object{"proxyType": "manual", "httpProxy": proxy, "sslProxy": proxy}
	wanted["webkitgtk:browserOptions"] = object{"args": []string{
		"--automation",
		"--enable-smooth-scrolling=false",
		fmt.Sprint("--enable-javascript=", !p.noScript),
		fmt.Sprint("--enable-page-cache=", !p.noBFCache),
	}}
	session, err := startWebDriver(w, "WebKitWebDriver", env, wanted)
	return webKit{session}, err
}

// setUpTab sizes the window, with room for what it has around the page.
func (k webKit) setUpTab(width, height int) error {
	return poll(func() error {
		var size struct{ Width, Height, ExtraWidth, ExtraHeight int }
		err := execute(k, `return {
			width: innerWidth, extraWidth: outerWidth - innerWidth,
			height: innerHeight, extraHeight: outerHeight - innerHeight,
		}`, &size)
		if err != nil || size.Width == width && size.Height == height {
			return err
		}
		// With no window manager, focus follows the pointer, which rests in the middle of the screen.
		window := object{
			"x": max(0, (screenWidth-width)/2), "y": max(0, (screenHeight-height)/2),
			"width": width + size.ExtraWidth, "height": height + size.ExtraHeight,
		}
		err = k.send(command{method: "POST", path: "/window/rect"}, window, nil)
		return errors.Join(err, fmt.Errorf("the viewport is %+v", size))
	})
}

// peek asks again each second, as a page that is being left may never answer.
func (k webKit) peek(script string, result any) error {
	type answer struct {
		value json.RawMessage
		err   error
	}
	attempts := int(patience / time.Second)
	answers := make(chan answer, attempts)
	for range attempts {
		go func() {
			var a answer
			a.err = execute(k, script, &a.value)
			answers <- a
		}()
		select {
		case a := <-answers:
			if a.err != nil {
				return a.err
			}
			return decode(a.value, result)
		case <-time.After(time.Second):
		}
	}
	return errors.New("the page does not answer")
}

func (k webKit) insertText(text string) error { return insertByCommand(k, text) }

func (k webKit) forgetCookies() error {
	return errors.New("WebKit deletes only the cookies of the current page")
}
