package dateutil

import "time"

// InLocation returns the instant at which clocks in loc read as wall does. When that
// happens twice, it returns the earlier. When a clock change skips the reading, it
// returns the zero time and false, where [time.Date] would silently move it.
// A nil loc is UTC.
func InLocation(wall time.Time, loc *time.Location) (t time.Time, ok bool) {
	_, own := wall.Zone()
	reading := wall.UTC().Add(time.Duration(own) * time.Second)
	if loc == nil || loc == time.UTC {
		return reading, true
	}
	// No zone is a day away from UTC, so every offset that could apply is in force
	// within a day of the reading. Going forward meets the earlier instant first.
	for shift := -24 * time.Hour; shift <= 24*time.Hour; shift += 6 * time.Hour {
		_, offset := reading.Add(shift).In(loc).Zone()
		t = reading.Add(-time.Duration(offset) * time.Second).In(loc)
		if _, actual := t.Zone(); actual == offset {
			return t, true
		}
	}
	return time.Time{}, false
}
