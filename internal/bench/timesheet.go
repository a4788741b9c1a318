package bench

import (
	"net/url"
	"strconv"
	"time"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

// A Timesheet is the workload whose rows have a key and many kinds of control. Its tags are for the peers.
type Timesheet struct {
	Person  Person  `json:"person" form:"person"`
	Entries []Entry `json:"entries" form:"entries" peer:"dive"`
}

// A Person is whose [Timesheet] it is.
type Person struct {
	Name  string `json:"name" form:"name" peer:"required,max=100"`
	Email string `json:"email" form:"email" peer:"required,email"`
}

// An Entry is one row of a [Timesheet].
type Entry struct {
	ID       int64     `json:"id" form:"id"`
	Day      time.Time `json:"day" form:"day" peer:"required"`
	Project  string    `json:"project" form:"project" peer:"required,oneof=clocks watches barometers sundials"`
	Hours    float64   `json:"hours" form:"hours" peer:"min=0.25,max=24"`
	Billable bool      `json:"billable" form:"billable"`
	Note     string    `json:"note" form:"note" peer:"max=200"`
}

var projects = options("clocks watches barometers sundials", "Mending ")

func newTimesheet() *form.Form[Timesheet] {
	return form.New[Timesheet]("timesheet",
		controls.Group("person", "Person",
			controls.Text("name", "Name").Required().MaxLength(100),
			controls.Email("email", "Email").Required(),
		),
		controls.Repeat("entries", "Entry",
			controls.Hidden("id"),
			controls.Date("day", "Day").Required(),
			controls.Select("project", "Project", projects...).Required(),
			controls.Number("hours", "Hours").Min(0.25).Max(24),
			controls.Checkbox("billable", "Billable"),
			controls.Text("note", "Note").MaxLength(200),
		).Key("id"),
	)
}

func sampleTimesheet() Timesheet {
	const rows = 15
	sheet := Timesheet{Person: Person{Name: "Ana O'Neill", Email: "ana@example.com"}}
	for i := range rows {
		sheet.Entries = append(sheet.Entries, Entry{
			ID:       int64(4100 + i),
			Day:      time.Date(2025, time.June, 1+i, 0, 0, 0, 0, time.UTC),
			Project:  projects[i%len(projects)].Value,
			Hours:    0.75 * float64(1+i%8),
			Billable: i%3 > 0,
			Note:     "Cleaned and oiled the movement of no. " + strconv.Itoa(i),
		})
	}
	return sheet
}

// values returns what a browser sends. A row's keys start with the list's name, before, the row's index and after.
func (t Timesheet) values(before, after string) url.Values {
	values := url.Values{"person.name": {t.Person.Name}, "person.email": {t.Person.Email}}
	for i, entry := range t.Entries {
		prefix := "entries" + before + strconv.Itoa(i) + after
		values.Set(prefix+"id", strconv.FormatInt(entry.ID, 10))
		values.Set(prefix+"day", entry.Day.Format(time.DateOnly))
		values.Set(prefix+"project", entry.Project)
		values.Set(prefix+"hours", strconv.FormatFloat(entry.Hours, 'f', -1, 64))
		values.Set(prefix+"note", entry.Note)
		if entry.Billable {
			values.Set(prefix+"billable", "on")
		}
	}
	return values
}
