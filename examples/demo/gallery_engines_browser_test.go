//go:build browser

package main

import (
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestThemesLeaveNoBlankSpaceUnderAFieldset(t *testing.T) {
	eachGalleryPage(t, nil, func(t *testing.T, p *browser.Page) {
		galleryOffenders(t, p, "blank space at its end", "form fieldset", `(() => {
			const lowest = Math.max(...[...e.querySelectorAll("*")].map(part => part.getBoundingClientRect().bottom));
			const oneMargin = 24;
			return !e.checkVisibility() || e.getBoundingClientRect().bottom - lowest <= oneMargin;
		})()`)
	})
}

func TestAMonthAndAWeekCanBeTypedInEveryEngine(t *testing.T) {
	p := browser.Open(t, serveGallery(t))
	for _, c := range []struct{ key, inPicker, inTextBox string }{
		{"month", "6" + browser.Tab + "2029", "06/2029"},
		{"week", "242029", "week 24 of 2029"},
	} {
		p.Focus(named(c.key))
		if browser.Eval[bool](p, `document.activeElement.type === "text"`) {
			expect(t, "the hint is shown", p.Count(named(c.key)+":placeholder-shown"), 1)
			p.Press(c.inTextBox)
		} else {
			p.Press(c.inPicker)
		}
	}
	// Unlike a button, submit skips the browser's own checks.
	p.Load(func() { p.Exec(`HTMLFormElement.prototype.submit.call(document.forms[0])`) })
	// Both were read, and so are found to be too early.
	p.WaitText(errorAt("month"), "01/2030 or later")
	p.WaitText(errorAt("week"), "week 1 of 2030 or later")
}
