package htmlvalue

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestParseNumber(t *testing.T) {
	zeros := strings.Repeat("0", 1<<20)
	for _, c := range []struct{ name, in, want string }{
		{"a bare point may come before an exponent", "1.e3", "1000"},
		{"digits past the eighteenth are dropped", "1.999999999999999999", "1.99999999999999999"},
		{"zeros after the point count as digits", "0.0000000000000000001", "0"},
		{"leading zeros cannot hide a large number", "0.0000000000000000009e30", "900000000000"},
		{"the largest float64 is a number", "1.7976931348623158e308", "1.7976931348623158e+308"},
		{"what rounds to infinity is refused", "1.7976931348623159e308", ""},
		{"a huge exponent is refused", "1e999999999", ""},
		{"a huge negative exponent gives zero", "1e-99999999999999999999999", "0"},
		{"a megabyte of digits is refused", "1" + zeros, ""},
		{"a megabyte of padding is harmless", zeros + "1.5" + zeros, "1.5"},
		{"digits cannot offset a huge exponent", "1" + zeros + "e-1048570", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			if d, ok := Number.Parse(c.in); ok != (c.want != "") || ok && d.String() != c.want {
				t.Errorf("got %v, %v; want %q", d, ok, c.want)
			}
		})
	}
}

func FuzzNumber(f *testing.F) {
	for _, s := range []string{"0", "-1.5", ".5e1", "1.e3", "1e999999999", "0.99999999", "9007199254740993.5", "1.7976931348623158e308"} {
		f.Add(s, "0.3", "0.05")
	}
	syntax := regexp.MustCompile(`^-?(\d+|\d*\.\d+|\d+\.)([eE][-+]?\d+)?$`)
	f.Fuzz(func(t *testing.T, s, baseText, stepText string) {
		d, ok := Number.Parse(s)
		want, err := strconv.ParseFloat(s, 64)
		valid := err == nil && syntax.MatchString(s) && !strings.HasSuffix(s, ".")
		if ok != valid && (ok || len(s) < 20) {
			t.Fatalf("Parse(%q) reports %v", s, ok)
		}
		checkInteger(t, s)
		if !ok {
			return
		}
		if back := parse(t, Number, d.String()); back != d {
			t.Fatalf("%q is written %v, which reads as %v", s, d, back)
		}
		if got, _ := strconv.ParseFloat(d.String(), 64); math.Abs(got-want) > 1e-15*math.Abs(want)+1e-18 {
			t.Fatalf("Parse(%q) = %v, far from %v", s, d, want)
		}

		base, _ := Number.Parse(baseText)
		step, _ := Number.Parse(stepText)
		if !Number.OnStep(base, base, step) {
			t.Fatalf("%v is off its own grid of %v", base, step)
		}
		if !Number.OnStep(d, base, step) {
			below, above := Number.Neighbours(d, base, step)
			if below.Cmp(above) > 0 {
				t.Fatalf("neighbours %v and %v are out of order", below, above)
			}
			Number.GridFloor(d, base, step)
		}
		if Number.contains(base) && Number.contains(d) {
			parse(t, Number, SnapRange(baseText, base, d, step))
		}
	})
}

func BenchmarkNumber(b *testing.B) {
	for _, c := range []struct{ name, in string }{
		{"price", "1234.56"}, {"huge exponent", "1e999999999"}, {"megabyte", strings.Repeat("9", 1<<20)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				Number.Parse(c.in)
			}
		})
	}
}

func TestShortNumbersAreReadAsLongOnesAre(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	floats := 0
	for range 50_000 {
		text := make([]byte, random.IntN(21))
		for i := range text {
			text[i] = "000123456789999.-"[random.IntN(17)]
		}
		s := string(text)
		want, wantOK := parseLong(s)
		if got, ok := parseNumber(s); ok != wantOK || ok && got != want {
			t.Fatalf("%q is %v, %v; want %v, %v", s, got, ok, want, wantOK)
		}
		if got, ok := ShortFloat(s); ok {
			floats++
			if want, err := strconv.ParseFloat(s, 64); err != nil || got != want {
				t.Fatalf("%q is the float %v; strconv gives %v, %v", s, got, want, err)
			}
		}
	}
	if floats < 10_000 {
		t.Errorf("only %d texts are short floats", floats)
	}
}

func TestShortFloatsAreWrittenAsStrconvWritesThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	floats := []float64{0, math.Copysign(0, -1), math.NaN(), math.Inf(1), 0.1 + math.Nextafter(0.2, 1), 1e-5, 1e11, 99999999999.9999}
	for range 50_000 {
		f := float64(random.Int64N(pow10[random.IntN(precision)+1])) / float64(pow10[random.IntN(7)])
		floats = append(floats, f, -f, math.Nextafter(f, 0))
	}
	short := 0
	for _, f := range floats {
		got, ok := FormatShort(f)
		if !ok {
			continue
		}
		if short++; got != strconv.FormatFloat(f, 'f', -1, 64) {
			t.Fatalf("%v is written %q", f, got)
		}
	}
	if short < 30_000 {
		t.Errorf("only %d floats are short", short)
	}
}
