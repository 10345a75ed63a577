package hitting

import "slices"

const (
	// smallPart is the most columns for which the simplex method gives the first bound.
	smallPart = 250
	// A spell of sweeps lies between two looks at all rows and cuts. The root gets firstSpells, and roundSpells after each round of cuts.
	spellSweeps, firstSpells, roundSpells = 20, 25, 6
	// A round of cuts pays if it closes this share of the gap.
	goodRound = 0.08
	// The covers of a patch grow from fewestCovers by a twentieth at a time, as smaller patches stop giving good cuts.
	fewestCovers, mostCovers = 40, 8000
	// idleRounds is how long a cut is kept without a price.
	idleRounds = 15
)

// relaxRoot gives a part its root and its first bound.
func (s *search) relaxRoot(p *part) {
	p.root = newRoot(p)
	if len(p.cols) > smallPart {
		newTree(s, p).settle(firstSpells)
	} else {
		s.relaxExactly(p)
	}
}

// relaxExactly solves the root's relaxation by the simplex method. Most parts need no more, whatever their costs.
func (s *search) relaxExactly(p *part) {
	cost := p.cost
	cutoff := p.goal() + p.tolerance()
	slack := 1e-12 * p.least // no rounding up makes good what the prices lose
	if p.whole {
		cutoff = p.goal() - 0.98
		slack *= 1000

		// Costs that are a little perturbed leave few ties.
		cost = slices.Clone(p.cost)
		for c := range cost {
			cost[c] += float64(1e-5 * s.rng.Float64())
		}
	}

	var lp simplex
	lp.reset(s, p.rows, cost, slack)
	lp.solve(cutoff, 100+12*(len(p.cols)+len(p.rows)))
	p.root.x = lp.x
	p.root.objective = lp.objective
	p.root.prices = lp.prices()

	var l lagrangian
	l.reset(p.cost)
	for _, priced := range p.root.prices {
		l.priceRow(p.rows[priced.index], priced.weight)
	}
	p.raise(l.bound(nil))
}

// settle works on the root's relaxation for some spells, or until it is all but solved, and raises the bound.
func (t *tree) settle(spells int) {
	p, root := t.part, t.root
	t.load(root)
	for ; spells > 0 && !t.search.over && !p.closed(); spells-- {
		admitted := t.admit()
		for range spellSweeps {
			t.sweep()
		}

		p.raise(t.certify(root))
		unsettled := root.objective - t.prices.bound(nil)
		if admitted == 0 && unsettled < 1e-4*root.objective {
			break
		}
	}
	t.save()
}

// tighten adds rounds of cuts to the root while they pay, and at least until it has done the given work.
func (t *tree) tighten(work int64) {
	s, p := t.search, t.part
	end := s.work + work
	for !s.over && !p.closed() {
		before, bound := t.root.objective, p.bound
		cuts := newSeparator(s, p, t.root.x).cuts(t.covers)
		s.cuts += len(cuts)
		p.renewCuts(t.root, cuts)
		t.settle(roundSpells)
		if p.bound > bound {
			s.report()
		}
		t.takeTurns()

		if t.root.objective-before > goodRound*max(0, t.cutoff()-before) {
			continue
		}
		t.covers = min(t.covers+t.covers/20, mostCovers)
		if s.work > end {
			return
		}
	}
}
