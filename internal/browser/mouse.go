//go:build browser

package browser

import "errors"

var (
	buttonDown = object{"type": "pointerDown", "button": 0}
	buttonUp   = object{"type": "pointerUp", "button": 0}
)

// Centre scrolls to the element and returns its middle, in the viewport.
func (p *Page) Centre(selector string) (x, y float64) {
	p.t.Helper()
	p.Wait(query(selector) + ".checkVisibility()")
	point := Eval[[2]float64](p, `(e => {
		e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const box = e.getClientRects()[0];
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+query(selector)+`)`)
	return point[0], point[1]
}

// Click clicks the middle of the element with the mouse.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.moveTo(selector)
	p.useMouse(buttonDown, buttonUp)
}

// DoubleClick clicks the middle of the element twice, with no wait between.
func (p *Page) DoubleClick(selector string) {
	p.t.Helper()
	p.moveTo(selector)
	p.useMouse(buttonDown, buttonUp, buttonDown, buttonUp)
}

// MouseDown presses the mouse's button on the element, and holds it until [Page.MouseUp].
func (p *Page) MouseDown(selector string) {
	p.t.Helper()
	p.moveTo(selector)
	p.useMouse(buttonDown)
}

// MouseUp lets go of the mouse's button, without moving it.
func (p *Page) MouseUp() {
	p.t.Helper()
	p.useMouse(buttonUp)
}

// Submit clicks a button or link, waits for the next page and returns its status.
func (p *Page) Submit(selector string) int {
	p.t.Helper()
	return p.Load(func() { p.Click(selector) })
}

// moveTo puts the mouse on the element, and follows it until it keeps still.
// Firefox scrolls to the caret a frame after a key is typed.
func (p *Page) moveTo(selector string) {
	p.t.Helper()
	x, y := p.Centre(selector)
	p.must(poll(func() error {
		p.useMouse(object{"type": "pointerMove", "duration": 0, "x": int(x), "y": int(y)})
		lastX, lastY := x, y
		if x, y = p.Centre(selector); x != lastX || y != lastY {
			return errors.New(selector + " keeps moving")
		}
		return nil
	}))
}

func (p *Page) useMouse(actions ...object) {
	p.t.Helper()
	mouse := object{"type": "pointer", "id": "mouse", "parameters": object{"pointerType": "mouse"}, "actions": actions}
	p.send(performActions, object{"actions": []object{mouse}}, nil)
}
