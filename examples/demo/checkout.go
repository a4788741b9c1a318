package main

import (
	"context"
	"fmt"

	"github.com/formwork/formwork/form"
)

// orderEditor is no longer than the registration's: rows, conditions,
// the upload and live validation need nothing from the handler.
func orderEditor(db *store) editor[Order] {
	save := func(ctx context.Context, s *form.State[Order]) (string, error) {
		id, err := db.saveOrder(ctx, s.Value().withoutUnused(), s.Changed("logo"))
		return fmt.Sprintf("/orders/%d?saved", id), err
	}
	return editor[Order]{store: db, form: newCheckoutForm(db), template: "checkout.html", save: save}
}
