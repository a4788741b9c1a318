//go:build browser

package browser

import (
	"fmt"
	"strings"
)

// Choose selects the options with these values or labels in a select. A
// headless browser draws no menu, so the events come from a script.
func (p *Page) Choose(selector string, options ...string) {
	p.t.Helper()
	list := ""
	for _, option := range options {
		list += Quote(option) + ","
	}
	p.Exec(fmt.Sprintf(`((select, wanted) => {
		select.focus();
		select.selectedIndex = -1;
		for (const name of wanted) {
			const all = [...select.options];
			const option = all.find(o => o.value === name) ?? all.find(o => o.label === name);
			if (!option) throw new Error("no option " + name);
			option.selected = true;
		}
		for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, {bubbles: true}));
	})(%s, [%s])`, p.element(selector), list))
}

// elementKey is where WebDriver puts an element's id.
const elementKey = "element-6066-11e4-a52e-4f735466cecf"

// Attach chooses files, by absolute path, in a file input. They replace those chosen before.
func (p *Page) Attach(selector string, paths ...string) {
	p.t.Helper()
	p.Exec(p.element(selector) + `.value = ""`)
	var element map[string]string
	p.send(findElement, object{"using": "css selector", "value": selector}, &element)
	p.send(sendKeys, object{"id": element[elementKey], "text": strings.Join(paths, "\n")}, nil)
}
