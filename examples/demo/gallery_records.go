package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/formwork/formwork/controls"
)

func galleryLookup(name, label string) controls.LookupControl {
	those := func(keep func(controls.Option) bool) ([]controls.Option, error) {
		people := []controls.Option{
			{Value: "1", Label: "Ada Lovelace", Hint: "Analysis"}, {Value: "2", Label: "Alan Turing", Hint: "Research"},
			{Value: "3", Label: "Grace Hopper", Hint: "Compilers"}, {Value: "4", Label: "Alonzo Church", Hint: "Away", Disabled: true},
		}
		return slices.DeleteFunc(people, func(o controls.Option) bool { return !keep(o) }), nil
	}
	search := func(_ context.Context, query string, _ int) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return strings.Contains(searchable(o.Label), searchable(query)) })
	}
	find := func(_ context.Context, ids []string) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return slices.Contains(ids, o.Value) })
	}
	return controls.Lookup(name, label, search, find)
}

func galleryMinutes(_ context.Context, shift map[string]any) string {
	hours, _ := shift["hours"].(int64)
	return fmt.Sprint(hours * 60)
}

func galleryShiftCount(_ context.Context, value map[string]any) string {
	shifts, _ := value["shifts"].([]map[string]any)
	return fmt.Sprint(len(shifts))
}

func galleryRecords() gallerySection {
	return gallerySection{"Lookups, tables and outputs", []galleryExample{
		{galleryLookup("owner", "Owner").Required().Hint("Try “al”"), "owner=1", "owner._query=al"},
		{galleryLookup("reviewers", "Reviewers").Multiple().MaxCount(2), "reviewers=2&reviewers=3", "reviewers=1&reviewers=2&reviewers=3"},
		{controls.Repeat("shifts", "Shifts",
			galleryLookup("person", "Person").Required(),
			controls.Integer("hours", "Hours").Max(12).Hint("Up to 12"),
			controls.Output("minutes", "Minutes", galleryMinutes),
		).Table().Reorderable().Min(1).RowLabel("Shift").ButtonLabels("Add a shift", ""),
			"shifts.0.person=1&shifts.0.hours=8&shifts.1.person=3&shifts.1.hours=4",
			"shifts.0.person=1&shifts.0.hours=30&shifts.1.hours=4"},
		{controls.Output("count", "Number of shifts", galleryShiftCount).Hint("It follows the table"), "", ""},
	}}
}
