package bind

import (
	"reflect"
	"strings"
	"testing"

	"github.com/gorilla/schema"
)

func TestADecoderWhosePrivateFieldsHaveChangedIsRefused(t *testing.T) {
	type renamed struct {
		converters map[reflect.Type]schema.Converter
	}
	type retyped struct{ regconv map[string]schema.Converter }
	for _, decoder := range []any{
		struct{ store *renamed }{new(renamed)},
		struct{ cache *renamed }{&renamed{converters: nil}},
		struct{ cache *retyped }{&retyped{regconv: nil}},
	} {
		if _, err := convertersOf(reflect.ValueOf(decoder)); err == nil || !strings.Contains(err.Error(), "this version of gorilla/schema") {
			t.Errorf("%T: got %v", decoder, err)
		}
	}
	if err := CheckDecoder(schema.NewDecoder()); err != nil {
		t.Error(err)
	}
}
