// Package recipes tests Formwork with the libraries that the manual suggests: decimals, pgx's types and phone numbers.
package recipes
