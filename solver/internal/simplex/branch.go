package simplex

import "math"

// Fixing is what a branch has decided about a column.
type Fixing uint8

// The fixings.
const (
	Free     Fixing = iota
	Excluded        // the column is 0
	Taken           // it is 1 or more
)

// Fix decides a free column. The next Solve goes on from the present basis.
func (s *LP) Fix(column int32, to Fixing) {
	s.Fixings[column] = to
	k := ^s.position[column]
	switch {
	case k < 0: // a basic column that is out of bounds leaves the basis in the next Solve
	case to == Excluded:
		s.bar(int(k))
	default:
		s.raiseToOne(column, k)
	}
}

// bar keeps the variable nonbasic[k] from ever entering the basis.
func (s *LP) bar(k int) { s.reduced[k] = math.Inf(1) }

// raiseToOne moves the column nonbasic[k] to its new bound, and all that depends on it.
func (s *LP) raiseToOne(column, k int32) {
	s.X[column] = 1
	s.Objective += s.reduced[k]
	for i, c := range s.basic {
		s.X[c] += s.line(int32(i))[k]
	}
	for i := range s.watched {
		w := &s.watched[i]
		w.surplus = RowSum(s.rows[w.row], s.X) - 1
	}
}

// shortfall is what a column must gain to be within its bounds. It is negative if the column must fall.
func (s *LP) shortfall(column int32) float64 {
	gap := -s.X[column]
	if s.Fixings[column] == Taken {
		gap++
	}
	if gap > feasible || gap < -feasible && s.Fixings[column] == Excluded {
		return gap
	}
	return 0
}

// CopyFrom makes s a copy of another program, in the memory that s has. The two share their counter and scratch space.
func (s *LP) CopyFrom(from *LP) {
	own := *s
	*s = *from
	s.X = copyInto(own.X, from.X)
	s.Fixings = copyInto(own.Fixings, from.Fixings)
	s.basic = copyInto(own.basic, from.basic)
	s.nonbasic = copyInto(own.nonbasic, from.nonbasic)
	s.tableau = copyInto(own.tableau, from.tableau)
	s.reduced = copyInto(own.reduced, from.reduced)
	s.position = copyInto(own.position, from.position)
	s.weight = copyInto(own.weight, from.weight)
	s.watched = copyInto(own.watched, from.watched)
	s.skipped = copyInto(own.skipped, from.skipped)
	s.violated = own.violated
	s.counter.Spend(len(s.tableau)/2 + 4*len(s.X))
}

func copyInto[T any](memory, items []T) []T { return append(memory[:0], items...) }
