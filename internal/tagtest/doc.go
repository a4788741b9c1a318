// Package tagtest holds forms with strict tags to the real gorilla/schema and
// go-playground/validator, on generated struct types and requests. It has only tests.
//
// The differences that remain are pinned in differences_test.go, and listed in docs/migrating.md.
package tagtest
