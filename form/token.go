package form

import "context"

type tokenKey struct{}

type token struct{ name, value string }

// WithToken returns a context in which every POST form renders a hidden field,
// for an application that also checks CSRF tokens with a library of its own.
// Formwork needs none: it refuses cross-origin posts by their headers.
func WithToken(ctx context.Context, name, value string) context.Context {
	return context.WithValue(ctx, tokenKey{}, &token{name, value})
}

// tokenOf returns the token in the first of contexts that has one, or nil.
func tokenOf(contexts ...context.Context) *token {
	for _, ctx := range contexts {
		if t, ok := ctx.Value(tokenKey{}).(*token); ok {
			return t
		}
	}
	return nil
}
