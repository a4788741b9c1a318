package rules_test

import (
	"fmt"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/rules"
)

func ExampleMinDimensions() {
	type Profile struct{ Photo *controls.Upload }
	profile := form.New[Profile]("profile",
		controls.File("photo", "Photo").Accept("image/*").
			Rule(rules.MinSize(1)).
			Rule(rules.MinDimensions(200, 200)).
			Rule(rules.MaxDimensions(8000, 8000)),
	)
	s, _ := profile.Parse(uploading(picture(320, 180)))
	fmt.Println(s.Errors()[0].Message)
	// Output: Choose a picture of at least 200 × 200 pixels for “Photo”: a.png is 320 × 180
}
