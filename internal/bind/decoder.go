package bind

import "reflect"

// decoded returns the converter that goes through the application's decoder, or nil.
func (s source) decoded(reflect.Type) *Converter { return nil }
