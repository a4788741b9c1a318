// Package doctest holds the README and the manual to the code.
//
// The Go blocks of each page are joined into a package, which is compiled and
// started, so a definition mistake fails too. A block is either declarations or
// statements, needs no imports, and may use the names in the test's prelude.
// A file in testdata with the page's name joins that package, and its Check
// function tries what the page promises.
//
// The tutorial's blocks are whole files. The program compiles after each of them,
// and ends as examples/tutorial, which has tests of its own.
package doctest
