package hitting

import (
	"math"
	"slices"
)

// keptEntries bounds the tableaus on the path from the root, at 128 MB.
const keptEntries = 1 << 24

// tree is a branch and bound on one part.
//
// It searches depth first, in passes. Each pass looks only for covers below a limit, and
// when it finds none the limit is the new bound. So the bound rises steadily, in little memory.
type tree struct {
	simplex
	// cost is the part's, a little perturbed so that the simplex method meets few ties.
	cost   []float64
	prices lagrangian
	path   []*node
	trial  node
	gains  []gains
	// room is how many entries the tableaus on the path may hold.
	room int
	// limit is the pass's, and least the lowest bound of what the pass has cut off.
	limit, least float64
	// passEnd is the work at which the pass is given up.
	passEnd int64

	// The local search gets its next turn at work nextTurn. It last found a cover at work lastFound.
	began, nextTurn, lastFound int64
	// covers is the size of the patches that cuts come from.
	covers int
}

func newTree(s *search, p *part) *tree {
	t := &tree{cost: slices.Clone(p.cost), gains: make([]gains, len(p.cols)), path: []*node{{}}, began: s.work, covers: fewestCovers, room: keptEntries}
	t.simplex, p.cutsOf = newSimplex(s, p), make([][]term, len(p.cols))
	if p.whole {
		for c := range t.cost {
			t.cost[c] += float64(1e-5 * s.rng.Float64())
		}
	}
	t.lastFound, t.nextTurn = s.work, s.work
	return t
}

func (t *tree) interrupted() bool { return t.search.over || t.search.work >= t.passEnd }

func (t *tree) goal() float64 { return min(t.limit, t.part.goal()) }

// cutoff is the objective above which a relaxation should prove the goal.
func (t *tree) cutoff() float64 {
	if t.part.whole {
		return t.goal() - 0.98
	}
	return t.goal() + t.part.tolerance()
}

// cutsOff reports whether a bound rules out the covers that the pass looks for.
func (t *tree) cutsOff(bound float64) bool {
	if bound < t.goal() {
		return false
	}
	t.least = min(t.least, bound)
	return true
}

// relax solves a node's relaxation as far as needed, and returns the node's bound.
func (t *tree) relax(n *node) float64 {
	for range 1 + len(n.value)/8 {
		before := t.search.work
		t.solve(n, t.cutoff(), 100)
		if t.search.work == before || t.search.over {
			break
		}
		t.takeTurns()
	}
	bound := t.certify(n)
	if bound < t.goal() && n.objective > t.cutoff() {
		t.solve(n, math.Inf(1), len(n.value))
		bound = t.certify(n)
	}
	return bound
}

// certify returns the bound that a node's prices prove.
func (t *tree) certify(n *node) float64 {
	t.prices.reset(t.part.cost)
	for k, variable := range n.nonbasic {
		switch r := int(variable) - len(n.fixing); {
		case r < 0 || !(n.reduced[k] > 0) || n.hit[r]:
		case r < len(t.part.rows):
			t.prices.price(t.part.rows[r], n.reduced[k])
		default:
			t.prices.priceCut(&t.part.cuts[r-len(t.part.rows)], n.reduced[k], n.fixing)
		}
	}
	t.search.spend(8 * len(n.fixing))
	return n.paid + t.part.roundUp(max(0, t.prices.bound(n.fixing)))
}

// explore searches below path[depth]. The tableaus above it hold kept entries.
func (t *tree) explore(depth, kept int, from branch) {
	n := t.path[depth]
	for !t.interrupted() && !t.part.closed() {
		bound := t.relax(n)
		t.learn(from, n)
		if t.search.over || t.cutsOff(bound) {
			return
		}
		if n.covered(t.part) {
			t.round(n)
			return
		}
		if from = (branch{column: -1}); t.fixByReducedCost(n) {
			continue
		}
		c, settled := t.choose(n)
		if settled {
			continue
		}
		if depth+1 == len(t.path) {
			t.path = append(t.path, new(node))
		}
		t.descend(depth, kept, c)
		from = branch{c, out, n.value[c], n.objective}
		n.exclude(t.part, c)
	}
}

// descend explores the child of path[depth] that takes a column.
func (t *tree) descend(depth, kept int, c int32) {
	n, child := t.path[depth], t.path[depth+1]
	from := branch{c, in, n.value[c], n.objective}
	if kept+len(n.tableau) <= t.room {
		t.search.spend(child.copyFrom(n))
		child.take(t.part, c)
		t.explore(depth+1, kept+len(n.tableau), from)
		return
	}
	// Memory is short: the child uses up this node, which then starts from its fixings alone.
	fixing := slices.Clone(n.fixing)
	t.path[depth+1] = n
	n.take(t.part, c)
	t.explore(depth+1, kept, from)
	t.path[depth+1] = child
	n.reset(t.part, t.cost)
	for column, to := range fixing {
		if to != free && n.fixing[column] == free {
			n.decide(t.part, int32(column), to)
		}
	}
}

// fixByReducedCost fixes out each column whose reduced cost alone lifts the last certified
// bound to the goal. It reports whether that took a column, so that the relaxation has changed.
func (t *tree) fixByReducedCost(n *node) bool {
	taken, paid, rest := n.taken, n.paid, t.prices.bound(n.fixing)
	for c, reduced := range t.prices.reduced {
		// The factor covers the rounding of this sum, and of a reduced cost far above its prices.
		if reduced > 0 && n.fixing[c] == free && t.cutsOff(paid+t.part.roundUp(rest+float64(reduced*(1-1e-9)))) {
			n.exclude(t.part, int32(c))
		}
	}
	return n.taken > taken
}

// round completes the columns that a node's relaxation favours to a cover.
func (t *tree) round(n *node) {
	var columns []int32
	for c, to := range n.fixing {
		if to == in || to == free && n.value[c] > 0.5 && !n.covered(t.part) {
			columns = append(columns, int32(c))
		}
	}
	before := t.part.bestCost
	t.part.local.restart(columns)
	t.search.spend(4 * t.part.entries)
	if t.part.bestCost < before {
		t.search.report()
	}
}
