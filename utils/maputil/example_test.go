package maputil_test

import (
	"fmt"
	"net/url"

	"github.com/formwork/formwork/utils/maputil"
)

func ExampleCutPrefix() {
	post := url.Values{"city": {"Brno"}, "shipping_city": {"Praha"}}
	shipping, billing := maputil.CutPrefix(post, "shipping_")
	fmt.Println(billing.Get("city"), shipping.Get("city"))
	// Output: Brno Praha
}

func ExampleSnakeKeys() {
	fmt.Println(maputil.SnakeKeys(map[string]any{"homeAddress": map[string]any{"houseNumber": 7}}))
	// Output: map[home_address:map[house_number:7]] <nil>
}

func ExamplePairs() {
	rows := []map[string]string{{"id": "9", "name": "Springfield"}, {"id": "4", "name": "Springfield"}}
	pairs, _ := maputil.Pairs(rows, "id", "name")
	for _, p := range pairs {
		fmt.Println(p.Key, p.Value)
	}
	// Output:
	// 9 Springfield
	// 4 Springfield
}

func ExampleToXML() {
	data, _ := maputil.ToXML("user", map[string]any{
		"name":    "Tom & Jerry",
		"tag":     []string{"cat", "mouse"},
		"address": map[string]any{"city": "Brno"},
	})
	fmt.Printf("%s", data)
	// Output:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <user>
	//   <address>
	//     <city>Brno</city>
	//   </address>
	//   <name>Tom &amp; Jerry</name>
	//   <tag>cat</tag>
	//   <tag>mouse</tag>
	// </user>
}

func ExampleFromXML() {
	fmt.Println(maputil.FromXML([]byte(`<user id="7"><tag>cat</tag><tag>mouse</tag></user>`)))
	// Output: user map[id:7 tag:[cat mouse]] <nil>
}
