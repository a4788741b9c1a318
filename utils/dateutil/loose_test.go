package dateutil_test

import (
	"testing"
	"time"
)

func TestParseLoose(t *testing.T) {
	in := func(tag, name string) func(string) (time.Time, error) {
		loc := zone(t, name)
		return func(s string) (time.Time, error) { return region(tag).ParseLoose(s, loc) }
	}
	t.Run("stored forms are read", func(t *testing.T) {
		cases{
			"2016-02-23T10:50:00Z": {
				"2016-02-23 10:50", "2016-02-23T10:50:00Z", "2016-02-23T11:50:00+01:00", "2016-02-23 05:20:00-0530",
				"2016-02-23 10:50:00+00", "Tue, 23 Feb 2016 10:50:00 GMT", "2016-02-23 11:50:00 +0100 CET",
			},
			"2016-02-24T00:00:00Z": {"02/24/2016"},
			"2014-02-20T00:00:00Z": {"2014/02/20", "20140220"},
			"2016-09-20T00:00:00Z": {"20.9.2016"},
			"2016-02-01T00:00:00Z": {"1.2.2016"},
			"2016-04-07T02:29:12Z": {"1459996152", " 1459996152\n"},
			"1970-01-01T00:00:00Z": {"@0"},
			noSuchDate:             {"0000-00-00 00:00:00", "2014-02-29"},
			badFormat:              {"", "2016", "1459996152000", "-99999999999", "2016-02-23 10:50 EST", "2016-02-23 10:50+25:00"},
		}.run(t, in("en", "UTC"))
	})
	t.Run("slashes follow the region", func(t *testing.T) {
		cases{"2016-02-01T00:00:00Z": {"01/02/2016"}}.run(t, in("en-GB", "UTC"))
	})
	t.Run("text without an offset is read in the location", func(t *testing.T) {
		cases{
			"2016-02-23T10:50:00-05:00": {"2016-02-23 10:50", "2016-02-23T15:50:00Z"},
			noSuchTime:                  {"2025-03-09 02:30"},
		}.run(t, in("en", "America/New_York"))
	})
	t.Run("a day without a midnight starts when its clocks do", func(t *testing.T) {
		cases{"2018-11-04T01:00:00-02:00": {"2018-11-04"}}.run(t, in("en", "America/Sao_Paulo"))
		cases{noSuchDate: {"2011-12-30"}}.run(t, in("en", "Pacific/Apia"))
	})
}
