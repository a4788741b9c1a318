package form

import (
	"context"

	"github.com/formwork/formwork/internal/jsonschema"
)

// JSONSchema describes the JSON that [Form.Parse] takes, in draft 2020-12, which
// is also OpenAPI 3.1's. Its language, options, limits and access are those of ctx.
//
// It never refuses a body that Parse accepts, if that has the controls' names and
// natural types. It refuses what it can of the rest, and says in descriptions what
// it cannot express. The error is that of options or rules that failed to load.
func (f *Form[T]) JSONSchema(ctx context.Context) ([]byte, error) {
	return jsonschema.Describe(ctx, &f.config)
}
