package controls

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

type datePart uint8

const (
	day datePart = iota
	month
	year
)

func (p datePart) String() string { return [...]string{day: "day", month: "month", year: "year"}[p] }

// A partOrder is the order of the boxes, and its name in a submission.
type partOrder struct {
	name  string
	parts [3]datePart
}

var (
	dayFirst   = partOrder{"dmy", [3]datePart{day, month, year}}
	monthFirst = partOrder{"mdy", [3]datePart{month, day, year}}
	yearFirst  = partOrder{"ymd", [3]datePart{year, month, day}}
)

// orderOf sees which part of a sample date the region writes first.
func orderOf(region *locale.Locale) partOrder {
	switch sample := region.Dates.FormatDate(time.Date(3000, time.November, 22, 0, 0, 0, 0, time.UTC)); {
	case strings.HasPrefix(sample, "3000"):
		return yearFirst
	case strings.HasPrefix(sample, "11"):
		return monthFirst
	}
	return dayFirst
}

// partTexts is the text of each box, by datePart.
type partTexts [3]string

// splitParts takes three texts and the name of their order, which is the region's
// when left out. One text is a whole date in HTML's format.
func splitParts(region *locale.Locale, sent []string) (texts partTexts) {
	if len(sent) == 1 {
		if position, ok := htmlvalue.Date.Parse(strings.TrimSpace(sent[0])); ok {
			date := htmlvalue.Date.Time(position)
			return partTexts{day: strconv.Itoa(date.Day()), month: strconv.Itoa(int(date.Month())), year: date.Format("2006")}
		}
	}
	order := orderOf(region)
	for _, named := range []partOrder{dayFirst, monthFirst, yearFirst} {
		if last := len(sent) - 1; last >= 0 && sent[last] == named.name {
			order, sent = named, sent[:last]
			break
		}
	}
	for i, text := range sent[:min(len(sent), len(texts))] {
		texts[order.parts[i]] = text
	}
	return texts
}

func (t partTexts) missing() (parts []datePart) {
	for _, part := range dayFirst.parts {
		if strings.TrimSpace(t[part]) == "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// read returns the date, or else the parts that are missing, or else the first that is wrong.
func (t partTexts) read(region *locale.Locale) (date time.Time, faulty []datePart) {
	if missing := t.missing(); missing != nil {
		return date, missing
	}
	// Each part is read inside a date that is otherwise sound, so that it is forgiven what a typed date is.
	withDay, err := region.Dates.ParseDate(t[day] + " January 2000")
	if err != nil {
		if withDay, err = region.Dates.ParseDate("2000 1 " + t[day]); err != nil {
			return date, []datePart{day}
		}
	}
	withMonth, err := region.Dates.ParseDate("2000 " + t[month] + " 15")
	if err != nil {
		return date, []datePart{month}
	}
	withYear, err := region.Dates.ParseDate(t[year] + " January 15")
	if err != nil {
		return date, []datePart{year}
	}
	date = time.Date(withYear.Year(), withMonth.Month(), withDay.Day(), 0, 0, 0, 0, time.UTC)
	if date.Day() != withDay.Day() { // The month is too short for it.
		return time.Time{}, []datePart{day}
	}
	return date, nil
}

// partsCodec reads a date from three boxes that share the control's key, or from one text in HTML's format.
type partsCodec struct{ textCodec }

func (c partsCodec) Read(s *decl.Subject, sent []string) error {
	if len(sent) <= 1 {
		return c.textCodec.Read(s, sent)
	}
	texts := splitParts(s.Locale, sent)
	missing := texts.missing()
	if len(missing) == len(texts) {
		return nil
	}
	s.Value.Text = strings.Join(strings.Fields(strings.Join(sent[:min(len(sent), len(texts))], " ")), " ")
	if err := decl.CheckText(s.Value.Text, false); err != nil {
		return err
	}
	date, faulty := texts.read(s.Locale)
	rule := s.Checks.FormatRule
	switch {
	case len(missing) == 2:
		return rule.Fail("date.missing.two", missing[0].param("part"), missing[1].param("other"))
	case len(missing) == 1:
		return rule.Fail("date.missing", missing[0].param("part"))
	case slices.Contains(faulty, year) && hasWrongLength(texts[year]):
		return rule.Fail("date.year", year.param("part"))
	case faulty != nil:
		return rule.Fail("date.part", faulty[0].param("part"))
	}
	s.Value.Text = date.Format(time.DateOnly)
	return nil
}

func (p datePart) param(name string) locale.Param {
	return locale.Param{Name: name, Value: p.String(), Kind: locale.DatePart}
}

// hasWrongLength reports whether a year is all digits, but not four of them.
func hasWrongLength(text string) bool {
	text = strings.TrimSpace(text)
	return strings.TrimFunc(text, unicode.IsDigit) == "" && utf8.RuneCountInString(text) != 4
}

// Join needs no region, as a page always names the order of its boxes.
func (partsCodec) Join(texts []string) string {
	parts := splitParts(locale.English, texts)
	return strings.Join(parts[:], "/")
}

// Untouched goes by the date, as 03 and March are the month 3. A stored text that is no date is shown blank.
func (partsCodec) Untouched(got decl.Received, stored *decl.Value) bool {
	shown := stored.Text
	if _, isDate := htmlvalue.Date.Parse(shown); !isDate {
		shown = ""
	}
	return got.Readable && got.Value.Text == shown
}
