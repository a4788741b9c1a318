package dateutil_test

import (
	"fmt"
	"time"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/utils/dateutil"
)

func Example() {
	us, czech := dateutil.RegionOf(language.AmericanEnglish), dateutil.RegionOf(language.Czech)

	date, _ := us.ParseDate("2/14/ 2016")
	fmt.Println(czech.FormatDate(date))

	_, err := us.ParseDate("2/14/16")
	fmt.Println(err)
	// Output:
	// 14. 2. 2016
	// dateutil: cannot read "2/14/16": the year needs four digits (expected MM/DD/YYYY)
}

func ExampleRegion_ParseLoose() {
	var us dateutil.Region
	for _, stored := range []string{"2016-02-23 10:50", "20.9.2016", "1459996152"} {
		t, _ := us.ParseLoose(stored, time.UTC)
		fmt.Println(dateutil.FormatDatabase(t))
	}
	// Output:
	// 2016-02-23 10:50:00
	// 2016-09-20 00:00:00
	// 2016-04-07 02:29:12
}

func ExampleRegion_PrettyDateTime() {
	var us dateutil.Region
	now := time.Date(2016, 2, 23, 10, 50, 0, 0, time.UTC)
	fmt.Println(us.PrettyDateTime(now.AddDate(0, 0, -1), now))
	fmt.Println(us.PrettyDateTime(now.AddDate(0, 0, -8), now))
	// Output:
	// Yesterday 10:50
	// February 15 10:50
}

func ExampleNewRegion() {
	finnish, _ := dateutil.NewRegion("D.M.YYYY", dateutil.Words{
		Today: "Tänään", Yesterday: "Eilen", Tomorrow: "Huomenna",
		Months: [12]string{
			"tammikuuta", "helmikuuta", "maaliskuuta", "huhtikuuta", "toukokuuta", "kesäkuuta",
			"heinäkuuta", "elokuuta", "syyskuuta", "lokakuuta", "marraskuuta", "joulukuuta",
		},
		DayMonth: "{day}. {month}",
		DayHint:  "PP", MonthHint: "KK", YearHint: "VVVV",
	})
	date, _ := finnish.ParseDate("14. helmikuuta 2016")
	fmt.Println(finnish.FormatDate(date), finnish.DateHint())
	// Output: 14.2.2016 PP.KK.VVVV
}

func ExampleIntersect() {
	jan := func(day int) time.Time { return time.Date(2016, time.January, day, 0, 0, 0, 0, time.UTC) }
	open := []dateutil.Range{{From: jan(1), To: jan(10)}}
	free := []dateutil.Range{{From: jan(5), To: jan(15)}}
	for _, r := range dateutil.Intersect(open, free) {
		fmt.Println(r.From.Format(time.DateOnly), r.To.Format(time.DateOnly))
	}
	// Output: 2016-01-05 2016-01-10
}
