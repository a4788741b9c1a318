package formtest_test

import (
	"fmt"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form/formtest"
	"github.com/formwork/formwork/htmlbuilder"
)

// Handle is a text box after an at sign.
type Handle struct {
	controls.Base[Handle, struct{}]
}

func NewHandle(name, label string) Handle { return controls.Define[Handle](name, label, struct{}{}) }

func (Handle) Render(b *htmlbuilder.Builder, v controls.View) {
	b.Text("@").Open("input").Attr("type", "text")
	v.WriteAttrs(b)
	b.Attr("value", v.Value())
}

func ExampleTestControl() {
	// In a test, hand an error to t.Error.
	fmt.Println(formtest.TestControl(NewHandle, "ada", "grace"))
	// Output: <nil>
}
