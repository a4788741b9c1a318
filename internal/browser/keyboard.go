//go:build browser

package browser

import "unicode"

// Keys for [Page.Press], by their codes in WebDriver.
const (
	Backspace = "\uE003"
	Tab       = "\uE004"
	Enter     = "\uE006"
	Escape    = "\uE00C"
	End       = "\uE010"
	Home      = "\uE011"
	Left      = "\uE012"
	Up        = "\uE013"
	Right     = "\uE014"
	Down      = "\uE015"
	Delete    = "\uE017"

	// ShiftTab has a code that WebDriver does not use.
	ShiftTab = "\uE0F0"
	shift    = "\uE008"
)

// Focus moves focus to the element.
func (p *Page) Focus(selector string) {
	p.t.Helper()
	p.Exec(p.element(selector) + ".focus()")
}

// Press sends real key events, one key a rune, to whatever has focus. A
// character that no US keyboard has is entered as an input method would.
func (p *Page) Press(keys string) {
	p.t.Helper()
	var actions []object
	for _, r := range keys {
		if r <= unicode.MaxASCII || unicode.Is(unicode.Co, r) {
			actions = append(actions, stroke(string(r))...)
			continue
		}
		p.useKeyboard(actions)
		actions = nil
		p.Paste(string(r))
	}
	p.useKeyboard(actions)
}

func stroke(key string) []object {
	down := func(key string) object { return object{"type": "keyDown", "value": key} }
	up := func(key string) object { return object{"type": "keyUp", "value": key} }
	switch key {
	case ShiftTab:
		return []object{down(shift), down(Tab), up(Tab), up(shift)}
	case "\n", "\r":
		key = Enter
	case "\t":
		key = Tab
	}
	return []object{down(key), up(key)}
}

func (p *Page) useKeyboard(actions []object) {
	p.t.Helper()
	if len(actions) > 0 {
		p.send(performActions, object{"actions": []object{{"type": "key", "id": "keyboard", "actions": actions}}}, nil)
	}
}

// Type replaces the text of a control, key by key, and leaves focus in it.
func (p *Page) Type(selector, text string) {
	p.t.Helper()
	p.empty(selector)
	p.Press(text)
}

// Insert replaces the text of a control in one edit, as pasting does.
func (p *Page) Insert(selector, text string) {
	p.t.Helper()
	p.empty(selector)
	p.Paste(text)
}

// Paste enters text in one edit, in whatever has focus.
func (p *Page) Paste(text string) {
	p.t.Helper()
	if text != "" {
		p.must(p.front().insertText(text))
	}
}

func (p *Page) empty(selector string) {
	p.t.Helper()
	// A number input that holds "1e" has text but no value.
	if Eval[bool](p, `(e => (e.focus(), e.select(), !!e.value || e.validity.badInput))(`+p.element(selector)+`)`) {
		p.Press(Backspace)
	}
}
