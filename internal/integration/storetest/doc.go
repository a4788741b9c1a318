// Package storetest tests the stores of package formstore on a folder, SQLite
// and PostgreSQL, and with several processes. It is in this module because it
// needs database drivers.
package storetest
