package bench

import (
	"net/http"
	"reflect"
	"testing"
)

// newTimesheetPeers reads the tag "peer", as Formwork would run "validate" tags beside its own rules.
func newTimesheetPeers() *peers {
	p := newPeers()
	p.validator.SetTagName("peer")
	return p
}

func (p *peers) timesheetFromForm(r *http.Request) (sheet Timesheet, err error) {
	if err := r.ParseForm(); err != nil {
		return sheet, err
	}
	return fromValues[Timesheet](p, r.PostForm)
}

// posters returns the requests that send sheet: Formwork's spelling, go-playground's, and JSON.
func (t Timesheet) posters() (dotted, bracketed, asJSON func() *http.Request) {
	return formPoster(t.values(".", ".")), formPoster(t.values("[", "].")), jsonPoster(t)
}

func BenchmarkTimesheet(b *testing.B) {
	f, p, stored := newTimesheet(), newTimesheetPeers(), sampleTimesheet()
	sent := sampleTimesheet()
	sent.Entries[3].Hours = 8
	dotted, bracketed, asJSON := sent.posters()
	run(b, "parse", func() error { return mustBeValid(f.Parse(dotted())) })
	run(b, "edit", func() error { return mustBeValid(f.Edit(dotted(), stored)) })
	run(b, "playground", func() error { _, err := p.timesheetFromForm(bracketed()); return err })
	run(b, "parse-json", func() error { return mustBeValid(f.Parse(asJSON())) })
	run(b, "edit-json", func() error { return mustBeValid(f.Edit(asJSON(), stored)) })
	run(b, "json", func() error { _, err := fromJSON[Timesheet](p, asJSON()); return err })
}

func TestAllGiveTheSameTimesheet(t *testing.T) {
	f, p, want := newTimesheet(), newTimesheetPeers(), sampleTimesheet()
	stored := sampleTimesheet()
	stored.Entries[3].Hours = 8
	dotted, bracketed, asJSON := want.posters()
	for name, got := range map[string]Timesheet{
		"Parse":         must(f.Parse(dotted())).Value(),
		"Edit":          must(f.Edit(dotted(), stored)).Value(),
		"Parse of JSON": must(f.Parse(asJSON())).Value(),
		"Edit of JSON":  must(f.Edit(asJSON(), stored)).Value(),
		"playground":    must(p.timesheetFromForm(bracketed())),
		"encoding/json": must(fromJSON[Timesheet](p, asJSON())),
	} {
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s gives %v", name, got)
		}
	}
}

func TestAllRefuseTheSameTimesheets(t *testing.T) {
	f, p := newTimesheet(), newTimesheetPeers()
	for name, spoil := range map[string]func(*Timesheet){
		"a bad address":      func(s *Timesheet) { s.Person.Email = "ana" },
		"an unknown project": func(s *Timesheet) { s.Entries[2].Project = "boats" },
		"too many hours":     func(s *Timesheet) { s.Entries[2].Hours = 25 },
	} {
		sheet := sampleTimesheet()
		spoil(&sheet)
		dotted, bracketed, asJSON := sheet.posters()
		_, formErr := p.timesheetFromForm(bracketed())
		_, jsonErr := fromJSON[Timesheet](p, asJSON())
		if formErr == nil || jsonErr == nil || must(f.Parse(dotted())).Valid() || must(f.Parse(asJSON())).Valid() {
			t.Errorf("one accepts %s", name)
		}
	}
}
