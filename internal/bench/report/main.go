// Report reads the output of go test -bench and prints medians, and the ratios that the manual quotes.
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var resultLine = regexp.MustCompile(`^Benchmark(\S+?)(?:-\d+)?\s+\d+\s+([\d.]+) ns/op\s+(\d+) B/op\s+(\d+) allocs/op`)

// The columns of a result.
const (
	nanoseconds = iota
	bytes
	allocations
)

type results map[string]*[3][]float64

func (r results) column(name string, column int) []float64 {
	if r[name] == nil {
		log.Fatalf("no result for %s", name)
	}
	return r[name][column]
}

func (r results) median(name string, column int) float64 { return median(r.column(name, column)) }

// ratio divides within each round, as a shared machine changes its pace between them.
func (r results) ratio(of, to string, column int) float64 {
	ratios := slices.Clone(r.column(of, column))
	for round, divisor := range r.column(to, column) {
		ratios[round] /= divisor
	}
	return median(ratios)
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func main() {
	all := results{}
	var names []string
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		match := resultLine.FindStringSubmatch(lines.Text())
		if match == nil {
			if strings.Contains(lines.Text(), "FAIL") {
				log.Fatal(lines.Text())
			}
			continue
		}
		if all[match[1]] == nil {
			all[match[1]], names = new([3][]float64), append(names, match[1])
		}
		for column, text := range match[2:] {
			value, _ := strconv.ParseFloat(text, 64) // The pattern admits only numbers.
			all[match[1]][column] = append(all[match[1]][column], value)
		}
	}

	fmt.Printf("\n%-28s %10s %10s %8s\n", "median", "µs", "bytes", "allocs")
	for _, name := range names {
		fmt.Printf("%-28s %10.2f %10.0f %8.0f\n", name, all.median(name, nanoseconds)/1000, all.median(name, bytes), all.median(name, allocations))
	}
	fmt.Printf("\n%-48s %6s %7s  target\n", "ratio", "time", "memory")
	for _, r := range []struct{ of, to, target string }{
		{"Valid/schema", "Valid/formwork", "time at least 4"},
		{"Valid/playground", "Valid/formwork", "time at least 1.6"},
		{"Errors/schema", "Errors/formwork", "time at least 3"},
		{"Render/templ", "Render/formwork", "time at least 5"},
		{"Render/template", "Render/formwork", "time at least 50"},
		{"Request/schema+templ", "Request/formwork", "time at least 3"},
		{"Order/playground", "Order/formwork", "time at least 2"},
		{"Order/playground", "Order/brackets", ""},
		{"JSON/json", "JSON/formwork", "time at least 1.5"},
		{"Tags/playground", "Tags/formwork", "time at least 1.3"},
		{"Tags/playground", "Tags/strict", ""},
		{"Customer/playground", "Customer/formwork", ""},
		{"Customer/playground", "Customer/strict", ""},
		{"Customer/json", "Customer/formwork-json", ""},
		{"Customer/json", "Customer/strict-json", ""},
		{"Refused/playground", "Refused/formwork", ""},
		{"Refused/playground", "Refused/strict", ""},
		{"Timesheet/playground", "Timesheet/parse", ""},
		{"Timesheet/json", "Timesheet/parse-json", ""},
		{"Timesheet/edit", "Timesheet/parse", ""},
		{"Timesheet/edit-json", "Timesheet/parse-json", ""},
		{"Checkout/playground+templ", "Checkout/formwork", ""},
		{"Edit/edit", "Edit/parse", "time at most 1.5"},
		{"Edit/edit-bare", "Edit/parse-bare", ""},
		{"Edit/edit-all", "Edit/parse-bare", ""},
		{"Variant/translated", "Variant/plain", "time at most 2"},
		{"Variant/instance", "Variant/plain", ""},
		{"RenderRows/rows", "RenderRows/flat", "time at most 3"},
		{"RenderRows/table", "RenderRows/flat", ""},
		{"Valid/formwork", "Valid/floor", ""},
		{"Render/formwork", "Render/floor", ""},
		{"Rows/1000", "Rows/100", "time at most 11, memory 12"},
		{"Options/10000", "Options/1000", "both at most 12"},
	} {
		fmt.Printf("%-48s %6.2f %7.1f  %s\n", r.of+" to "+r.to, all.ratio(r.of, r.to, nanoseconds), all.ratio(r.of, r.to, bytes), r.target)
	}
}
