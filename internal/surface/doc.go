// Package surface holds the tests of what the module shows the outside: its
// exported API, recorded in api.txt, and which package may import which.
package surface
