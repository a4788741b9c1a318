// Package strutil holds the text functions that the standard library lacks.
//
// For names and ids there are [Hyphenize], [RemoveAccents], [FoldName] and the case
// conversions such as [CamelToSnake]. For display there are [Capitalize] and [Shorten].
// [Between], [Unquote], [SplitQuoted], [SplitBrackets], [ParsePairs] and [ParsePhrases]
// take small notations apart, [Match] tests wildcards and [Password] makes passwords.
//
// Every function works on characters rather than bytes, and takes any string,
// invalid UTF-8 included. None depends on a language or on global state.
package strutil
