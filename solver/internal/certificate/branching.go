package certificate

import "github.com/lightfence/lightfence/solver/internal/simplex"

const (
	// A column is probed, by solving both of its cases, until it has so many observed gains. A case probes at most mostProbes columns.
	reliable   = 2
	mostProbes = 8
	// probePivots ends a probe early.
	probePivots = 20
	// nearlyWhole is how close to 0 or 1 a value counts as that.
	nearlyWhole = 1e-4
)

// gain records how much fixing a column one way has raised the objective, for each unit that its value had to move.
type gain struct {
	sum   float64
	count int
}

func (g gain) mean() float64 { return g.sum / float64(max(g.count, 1)) }

// candidate is a column to split on. Its score is the product of the gains in both cases.
type candidate struct {
	column int32
	score  float64
	probes int
}

// choose returns the free column to split a case on, by reliability branching (Achterberg, Koch and Martin).
func (t *tree) choose(r *simplex.LP, unhit []int32) int32 {
	candidates := t.candidates(r)
	if len(candidates) == 0 {
		return t.mostValued(r, unhit)
	}

	for range mostProbes {
		next := nextToProbe(candidates)
		if next.probes >= reliable {
			break
		}
		next.score = score(t.tryFixing(r, next.column, simplex.Taken), t.tryFixing(r, next.column, simplex.Excluded))
		next.probes = reliable // so that this case does not probe it again
	}

	best := candidates[0]
	for _, next := range candidates {
		if next.score > best.score {
			best = next
		}
	}
	return best.column
}

// candidates lists the columns with a fractional value, scored by their earlier gains.
func (t *tree) candidates(r *simplex.LP) (list []candidate) {
	for c, x := range r.X {
		if r.Fixings[c] == simplex.Free && x > nearlyWhole && x < 1-nearlyWhole {
			without, with := t.gains[c][0], t.gains[c][1]
			list = append(list, candidate{int32(c), score(with.mean()*(1-x), without.mean()*x), min(with.count, reliable)})
		}
	}
	t.counter.Spend(50 * len(list))
	return list
}

// nextToProbe is the candidate with the highest score among those that have had the fewest probes.
func nextToProbe(candidates []candidate) *candidate {
	chosen := &candidates[0]
	for i := range candidates {
		next := &candidates[i]
		if next.probes < chosen.probes || next.probes == chosen.probes && next.score > chosen.score {
			chosen = next
		}
	}
	return chosen
}

func score(with, without float64) float64 {
	const least = 1e-4
	return max(with, least) * max(without, least)
}

// mostValued is the free column of an unhit row with the highest product of value and weight. It serves if no value is fractional.
func (t *tree) mostValued(r *simplex.LP, unhit []int32) int32 {
	chosen := int32(-1)
	best := 0.0
	for _, i := range unhit {
		for _, c := range t.rows[i] {
			value := r.X[c] * float64(t.weight[c]+1)
			if r.Fixings[c] == simplex.Free && (chosen < 0 || value > best) {
				chosen = c
				best = value
			}
		}
	}
	return chosen
}

// tryFixing returns what a fixing gains, and leaves the relaxation as it is.
func (t *tree) tryFixing(r *simplex.LP, column int32, to simplex.Fixing) float64 {
	t.probe.CopyFrom(r)
	t.branch(&t.probe, column, to, probePivots)
	return t.probe.Objective - r.Objective
}

// branch fixes a column, solves the relaxation again, and learns from the gain.
func (t *tree) branch(r *simplex.LP, column int32, to simplex.Fixing, pivots int) {
	before := r.Objective
	distance := r.X[column]
	if to == simplex.Taken {
		distance = 1 - distance
	}

	r.Fix(column, to)
	r.Solve(t.cutoff(), pivots)

	if distance > nearlyWhole {
		g := &t.gains[column][to-simplex.Excluded]
		g.sum += (r.Objective - before) / distance
		g.count++
	}
}
