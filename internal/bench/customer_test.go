package bench

import (
	"context"
	"reflect"
	"testing"

	"github.com/formwork/formwork/form"
)

func customerForms() (usual, strict *form.Form[Customer]) {
	return form.FromStruct[Customer]("customer"), form.FromStruct[Customer]("customer", form.StrictTags())
}

func BenchmarkCustomer(b *testing.B) {
	p, values, ctx := newPeers(), validCustomer(), context.Background()
	f, strict := customerForms()
	post := jsonPoster(must(fromValues[Customer](p, values)))
	run(b, "formwork", func() error { return mustBeValid(f.ParseValues(ctx, values)) })
	run(b, "strict", func() error { return mustBeValid(strict.ParseValues(ctx, values)) })
	run(b, "playground", func() error { _, err := fromValues[Customer](p, values); return err })
	run(b, "formwork-json", func() error { return mustBeValid(f.Parse(post())) })
	run(b, "strict-json", func() error { return mustBeValid(strict.Parse(post())) })
	run(b, "json", func() error { _, err := fromJSON[Customer](p, post()); return err })
}

// BenchmarkRefused has one tag fail. Under strict tags the validator then runs on the whole value.
func BenchmarkRefused(b *testing.B) {
	p, values, ctx := newPeers(), validCustomer(), context.Background()
	values.Set("server", "here")
	f, strict := customerForms()
	run(b, "formwork", func() error { _, err := f.ParseValues(ctx, values); return err })
	run(b, "strict", func() error { _, err := strict.ParseValues(ctx, values); return err })
	run(b, "playground", func() error {
		var customer Customer
		if err := p.playground.Decode(&customer, values); err != nil {
			return err
		}
		_, err := p.validate(&customer)
		return err
	})
}

func TestAllJudgeACustomerAlike(t *testing.T) {
	p := newPeers()
	usual, strict := customerForms()
	want := must(fromValues[Customer](p, validCustomer()))
	for _, f := range []*form.Form[Customer]{usual, strict} {
		for _, s := range []*form.State[Customer]{must(f.ParseValues(t.Context(), validCustomer())), must(f.Parse(jsonPoster(want)()))} {
			if !s.Valid() || !reflect.DeepEqual(s.Value(), want) {
				t.Errorf("the peers give %v; Formwork gives %v", want, s)
			}
		}
		for key, bad := range map[string]string{"server": "here", "vat": "", "most": "1", "work.zip": "8907", "home.country": "XX", "aliases": "C"} {
			values := validCustomer()
			values.Set(key, bad)
			if _, err := fromValues[Customer](p, values); err == nil || must(f.ParseValues(t.Context(), values)).Valid() {
				t.Errorf("one accepts the %s %q", key, bad)
			}
		}
	}
}
