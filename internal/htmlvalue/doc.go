// Package htmlvalue reads the values of HTML inputs as Chromium does, so that
// the server and the browser reach the same verdict.
//
// Numbers, dates and times share one model. A [Scale] parses a value to its
// position, a [Decimal], and the rest is arithmetic on positions: compare with
// a limit through [Decimal.Cmp], and check a step with [Scale.OnStep].
//
//	v, ok := htmlvalue.Date.Parse("2025-01-13")
//	base, _ := htmlvalue.Date.Parse("2025-01-06")
//	ok = ok && htmlvalue.Date.OnStep(v, base, htmlvalue.Int(7))
//
// A Decimal holds 18 digits, one short of an int64, so whole numbers also have
// an exact form as text: see [ParseInteger].
//
// [Color], [Email], [URL] and [Length] cover the other input types.
//
// Every function takes any input, runs in time linear in its length, and is
// safe for concurrent use. None trims white space unless it says so.
package htmlvalue
