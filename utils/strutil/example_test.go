package strutil_test

import (
	"fmt"

	"github.com/formwork/formwork/utils/strutil"
)

func ExampleHyphenize() {
	fmt.Println(strutil.Hyphenize("Žluťoučký kůň!"))
	// Output: zlutoucky-kun
}

func ExampleCamelToSnake() {
	fmt.Println(strutil.CamelToSnake("HouseNumber"), strutil.CamelToSnake("UserID"))
	// Output: house_number user_id
}

func ExampleShorten() {
	fmt.Println(strutil.Shorten("Žluťoučký kůň", 6))
	// Output: Žluťo…
}

func ExamplePassword() {
	password, err := strutil.Password(strutil.PasswordOptions{Symbol: true})
	fmt.Println(len(password), err)
	// Output: 16 <nil>
}

func ExampleSplitQuoted() {
	fields, _ := strutil.SplitQuoted(`a,"b,c",d`, ",")
	fmt.Printf("%q\n", fields)
	// Output: ["a" "b,c" "d"]
}

func ExampleParsePhrases() {
	phrases, _ := strutil.ParsePhrases("select * from t",
		strutil.Keyword{Name: "select"},
		strutil.Keyword{Name: "from"},
		strutil.Keyword{Name: "where", Optional: true},
	)
	fmt.Println(phrases)
	// Output: map[from:t select:*]
}
