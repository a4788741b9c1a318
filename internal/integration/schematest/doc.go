// Package schematest compares exported schemas with a real JSON Schema validator.
// It lives here so that the library itself does not depend on one.
package schematest
