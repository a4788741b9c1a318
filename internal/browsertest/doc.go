// Package browsertest checks Formwork's markup, themes and script in Chromium.
//
// It holds only tests, behind the build tag "browser". They need Chromium on
// PATH and the npm packages of the examples module:
//
//	npm ci --prefix examples
//	go test -tags browser ./internal/browsertest
package browsertest
