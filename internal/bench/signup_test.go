package bench

import (
	"bytes"
	"context"
	"net/url"
	"testing"
)

type parser func(url.Values) (taggedSignup, []problem, error)

// run benchmarks work, which must not fail.
func run(b *testing.B, name string, work func() error) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if err := work(); err != nil {
				b.Fatal(err)
			}
		}
	})
}

func benchmarkParse(b *testing.B, values url.Values) {
	f, p := newSignup(), newPeers()
	run(b, "formwork", func() error {
		s, err := f.ParseValues(context.Background(), values)
		if err == nil {
			_, _ = s.Value(), s.Errors()
		}
		return err
	})
	run(b, "schema", func() error { _, _, err := p.withSchema(values); return err })
	run(b, "playground", func() error { _, _, err := p.withPlayground(values); return err })
	run(b, "floor", func() error { parseByHand(values); return nil })
}

func BenchmarkValid(b *testing.B)  { benchmarkParse(b, validSignup()) }
func BenchmarkErrors(b *testing.B) { benchmarkParse(b, failedSignup()) }

func BenchmarkRender(b *testing.B) {
	ctx := context.Background()
	s := must(newSignup().ParseValues(ctx, failedSignup()))
	_, problems, err := newPeers().withSchema(failedSignup())
	data := page{failedSignup(), must(problems, err)}
	var out bytes.Buffer
	run(b, "formwork", func() error { out.Reset(); return s.Render(ctx, &out) })
	run(b, "templ", func() error { out.Reset(); return signupTempl(data).Render(ctx, &out) })
	run(b, "template", func() error { out.Reset(); return signupTemplate.Execute(&out, data) })
	var buffer []byte
	run(b, "floor", func() error {
		out.Reset()
		buffer = renderByHand(buffer[:0], data)
		_, err := out.Write(buffer)
		return err
	})
}

func BenchmarkRequest(b *testing.B) {
	f, p := newSignup(), newPeers()
	post := poster("application/x-www-form-urlencoded", "_form=signup&"+failedSignup().Encode()+"&save=save")
	var out bytes.Buffer
	run(b, "formwork", func() error {
		r := post()
		s, err := f.Parse(r)
		if err != nil {
			return err
		}
		out.Reset()
		return s.Render(r.Context(), &out)
	})
	run(b, "schema+templ", func() error {
		r := post()
		if err := r.ParseForm(); err != nil {
			return err
		}
		_, problems, err := p.withSchema(r.PostForm)
		if err != nil {
			return err
		}
		out.Reset()
		return signupTempl(page{r.PostForm, problems}).Render(r.Context(), &out)
	})
}

func BenchmarkNew(b *testing.B) {
	run(b, "formwork", func() error { newSignup(); return nil })
}
