// Package doctest checks that the code in the README and the manual compiles, and that their links lead somewhere.
package doctest
