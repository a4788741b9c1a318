package htmlvalue

// SnapRange returns what an untouched range input submits when its value
// attribute is text: the nearest grid point between lo and hi, written as
// Chromium writes it. Text that is not a number stands for the midpoint, and a
// step of 0 is "any". The input is taken to have min, max and step attributes
// as [Decimal.String] writes them.
//
// An input that shows the result submits it unchanged. That takes priority on
// a grid too fine for 15 digits, where Chromium may move a value at each showing.
func SnapRange(text string, lo, hi, step Decimal) string {
	if hi.Cmp(lo) < 0 {
		hi = lo
	}
	s := slider{lo: lo.written(), hi: hi.written(), step: step.written()}
	snapped, stable := s.settle(text)
	if !stable {
		snapped, _ = s.settle(lo.String())
	}
	return snapped
}

// written returns d with the trailing zeros that its String has.
func (d Decimal) written() scaled {
	if m := d.n.magnitude(); d.n.exp > 0 && m <= maxPlainDigits {
		exp := max(0, m-precision)
		return scaled{d.n.at(exp), exp}
	}
	return d.n
}

// A slider is the attributes of a range input.
type slider struct{ lo, hi, step scaled }

// settle snaps text until it stops changing. Once is enough unless the grid
// needs more digits than Chromium keeps, when each snap can move it further.
func (s slider) settle(text string) (snapped string, stable bool) {
	const maxSnaps = 8
	for range maxSnaps {
		if snapped = s.snap(text); snapped == text {
			return snapped, true
		}
		text = snapped
	}
	return snapped, false
}

func (s slider) snap(text string) string {
	v, ok := parseNumber(text)
	if !ok || v.abs().cmp(maxFloat()) > 0 {
		v = s.lo.add(s.hi).div(scaled{coef: 2})
	}
	return sliderText(s.nearest(v))
}

func (s slider) nearest(v scaled) scaled {
	if v.cmp(s.hi) > 0 {
		v = s.hi
	}
	if v.cmp(s.lo) <= 0 {
		v = s.lo
	}
	if s.step.coef <= 0 {
		return v
	}
	point := s.lo.add(v.sub(s.lo).div(s.step).roundAt(0).mul(s.step))
	if point.cmp(s.hi) > 0 {
		point = point.sub(s.step)
	}
	if point.cmp(s.lo) < 0 || point.cmp(s.hi) > 0 {
		return v
	}
	return point
}

// sliderText writes v as Chromium does: 15 digits at most once there are
// decimal places, and an exponent below 1e-6 or where v came with one.
func sliderText(v scaled) string {
	if v.coef == 0 {
		return "0"
	}
	if v.exp < 0 {
		v = v.roundAt(v.magnitude() - 15).trim(0)
	}
	if v.exp > 0 || v.magnitude() < -5 {
		return v.scientific()
	}
	return v.plain()
}
