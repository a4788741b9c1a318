package bind

import (
	"math"
	"strconv"
)

func formatFloat(f float64, bits int) string {
	if size := math.Abs(f); size != 0 && (size < 1e-7 || size >= 1e21) {
		return strconv.FormatFloat(f, 'e', -1, bits)
	}
	return strconv.FormatFloat(f, 'f', -1, bits)
}
