package render

import (
	"math"
	"strings"

	"github.com/formwork/formwork/internal/request"
)

var unlimited = request.Limits{Body: math.MaxInt64, Keys: math.MaxInt, KeyLength: math.MaxInt}

// actionQuery writes the query of a GET form's action as hidden fields, since
// browsers replace it with the form's own. A key that the form has is left to the form.
func (r *renderer) actionQuery() {
	address, _, _ := strings.Cut(r.config.Action, "#")
	_, query, _ := strings.Cut(address, "?")
	pairs, _ := request.Query(query, unlimited)
	for _, pair := range pairs {
		if !r.HasKey(pair.Key) {
			r.hidden(pair.Key, pair.Value)
		}
	}
}
