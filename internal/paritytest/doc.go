// Package paritytest checks that each browser and the server reach the same verdict
// on Formwork's own markup, for controls and values generated from a seed.
//
// It holds only tests, behind the build tag "browser". See package browser for the engines.
//
//	go test -tags browser -v ./internal/paritytest
//	go test -tags browser -v ./internal/paritytest -seed 7 -controls 5000
package paritytest
