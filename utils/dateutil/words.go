package dateutil

import (
	"cmp"
	"fmt"
	"strings"
)

// Words is what a [Region] knows of its language. See [NewRegion].
type Words struct {
	Today, Yesterday, Tomorrow string

	// Months holds the names as they stand beside a day, January first. Further
	// spellings to accept may follow after "|", as in "února|únor". Case, accents
	// and abbreviations of three letters or more need no entry.
	Months [12]string

	// DayMonth orders a pretty date, as in "{day}. {month}".
	DayMonth string

	// FirstDay replaces the day's number on the first of a month, as "1er" does in French.
	FirstDay string

	// These stand for the fields in hints, as "TT", "MM" and "JJJJ" do in German.
	DayHint, MonthHint, YearHint string

	// TimeHint is the whole hint for a time, such as "HH:MM".
	TimeHint string
}

func (w *Words) fillFrom(base *Words) {
	w.Today = cmp.Or(w.Today, base.Today)
	w.Yesterday = cmp.Or(w.Yesterday, base.Yesterday)
	w.Tomorrow = cmp.Or(w.Tomorrow, base.Tomorrow)
	w.Months = cmp.Or(w.Months, base.Months)
	w.DayMonth = cmp.Or(w.DayMonth, base.DayMonth)
	w.DayHint = cmp.Or(w.DayHint, base.DayHint)
	w.MonthHint = cmp.Or(w.MonthHint, base.MonthHint)
	w.YearHint = cmp.Or(w.YearHint, base.YearHint)
	w.TimeHint = cmp.Or(w.TimeHint, base.TimeHint)
}

func (w *Words) check() error {
	if !strings.Contains(w.DayMonth, "{day}") || !strings.Contains(w.DayMonth, "{month}") {
		return fmt.Errorf("dateutil: DayMonth %q needs both {day} and {month}", w.DayMonth)
	}
	months := map[string]int{}
	for i, names := range w.Months {
		for name := range strings.SplitSeq(names, "|") {
			key := foldWord(name)
			if key == "" {
				return fmt.Errorf("dateutil: month %d has an empty name", i+1)
			}
			if other, ok := months[key]; ok && other != i {
				return fmt.Errorf("dateutil: months %d and %d are both named %q", other+1, i+1, name)
			}
			months[key] = i
		}
	}
	return nil
}

// wordsOf returns nil for month-first English.
func wordsOf(lang, country string, order byte) *Words {
	switch lang {
	case "cs":
		return &czech
	case "de":
		if country == "AT" {
			return &austrian
		}
		return &german
	case "es":
		return &spanish
	case "fr":
		return &french
	case "it":
		return &italian
	case "nl":
		return &dutch
	case "pl":
		return &polish
	case "pt":
		return &portuguese
	case "ru":
		return &russian
	case "ja":
		return &japanese
	case "zh":
		return &chinese
	case "ar":
		if listed("IQ JO LB PS SY", country) {
			return &levantine
		}
		return &arabic
	}
	if order == 'D' {
		return &englishDayFirst
	}
	return nil
}
