// Package maputil reshapes maps with string keys: posted forms, decoded JSON and database rows.
//
// [Keep], [KeepPrefix], [AddPrefix] and [CutPrefix] work on the top-level keys and cannot
// fail. [RenameKeys] and its shorthands, such as [SnakeKeys], reach nested maps too, and
// return an error rather than let two keys become one. [Column] and [Pairs] read rows,
// and [ToXML] and [FromXML] carry a map through XML.
//
// The functions are generic over the map's type, so a url.Values in gives a url.Values
// out. No input is ever changed. A result is a new map, never nil, that shares the values
// it did not need to change.
package maputil
