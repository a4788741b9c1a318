package request

import (
	"io"
	"net/url"
	"reflect"
	"strings"
	"testing"
)

func TestURLEncoded(t *testing.T) {
	for _, c := range []struct {
		name, body string
		want       []string
	}{
		{"order and repeats are kept", "b=1&a=2&b=3", []string{"b", "1", "a", "2", "b", "3"}},
		{"escapes are decoded", "a+b%5b%5D=%C3%A9+%2B%26", []string{"a b[]", "é +&"}},
		{"a semicolon is data", "a=1;b=2", []string{"a", "1;b=2"}},
		{"halves may be missing", "&a&=b&&c=", []string{"a", "", "", "b", "c", ""}},
		{"a BOM and a final newline are dropped", bom + "a=1%0A\r\n", []string{"a", "1\n"}},
		{"blank lines are dropped, but not a value's own space", "a=1 \n  \r", []string{"a", "1 "}},
		{"invalid UTF-8 and NUL pass through", "a=caf%E9&b=a%00b", []string{"a", "caf\xe9", "b", "a\x00b"}},
		{"a long value is decoded whole", "a=" + strings.Repeat("%41+", 500), []string{"a", strings.Repeat("A ", 500)}},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantPairs(t, mustRead(t, post(formType, c.body), options("a")).Pairs, c.want...)
		})
	}
	t.Run("a bad escape is refused", func(t *testing.T) {
		for _, body := range []string{"a=%", "a=%4", "a=100%&b=1", "%zz=1", "a=%4g"} {
			mustRefuse(t, post(formType, body), options("a"), 400, "percent escape")
		}
	})
}

func TestQuery(t *testing.T) {
	pairs, err := Query("q=caf%E9;&_charset_=windows-1252", roomy)
	if err != nil {
		t.Fatal(err)
	}
	wantPairs(t, pairs, "q", "café;", "_charset_", "windows-1252")
	pairs, err = Query("q=50%off+%41%&%=%%41%4&r=%", roomy)
	if err != nil {
		t.Fatal(err)
	}
	wantPairs(t, pairs, "q", "50%off A%", "%", "%A%4", "r", "%")
	_, err = Query(strings.Repeat("q", 2<<20), roomy)
	wantError(t, err, 413, "body limit")
}

var signup = "_form=signup&name=Ada+Lovelace&email=ada%40example.com&password=correct-horse&confirm=correct-horse&age=36" +
	"&website=https%3A%2F%2Fexample.com&birthday=1990-12-10&zip=12345&country=gb&interests=maths" +
	"&bio=" + strings.Repeat("Analytical+engines.+", 10) + "&terms=on"

// readAgain returns a function that reads the same request without rebuilding it.
func readAgain(tb testing.TB, contentType, text string) func() {
	r, o, source := post(contentType, text), options("signup"), strings.NewReader("")
	body := io.NopCloser(source)
	return func() {
		source.Reset(text)
		r.Body = body
		if got, err := Read(r, o); err != nil || !got.Named {
			tb.Fatal(got, err)
		}
	}
}

func TestURLEncodedAllocations(t *testing.T) {
	if n := testing.AllocsPerRun(100, readAgain(t, formType, signup)); n > 6 {
		t.Errorf("%v allocations, want at most 6", n)
	}
}

func BenchmarkRead(b *testing.B) {
	pairs, _ := Query(signup, roomy)
	var parts, members []string
	for _, p := range pairs {
		parts, members = append(parts, field(p.Key, p.Value)), append(members, `"`+p.Key+`":"`+p.Value+`"`)
	}
	for _, c := range [][3]string{
		{"urlencoded", formType, signup},
		{"json", jsonType, "{" + strings.Join(members, ",") + "}"},
		{"multipart", partsType, strings.Join(parts, "") + closing},
	} {
		b.Run(c[0], func(b *testing.B) {
			b.ReportAllocs()
			for read := readAgain(b, c[1], c[2]); b.Loop(); {
				read()
			}
		})
	}
	b.Run("ParseForm", func(b *testing.B) {
		b.ReportAllocs()
		r, source := post(formType, signup), strings.NewReader("")
		r.URL.RawQuery, r.Body = "", io.NopCloser(source)
		for b.Loop() {
			source.Reset(signup)
			r.Form, r.PostForm = nil, nil
			if err := r.ParseForm(); err != nil {
				b.Fatal(err)
			}
		}
	})
}

// FuzzURLEncoded compares the parser with net/url's.
func FuzzURLEncoded(f *testing.F) {
	for _, seed := range []string{signup, "a=%zz", "_form=b&a;", "_charset_=sjis&a=%83%5C", "\xff\xfea\x00=\x00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		sameHoweverItArrives(t, formType, text)
		pairs, err := parsePairs(nil, text, &Limits{Keys: len(text), KeyLength: len(text)})
		want, wantErr := url.ParseQuery(strings.ReplaceAll(text, ";", "%3B"))
		if (err != nil) != (wantErr != nil) && strings.Count(text, "&") < 9999 {
			t.Fatalf("error = %v, net/url's = %v", err, wantErr)
		}
		got := url.Values{}
		for _, p := range pairs {
			got.Add(p.Key, p.Value)
		}
		if wantErr == nil && !reflect.DeepEqual(got, want) {
			t.Fatalf("got %q, net/url %q", got, want)
		}
	})
}
