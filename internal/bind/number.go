package bind

import (
	"math"
	"reflect"
	"strconv"
	"time"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
)

func number(t reflect.Type) *Converter {
	bits := t.Bits()
	switch zero := reflect.Zero(t); {
	case zero.CanInt():
		largest := int64(math.MaxInt64 >> (64 - bits))
		return integer(strconv.FormatInt(-largest-1, 10), strconv.FormatInt(largest, 10),
			func(digits string) (int64, error) { return parseInt(digits, bits) },
			reflect.Value.SetInt, func(src reflect.Value) string { return strconv.FormatInt(src.Int(), 10) })
	case zero.CanUint():
		return integer("0", strconv.FormatUint(math.MaxUint64>>(64-bits), 10),
			func(digits string) (uint64, error) { return strconv.ParseUint(digits, 10, bits) },
			reflect.Value.SetUint, func(src reflect.Value) string { return strconv.FormatUint(src.Uint(), 10) })
	}
	return float(bits)
}

// parseInt prefers Atoi, which is much quicker for a few digits.
func parseInt(digits string, bits int) (int64, error) {
	if bits != strconv.IntSize {
		return strconv.ParseInt(digits, 10, bits)
	}
	n, err := strconv.Atoi(digits)
	return int64(n), err
}

func overflow(smallest, largest string) *decl.Failure {
	return decl.Fail("overflow", locale.At("min", htmlvalue.Number, smallest), locale.At("max", htmlvalue.Number, largest))
}

func integer[N int64 | uint64](smallest, largest string,
	parse func(string) (N, error), set func(reflect.Value, N), format func(reflect.Value) string,
) *Converter {
	tooLarge := overflow(smallest, largest)
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			digits, ok := htmlvalue.ParseInteger(v.Text)
			if !ok {
				return notInteger
			}
			n, err := parse(digits)
			if err != nil {
				return tooLarge
			}
			set(dst, n)
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value { return decl.Value{Text: format(src)} },
	}
}

func float(bits int) *Converter {
	tooLarge := overflow("-3.4e38", "3.4e38") // HTML's numbers all fit a float64.
	return &Converter{
		set: func(dst reflect.Value, v *decl.Value, _ *time.Location) *decl.Failure {
			if f, ok := htmlvalue.ShortFloat(v.Text); ok && bits == 64 {
				dst.SetFloat(f)
				return nil
			}
			if !htmlvalue.IsNumber(v.Text) {
				return notNumber
			}
			f, err := strconv.ParseFloat(v.Text, bits)
			if err != nil {
				return tooLarge
			}
			dst.SetFloat(f)
			return nil
		},
		get: func(src reflect.Value, _ *time.Location) decl.Value {
			return decl.Value{Text: formatFloat(src.Float(), bits)}
		},
	}
}

func formatFloat(f float64, bits int) string {
	if bits == 64 {
		if text, ok := htmlvalue.FormatShort(f); ok {
			return text
		}
	}
	if size := math.Abs(f); size != 0 && (size < 1e-7 || size >= 1e21) {
		return strconv.FormatFloat(f, 'e', -1, bits)
	}
	return strconv.FormatFloat(f, 'f', -1, bits)
}
