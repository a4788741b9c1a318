package htmlvalue

// grid returns the step that the browser works with: dates and times take whole
// units, one at least. It reports false for step="any", written as 0.
func (sc Scale) grid(step Decimal) (scaled, bool) {
	if sc != Number && step.n.exp < 0 {
		return scaled{coef: max(1, step.n.roundAt(0).coef)}, step.Sign() > 0
	}
	return step.n, step.Sign() > 0
}

// OnStep reports whether Chromium takes v to lie a whole number of steps from
// base. A step of 0 is "any". A number passes when it is within step/2²⁴ of the
// grid, or more than 2⁵³ steps from base.
func (sc Scale) OnStep(v, base, step Decimal) bool {
	size, ok := sc.grid(step)
	if !ok {
		return true
	}
	if sc == DateTime {
		v, base = blurred(v), blurred(base)
	}
	distance := v.n.sub(base.n).abs()
	if exp := min(distance.exp, size.exp); max(distance.magnitude(), size.magnitude())-exp <= precision &&
		distance.at(exp)%size.at(exp) == 0 {
		return true // the usual case, for the cost of one division
	}
	if distance.div(scaled{coef: 1 << 53}).cmp(size) > 0 {
		return true
	}
	var tolerance scaled
	if sc == Number {
		tolerance = size.div(scaled{coef: 1 << 24})
	}
	miss := distance.sub(size.mul(distance.div(size).roundAt(0))).abs()
	return miss.cmp(tolerance) <= 0 || miss.cmp(size.sub(tolerance)) >= 0
}

// blurred returns the position that Chromium gives a date and time. It passes
// through a float64 of microseconds, so that some whole seconds after the year
// 20000, and some whole minutes after 75000, fall off their grid.
func blurred(d Decimal) Decimal {
	const exactDigits = 13 // up to the year 2286
	if d.n.magnitude() <= exactDigits {
		return d
	}
	if millis, ok := d.whole(DateTime.bounds()); ok {
		d, _ = Float(float64(millis*1000) / 1000)
	}
	return d
}

// pointBelow returns the greatest grid point that is not above v.
func pointBelow(v, base, size scaled) scaled {
	return base.add(v.sub(base).div(size).floor().mul(size))
}

// Neighbours returns the grid points on either side of an off-step v. Where one
// is not a value of the scale, such as the time 24:00, both are the other.
// With a step of 0 both are v.
func (sc Scale) Neighbours(v, base, step Decimal) (below, above Decimal) {
	size, ok := sc.grid(step)
	if !ok {
		return v, v
	}
	point := pointBelow(v.n, base.n, size)
	below, above = point.decimal(), point.add(size).decimal()
	switch {
	case !sc.contains(below):
		return above, above
	case !sc.contains(above):
		return below, below
	}
	return below, above
}

// GridFloor returns a grid point to render as min when a control has none and
// shows the off-step value v. Without a min the browser would count steps from
// the value attribute, and refuse every value that the server accepts.
//
// For dates and times it is the lowest grid point that an input can hold.
// Numbers have no lowest, and each digit of min costs Chromium one at the other
// end of its 18. So it lies a billion steps or so below base, which keeps
// verdicts exact to eight places past the step's first digit; or, when v is
// large, 50 to 100 times as far from base as v is.
func (sc Scale) GridFloor(v, base, step Decimal) Decimal {
	size, ok := sc.grid(step)
	if !ok {
		return v
	}
	if sc != Number {
		first, _ := sc.bounds()
		return pointBelow(scaled{coef: first - 1}, base.n, size).add(size).decimal()
	}
	return numberFloor(v, base, step)
}

func numberFloor(v, base, step Decimal) Decimal {
	size := step.n
	reach := scaled{9, size.magnitude() + 8}
	if far := v.n.sub(base.n).abs().mul(scaled{coef: 100}); far.cmp(reach) > 0 {
		reach = far
	}
	// A count of one digit keeps its product with the step exact. Its cap keeps
	// base within the 2⁵³ steps that Chromium checks.
	count := reach.div(size)
	exp := count.magnitude() - 1
	count = scaled{count.at(exp), exp}
	if limit := (scaled{1, 15}); count.cmp(limit) > 0 {
		count = limit
	}
	for ; count.exp >= 0; count.exp-- {
		if floor := base.n.sub(count.mul(size)).decimal(); Number.contains(floor) && floor.Cmp(v) < 0 {
			return floor
		}
	}
	below, _ := Number.Neighbours(v, base, step)
	return below
}
