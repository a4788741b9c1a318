// Package paritytest checks that Chromium and the server reach the same verdict
// on Formwork's own markup, for controls and values generated from a seed.
//
// It holds only tests, behind the build tag "browser". They need Chromium on PATH:
//
//	go test -tags browser -v ./internal/paritytest
//	go test -tags browser -v ./internal/paritytest -seed 7 -controls 5000
package paritytest
