package bench

import (
	"context"
	"net/url"
	"testing"

	"github.com/formwork/formwork/form"
)

func (p *peers) account(values url.Values) (account Account, problems []problem, err error) {
	if err := p.playground.Decode(&account, values); err != nil {
		return account, nil, err
	}
	problems, err = p.validate(&account)
	return account, problems, err
}

func BenchmarkTags(b *testing.B) {
	f, p, values := form.FromStruct[Account]("account"), newPeers(), validAccount()
	run(b, "formwork", func() error { return mustBeValid(f.ParseValues(context.Background(), values)) })
	strict := form.FromStruct[Account]("account", form.StrictTags())
	run(b, "strict", func() error { return mustBeValid(strict.ParseValues(context.Background(), values)) })
	run(b, "playground", func() error { _, _, err := p.account(values); return err })
}

func TestAllJudgeAnAccountAlike(t *testing.T) {
	f, p := form.FromStruct[Account]("account"), newPeers()
	s := must(f.ParseValues(t.Context(), validAccount()))
	if got, problems, err := p.account(validAccount()); !s.Valid() || err != nil || len(problems) > 0 || got != s.Value() {
		t.Errorf("the peers give %v, %v, %v; Formwork gives %v", got, problems, err, s)
	}
	for key, bad := range map[string]string{"id": "9b2f", "name": "", "email": "ana", "phone": "call me", "age": "12", "confirm": "red"} {
		values := validAccount()
		values.Set(key, bad)
		ours := must(f.ParseValues(t.Context(), values)).Errors()
		_, theirs, _ := p.account(values)
		if len(ours) != 1 || len(theirs) != 1 || ours[0].Field != key || theirs[0].Field != key {
			t.Errorf("for a bad %s the peers give %v; Formwork gives %v", key, theirs, ours)
		}
	}
}
