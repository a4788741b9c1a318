package dateutil

import "time"

// A half is a half of the day, as a 12-hour time names it.
type half int

const (
	unnamed half = iota
	am
	pm
)

// readClock reads a time of day from the start of in, as the time since midnight.
func readClock(in *scanner) (time.Duration, Cause) {
	before := readHalfBefore(in)
	hour := in.number()
	if !hour.short() {
		return 0, BadFormat
	}
	var minute, second number
	var fraction time.Duration
	bare := false // a number that nothing has yet marked as a time

	if sep := in.punct(":."); sep != 0 {
		if minute = in.number(); minute.digits != 2 {
			return 0, BadFormat
		}
		if in.punct(string(sep)) != 0 {
			if second = in.number(); second.digits != 2 {
				return 0, BadFormat
			}
			fraction = readFraction(in)
		}
	} else if in.unit("時时点點시") {
		if minute = in.number(); minute.digits == 0 && in.unit("半") {
			minute.value = 30
		} else if minute.digits > 0 && in.unit("分분") {
			if second = in.number(); second.digits > 0 && !in.unit("秒초") {
				return 0, BadFormat
			}
		}
		if minute.digits > 2 || second.digits > 2 {
			return 0, BadFormat
		}
	} else if in.accept("h u") {
		if minute = in.number(); minute.digits != 0 && minute.digits != 2 {
			return 0, BadFormat
		}
	} else {
		bare = true
	}

	named := before
	if named == unnamed {
		named = readHalfAfter(in)
	}
	if named == unnamed {
		if in.accept("h hrs hs hod uhr uur") {
			in.punct(".")
		} else if bare {
			return 0, BadFormat
		}
	}

	h := hour.value
	switch {
	case h > 23, minute.value > 59, second.value > 59, named != unnamed && h > 12:
		return 0, NoSuchTime
	case before == am && h == 12:
		return 0, BadFormat // 午前12時 is midnight to some and noon to others
	case before == unnamed && named != unnamed && h == 0:
		return 0, NoSuchTime
	case named == am:
		h %= 12
	case named == pm:
		h = h%12 + 12
	}
	return time.Duration(h*3600+minute.value*60+second.value)*time.Second + fraction, accepted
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
