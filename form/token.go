package form

import (
	"context"

	"github.com/formwork/formwork/internal/render"
)

// WithToken returns a context in which every POST form renders a hidden field,
// for an application that also checks CSRF tokens with a library of its own.
// Formwork needs none: it refuses cross-origin posts by their headers.
func WithToken(ctx context.Context, name, value string) context.Context {
	return render.WithToken(ctx, name, value)
}
