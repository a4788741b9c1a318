package dateutil

import "time"

// A half is a half of the day, as a 12-hour time names it.
type half int

const (
	unnamed half = iota
	am
	pm
)

// A dial holds the numbers of a time as they were written.
type dial struct {
	hour, minute, second int
	fraction             time.Duration
	bare                 bool // a lone number, which nothing yet marks as a time
}

// readClock reads a time of day from the start of in, as the time since midnight.
func readClock(in *scanner) (time.Duration, Cause) {
	before := readHalfBefore(in)
	d, ok := readDial(in)
	if !ok {
		return 0, BadFormat
	}
	named := before
	if named == unnamed {
		named = readHalfAfter(in)
	}
	if named == unnamed {
		if in.accept("h hrs hs hod uhr uur") {
			in.punct(".")
		} else if d.bare {
			return 0, BadFormat
		}
	}
	switch {
	case d.hour > 23, d.minute > 59, d.second > 59, named != unnamed && d.hour > 12:
		return 0, NoSuchTime
	case before == am && d.hour == 12:
		return 0, BadFormat // 午前12時 is midnight to some and noon to others
	case before == unnamed && named != unnamed && d.hour == 0:
		return 0, NoSuchTime
	case named == am:
		d.hour %= 12
	case named == pm:
		d.hour = d.hour%12 + 12
	}
	return time.Duration(d.hour*3600+d.minute*60+d.second)*time.Second + d.fraction, accepted
}

func readDial(in *scanner) (d dial, ok bool) {
	hour := in.number()
	if !hour.short() {
		return d, false
	}
	var minute, second number
	switch sep := in.punct(":."); {
	case sep != 0:
		minute = in.number()
		ok = minute.digits == 2
		if in.punct(string(sep)) != 0 {
			second = in.number()
			d.fraction = readFraction(in)
			ok = ok && second.digits == 2
		}
	case in.unit("時时点點시"):
		if minute = in.number(); minute.digits == 0 && in.unit("半") {
			minute.value = 30
		} else if minute.digits > 0 && in.unit("分분") {
			second = in.number()
		}
		ok = minute.digits <= 2 && (second.digits == 0 || second.short() && in.unit("秒초"))
	case in.accept("h u"):
		minute = in.number()
		ok = minute.digits == 0 || minute.digits == 2
	default:
		d.bare, ok = true, true
	}
	d.hour, d.minute, d.second = hour.value, minute.value, second.value
	return d, ok
}

// readFraction reads the decimals of a second, down to nanoseconds.
func readFraction(in *scanner) time.Duration {
	ahead := *in
	if ahead.punct(".,") == 0 {
		return 0
	}
	n := ahead.number()
	if n.digits == 0 {
		return 0
	}
	*in = ahead
	for range 9 - n.digits {
		n.value *= 10
	}
	return time.Duration(n.value)
}

func readHalfBefore(in *scanner) half {
	switch {
	case in.accept("午前 上午 早上 凌晨 오전"):
		return am
	case in.accept("午後 下午 오후"):
		return pm
	}
	return unnamed
}

func readHalfAfter(in *scanner) half {
	ahead := *in
	word := ahead.word()
	ahead.punct(".")
	if (word == "a" || word == "p") && ahead.accept("m") {
		ahead.punct(".")
	}
	switch word {
	case "a", "am", "ص", "صباحا", "صباحًا", "صباحاً":
		*in = ahead
		return am
	case "p", "pm", "م", "مساء", "مساءً":
		*in = ahead
		return pm
	}
	return unnamed
}
