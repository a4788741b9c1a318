package htmlvalue

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
	"testing"
)

func TestParseInteger(t *testing.T) {
	for in, want := range map[string]string{
		"0": "0", "-0": "0", "007": "7", "2.0": "2", "1e3": "1000", "-1.5e1": "-15", "0.05e2": "5",
		"9223372036854775807": "9223372036854775807", "-9223372036854775808.0": "-9223372036854775808",
		"1.00000001": "1", "0.99999999": "1", "-99.99999999": "-100", "-1e-8": "0", "1e-999999999": "0",
		"9007199254740993.5": "9007199254740994", "1e308": "1" + strings.Repeat("0", 308),
		"": "", "-": "", "+1": "", "1.5": "", "1.0000001": "", "4503599627370496.5": "", "1e309": "",
		strings.Repeat("9", 309): "",
	} {
		if got, ok := ParseInteger(in); got != want || ok != (want != "") {
			t.Errorf("ParseInteger(%q) = %q, %v; want %q", in, got, ok, want)
		}
		checkInteger(t, in)
	}
}

// checkInteger holds ParseInteger against Number and exact arithmetic.
func checkInteger(t *testing.T, s string) {
	t.Helper()
	digits, ok := ParseInteger(s)
	d, isNumber := Number.Parse(s)
	if ok != (isNumber && Number.OnStep(d, Decimal{}, Int(1))) {
		t.Fatalf("ParseInteger(%q) reports %v, unlike OnStep", s, ok)
	}
	if !ok {
		return
	}
	want := "0"
	if d.Sign() != 0 {
		exact, _ := new(big.Rat).SetString(s)
		if want = exact.FloatString(0); want == "-0" {
			want = "0"
		}
	}
	if digits != want {
		t.Fatalf("ParseInteger(%q) = %q, want %q", s, digits, want)
	}
}

func TestCompareIntegers(t *testing.T) {
	r := newRand()
	for range 5000 {
		a, b := int64(r.Uint64())>>r.IntN(64), int64(r.Uint64())>>r.IntN(64)
		if got := CompareIntegers(strconv.FormatInt(a, 10), strconv.FormatInt(b, 10)); got != cmp.Compare(a, b) {
			t.Fatalf("%d against %d gives %d", a, b, got)
		}
	}
}

func BenchmarkParseInteger(b *testing.B) {
	for b.Loop() {
		ParseInteger("42")
	}
}
