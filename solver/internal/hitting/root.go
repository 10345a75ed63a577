package hitting

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

const (
	// smallPart is the most columns for which the simplex method gives the first bound.
	smallPart = 250
	// The root gets firstBatches of sweeps, and roundBatches more after each round of cutting planes.
	firstBatches, roundBatches = 25, 6
	// goodRound is the share of the gap that a round of cutting planes must close to be worth its work.
	goodRound = 0.08
	// Neighbourhoods start with fewestCovers minimal covers, and grow by a twentieth after each round that is not good.
	fewestCovers, mostCovers = 40, 8000
	// idleRounds is how long a cutting plane is kept while its dual value is zero.
	idleRounds = 15
)

// relaxRoot gives a part its root and its first bound.
func (s *search) relaxRoot(p *part) {
	p.root = newRoot(p)
	if len(p.cols) > smallPart {
		newTree(s, p).sweepRoot(firstBatches)
	} else {
		s.relaxExactly(p)
	}
}

// relaxExactly solves the root's relaxation by the simplex method. Most parts need no more, whatever their costs.
func (s *search) relaxExactly(p *part) {
	cost := p.cost
	cutoff := p.goal() + p.tolerance()
	slack := 1e-12 * p.least // what the slack takes from the bound is lost, since it is not rounded up
	if p.whole {
		cutoff = p.goal() - 0.98
		slack *= 1000

		// Costs that are a little perturbed leave few ties.
		cost = slices.Clone(p.cost)
		for c := range cost {
			cost[c] += float64(1e-5 * s.rng.Float64())
		}
	}

	var lp simplex.LP
	lp.Reset(&s.Counter, p.rows, cost, slack)
	lp.Solve(cutoff, 100+12*(len(p.cols)+len(p.rows)))
	p.root.x = lp.X
	p.root.objective = lp.Objective
	p.root.duals = lp.Duals()

	var l lagrangian
	l.reset(p.cost)
	for _, dual := range p.root.duals {
		l.addRow(p.rows[dual.Row], dual.Value)
	}
	p.raise(l.bound(nil))
}

// sweepRoot runs the proximal method on the root for some batches, or until it has converged, and raises the bound.
func (t *tree) sweepRoot(batches int) {
	p, root := t.part, t.root
	t.load(root)
	for ; batches > 0 && t.search.Going() && !p.proven(); batches-- {
		activated := t.sweepBatch()
		p.raise(t.safeBound(root))
		gap := root.objective - t.lagrangian.bound(nil)
		if activated == 0 && gap < 1e-4*root.objective {
			break
		}
	}
	t.save()
}

// addPlanes adds rounds of cutting planes to the root until it has done the given work, and then while the rounds are good.
func (t *tree) addPlanes(work int64) {
	s, p := t.search, t.part
	end := s.Work + work
	for s.Going() && !p.proven() {
		before, bound := t.root.objective, p.bound
		planes := newSeparator(s, p, t.root.x).planes(t.covers)
		s.planes += len(planes)
		p.renewPlanes(t.root, planes)
		t.sweepRoot(roundBatches)
		if p.bound > bound {
			s.report()
		}
		t.takeTurns()

		if t.root.objective-before > goodRound*max(0, t.cutoff()-before) {
			continue
		}
		t.covers = min(t.covers+t.covers/20, mostCovers)
		if s.Work > end {
			return
		}
	}
}
