package maputil

import "fmt"

// A Pair is two cells of one row, such as an option's value and its label.
type Pair[V any] struct{ Key, Value V }

// Column returns one column of rows, in order. A row that lacks it is an error.
func Column[M ~map[string]V, V any](rows []M, column string) ([]V, error) {
	out := make([]V, len(rows))
	for i, row := range rows {
		var ok bool
		if out[i], ok = row[column]; !ok {
			return nil, missingColumn(i, column)
		}
	}
	return out, nil
}

// Pairs returns two columns of rows, in order and with repeats kept.
// A row that lacks either is an error.
func Pairs[M ~map[string]V, V any](rows []M, keyColumn, valueColumn string) ([]Pair[V], error) {
	out := make([]Pair[V], len(rows))
	for i, row := range rows {
		var ok bool
		if out[i].Key, ok = row[keyColumn]; !ok {
			return nil, missingColumn(i, keyColumn)
		}
		if out[i].Value, ok = row[valueColumn]; !ok {
			return nil, missingColumn(i, valueColumn)
		}
	}
	return out, nil
}

func missingColumn(row int, column string) error {
	return fmt.Errorf("maputil: rows[%d] has no column %q", row, column)
}
