package form_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func BenchmarkParityHugeNumbers(b *testing.B) {
	f := form.New[struct{ N float64 }]("huge", controls.Number("n", "N").Min(0).Step(0.01))
	for _, c := range []struct{ name, text string }{
		{"exponent", "1e999999999"},
		{"megabyte", strings.Repeat("9", 1<<20)},
	} {
		b.Run(c.name, func(b *testing.B) {
			values := url.Values{"n": {c.text}}
			for b.Loop() {
				if s, err := f.ParseValues(b.Context(), values); err != nil || s.Valid() {
					b.Fatalf("want an error on the field; the request's error is %v", err)
				}
			}
		})
	}
}
