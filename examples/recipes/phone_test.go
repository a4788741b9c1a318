package recipes_test

import (
	"context"
	"testing"

	"github.com/nyaruka/phonenumbers"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/rules"
)

func international(typed string) string {
	number, err := phonenumbers.Parse(typed, "GB")
	if err != nil || !phonenumbers.IsValidNumber(number) {
		return typed
	}
	return phonenumbers.Format(number, phonenumbers.E164)
}

func isPhoneNumber(_ context.Context, text string) error {
	if number, err := phonenumbers.Parse(text, "GB"); err != nil || !phonenumbers.IsValidNumber(number) {
		return rules.Reject("Enter a phone number like 020 7946 0000")
	}
	return nil
}

func TestCleanStoresAPhoneNumberInOneForm(t *testing.T) {
	phone := controls.Tel("v", "Phone").Clean(international).Rule(rules.Func(isPhoneNumber))
	for _, typed := range []string{"020 7946 0000", "+44 (0)20 7946 0000"} {
		if s := submit[string](t, phone, typed); !s.Valid() || s.Value().V != "+442079460000" {
			t.Errorf("%q: got %q, %v", typed, s.Value().V, s.Errors())
		}
	}
	for _, typed := range []string{"ask me", "+44 20"} {
		if submit[string](t, phone, typed).Valid() {
			t.Errorf("%q was accepted", typed)
		}
	}
}
