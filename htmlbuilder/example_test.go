package htmlbuilder_test

import (
	"log"
	"os"

	"github.com/formwork/formwork/htmlbuilder"
)

func Example() {
	b := htmlbuilder.New(os.Stdout)
	b.Open("p").Attr("class", "note")
	b.Open("a").Attr("href", "javascript:steal()").Text("Fish & <chips>").Close("a")
	b.Close("p")
	if err := b.Finish(); err != nil {
		log.Fatal(err)
	}
	// Output: <p class="note"><a href="about:invalid">Fish &amp; &lt;chips&gt;</a></p>
}

func ExampleBuilder_Table() {
	b := htmlbuilder.New(os.Stdout).Table([]string{"City"}, [][]string{{"Brno"}})
	if err := b.Finish(); err != nil {
		log.Fatal(err)
	}
	// Output: <table><thead><tr><th scope="col">City</th></tr></thead><tbody><tr><td>Brno</td></tr></tbody></table>
}
