// Package dateutil reads and writes dates the way a region does.
//
// Start with a [Region], from [RegionOf] or, for a language that is not built
// in, from [NewRegion]. The zero Region is US English.
//
//	gb := dateutil.RegionOf(language.BritishEnglish)
//	day, err := gb.ParseDate("14/02/2016")
//
// [Region.ParseDate], [Region.ParseTime] and [Region.ParseDateTime] read what a
// person types. They forgive spacing and other scripts' digits, but never guess:
// a refusal is a [*ParseError] that names its [Cause]. They return a clock
// reading labelled UTC, which [InLocation] turns into an instant.
// [Region.ParseLoose] reads stored values of mixed origin.
//
// The Format methods write text that parses back, and [Region.PrettyDate] writes
// "Today" or "February 15". [Range] and [Intersect] work on whole days.
//
// The calendar is Gregorian, with years 1 to 9999. Nothing here reads the system's
// clock or zone, and a time is always shown as its own wall clock reads:
// call [time.Time.In] first to show it elsewhere.
package dateutil
