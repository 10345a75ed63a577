package vipr

import (
	"maps"
	"math/big"
	"slices"
)

// terms maps indices to factors, none of which is zero.
type terms map[int]*big.Rat

func (t terms) dropZeros() {
	maps.DeleteFunc(t, func(_ int, factor *big.Rat) bool { return factor.Sign() == 0 })
}

func (t terms) equal(u terms) bool {
	return maps.EqualFunc(t, u, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
}

// at is the value of the terms in a solution.
func (t terms) at(solution terms) *big.Rat {
	value := new(big.Rat)
	for variable, factor := range t {
		if x := solution[variable]; x != nil {
			addProduct(value, factor, x)
		}
	}
	return value
}

func addProduct(sum, a, b *big.Rat) { sum.Add(sum, new(big.Rat).Mul(a, b)) }

// The senses of a row. Each is the sign that its terms less its bound may have.
const (
	atMost  = -1
	exactly = 0
	atLeast = 1
)

var senses = map[string]int{"L": atMost, "E": exactly, "G": atLeast}

// row is a linear condition.
type row struct {
	name  string
	terms terms
	sense int
	bound *big.Rat
	// assumes lists the assumptions that it rests on, in ascending order.
	assumes []int
}

// allows reports whether the terms may have a value.
func (r *row) allows(value *big.Rat) bool {
	side := value.Cmp(r.bound)
	return side == 0 || side == r.sense
}

func (r *row) implies(other *row) bool {
	if len(r.terms) == 0 && !r.allows(new(big.Rat)) {
		return true // nothing meets r
	}
	return r.terms.equal(other.terms) && (r.sense == exactly || r.sense == other.sense) && other.allows(r.bound)
}

// rounded is the bound of a row whose terms have whole values only.
func (r *row) rounded() *big.Rat {
	if r.bound.IsInt() {
		return r.bound
	}
	whole := new(big.Int).Div(r.bound.Num(), r.bound.Denom()) // which rounds down
	if r.sense == atLeast {
		whole.Add(whole, big.NewInt(1))
	}
	return new(big.Rat).SetInt(whole)
}

// assumesBesides is assumes without one of them.
func (r *row) assumesBesides(assumption int) []int {
	return slices.DeleteFunc(slices.Clone(r.assumes), func(other int) bool { return other == assumption })
}

func union(assumptions []int) []int {
	slices.Sort(assumptions)
	return slices.Compact(assumptions)
}
