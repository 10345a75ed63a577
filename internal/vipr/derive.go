package vipr

import "math/big"

// derive reads a step, checks its reason, and adds its row.
func (c *checker) derive() {
	r := c.row()
	c.expect("{")
	switch reason := c.next(); reason {
	case "asm":
		r.assumes = []int{len(c.rows)}
	case "lin":
		c.follows(r, c.sum())
	case "rnd":
		c.follows(r, c.roundedSum())
	case "uns":
		c.joinCases(r)
	default:
		c.need(false, "the reason %.40q is not asm, lin, rnd or uns", reason)
	}
	c.expect("}", "-1")
	c.rows = append(c.rows, r)
}

func (c *checker) follows(r, from *row) {
	c.need(from.implies(r), "the step %.40q does not follow from its sum", r.name)
	r.assumes = from.assumes
}

// sum reads a list of earlier rows with their factors, and adds them up.
func (c *checker) sum() *row {
	total := &row{terms: terms{}, bound: new(big.Rat)}
	factors := c.terms(len(c.rows))
	if c.fault != nil {
		return total
	}

	for i, factor := range factors {
		r := c.rows[i]
		if sense := r.sense * factor.Sign(); sense != exactly {
			c.need(total.sense != -sense, "a sum mixes upper and lower bounds")
			total.sense = sense
		}

		for variable, coefficient := range r.terms {
			if total.terms[variable] == nil {
				total.terms[variable] = new(big.Rat)
			}
			addProduct(total.terms[variable], factor, coefficient)
		}
		addProduct(total.bound, factor, r.bound)
		total.assumes = append(total.assumes, r.assumes...)
	}

	total.terms.dropZeros()
	total.assumes = union(total.assumes)
	return total
}

func (c *checker) roundedSum() *row {
	total := c.sum()
	c.need(total.sense != exactly && c.isWhole(total.terms), "a sum is rounded that is an equation, or need not be whole")
	total.bound = total.rounded()
	return total
}

func (c *checker) isWhole(t terms) bool {
	for variable, coefficient := range t {
		if !c.integer[variable] || !coefficient.IsInt() {
			return false
		}
	}
	return true
}

// joinCases reads two rows, each with the case that it may assume. The cases must leave no third.
func (c *checker) joinCases(r *row) {
	var cases []*row
	for range 2 {
		found := c.index(len(c.rows))
		assumed := c.index(len(c.rows))
		if c.fault != nil {
			return
		}
		c.need(c.rows[found].implies(r), "the step %.40q does not hold in both cases", r.name)
		r.assumes = union(append(r.assumes, c.rows[found].assumesBesides(assumed)...))
		cases = append(cases, c.rows[assumed])
	}

	low, high := cases[0], cases[1]
	if low.sense == atLeast {
		low, high = high, low
	}
	opposed := low.sense == atMost && high.sense == atLeast && low.terms.equal(high.terms)
	adjacent := low.bound.IsInt() && isOne(new(big.Rat).Sub(high.bound, low.bound))
	c.need(opposed && adjacent && c.isWhole(low.terms), "the cases of the step %.40q leave a third", r.name)
}

func isOne(x *big.Rat) bool { return x.Cmp(big.NewRat(1, 1)) == 0 }
