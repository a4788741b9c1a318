package formtempl_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/a-h/templ"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formtempl"
)

func ExampleWith() {
	type Profile struct{ Handle string }
	s := form.New[Profile]("profile", controls.Text("handle", "Handle").Required()).Fill(Profile{"ada"})

	// A .templ file would spread these: <input { f.Attrs... }/>
	markup := func(f formtempl.Field) templ.Component {
		return templ.Raw(fmt.Sprintln(f.Attrs["name"], f.Attrs["value"], f.Attrs["required"]))
	}
	if err := formtempl.With(s.Field("handle"), markup).Render(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: handle ada true
}

func ExampleScript() {
	ctx := templ.WithNonce(context.Background(), "r4nd0m")
	if err := formtempl.Script("/formwork/").Render(ctx, os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output: <script src="/formwork/formwork.js" defer nonce="r4nd0m"></script>
}
