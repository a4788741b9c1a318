package controls_test

import (
	"context"
	"fmt"
	"log"
	"net/url"
	"strconv"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/htmlbuilder"
	"github.com/formwork/formwork/rules"
)

// Seconds is a text box in which people type "1m30s", and whose value is 90.
type Seconds struct {
	controls.Base[Seconds, struct{}]
}

func (Seconds) Parse(_ context.Context, sent []string) (string, error) {
	d, err := time.ParseDuration(sent[0])
	if err != nil || d%time.Second != 0 {
		return "", rules.Reject("Enter a length like 1m30s")
	}
	return strconv.Itoa(int(d.Seconds())), nil
}

func (Seconds) Format(_ context.Context, value string) []string {
	d, _ := time.ParseDuration(value + "s")
	return []string{d.String()}
}

func (Seconds) Render(b *htmlbuilder.Builder, v controls.View) {
	b.Open("input").Attr("value", v.Value())
	v.WriteAttrs(b)
}

func ExampleConverter() {
	type Track struct{ Length int }
	track := form.New[Track]("track", controls.Define[Seconds]("length", "Length", struct{}{}))

	s, err := track.ParseValues(context.Background(), url.Values{"length": {"1m30s"}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Value().Length)
	fmt.Println(track.Fill(Track{Length: 200}).Answers()[0].Text)
	// Output:
	// 90
	// 3m20s
}
