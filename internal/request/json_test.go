package request

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestJSON(t *testing.T) {
	t.Run("the tree keeps order, repeats and exact numbers", func(t *testing.T) {
		got := mustRead(t, post(jsonType, `{"b":[1.10,-0,9007199254740993e+2],"a":{"t":true,"n":null},"b":""}`), options("a")).JSON
		want := &JSON{Kind: Object, Members: []Member{
			{"b", JSON{Kind: Array, Items: []JSON{{Kind: Number, Text: "1.10"}, {Kind: Number, Text: "-0"}, {Kind: Number, Text: "9007199254740993e+2"}}}},
			{"a", JSON{Kind: Object, Members: []Member{{"t", JSON{Kind: Bool, Text: "true"}}, {"n", JSON{}}}}},
			{"b", JSON{Kind: String}},
		}}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v", got)
		}
	})
	t.Run("strings are unescaped, and invalid ones stay invalid", func(t *testing.T) {
		for literal, want := range map[string]string{
			`a\"\\\/\b\f\n\r\tz`: "a\"\\/\b\f\n\r\tz", `\u00e9\uD83D\ude00\ufffd`: "é😀\ufffd", "caf\xe9": "caf\xe9",
			`\ud800`: "\xff", `\ude00\ud83d\ude00`: "\xff😀", `\ud800\u0041`: "\xffA",
		} {
			if got := mustRead(t, post(jsonType, `{"v":"`+literal+`"}`), options("a")).JSON.Members[0].Value.Text; got != want {
				t.Errorf("%s = %q, want %q", literal, got, want)
			}
		}
	})
	t.Run("a fault is named", func(t *testing.T) {
		for text, words := range map[string]string{
			"": "empty", "[1]": "must be an object", "null": "must be an object", "{}{}": "more data follows",
			`{"a":`: "truncated", `{"a":"b`: "truncated", "{\n\"é\":1,}": "line 2, column 7", `{"a" 1}`: "colon",
			"{\"a\":\"\x83\\z\"}": "not UTF-8", `{"a":01}`: "comma", `{"a":1.}`: "digit", `{"a":NaN}`: "expected a value", `{"a":"\x"}`: "escape",
			"{\"a\":\"\n\"}": "line break", `{"a":[1 2]}`: "closing bracket", strings.Repeat("[", 100_000): "depth limit of 8",
		} {
			mustRefuse(t, post(jsonType, text), options("a"), 400, words)
		}
	})
}

// plain converts to what encoding/json gives, and reports whether all text is valid.
func plain(v JSON) (any, bool) {
	valid := utf8.ValidString(v.Text)
	items, members := []any{}, map[string]any{}
	for _, item := range v.Items {
		value, ok := plain(item)
		items, valid = append(items, value), valid && ok
	}
	for _, m := range v.Members {
		value, ok := plain(m.Value)
		members[m.Name], valid = value, valid && ok && utf8.ValidString(m.Name)
	}
	return [...]any{Null: nil, Bool: v.Text == "true", Number: json.Number(v.Text), String: v.Text, Array: items, Object: members}[v.Kind], valid
}

// FuzzJSON compares the parser with encoding/json.
func FuzzJSON(f *testing.F) {
	for _, seed := range []string{`{"_form":"a","b":[1.5e-3,true,false,null,{"c":"\ud83d\ude00\n"}]}`, `{"_form":"b"`, "[]", "{\x00}\x00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		sameHoweverItArrives(t, jsonType, text)
		p := jsonParser{text: text, limits: &Limits{Keys: len(text), KeyLength: len(text), Depth: 10_000}}
		root, err := p.document()
		if want := json.Valid([]byte(text)) && strings.TrimSpace(text)[0] == '{'; want != (err == nil) {
			t.Fatalf("error = %v, but a valid object = %v", err, want)
		}
		if err != nil {
			return
		}
		var want any
		d := json.NewDecoder(strings.NewReader(text))
		d.UseNumber()
		if got, valid := plain(*root); d.Decode(&want) != nil || valid && !reflect.DeepEqual(got, want) {
			t.Fatalf("got %#v, encoding/json %#v", got, want)
		}
	})
}
