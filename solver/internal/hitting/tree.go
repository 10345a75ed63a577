package hitting

import "github.com/lightfence/lightfence/solver/internal/simplex"

const (
	// blockSweeps is the number of sweeps after which a node decides whether it needs more.
	blockSweeps = 5
	// nodeBlocks is the most blocks of sweeps that a node gets.
	nodeBlocks = 8
	// farOff is the distance below the cutoff, in mean costs of a column, at which a node is branched without more sweeps.
	farOff = 0.15
)

// tree is a branch and bound on one part.
//
// It searches depth first, in passes. Each pass looks only for covers below a limit, and
// when it finds none the limit is the new bound. So the bound rises steadily, in little memory.
type tree struct {
	proximal
	search     *search
	lagrangian lagrangian
	root       *node
	path       []*node
	brancher
	// The present pass looks for covers that cost less than limit. least is the lowest bound of a node that it has pruned.
	limit, least float64
	// passEnd is the work at which the pass is given up.
	passEnd int64

	// The local search gets its next turn at work nextTurn. It last found a cover at work lastFound.
	began, nextTurn, lastFound int64
	// covers is the number of minimal covers up to which a neighbourhood grows.
	covers int
}

func newTree(s *search, p *part) *tree {
	return &tree{
		proximal:  newProximal(&s.Counter, p),
		search:    s,
		root:      p.root,
		path:      []*node{{}},
		brancher:  newBrancher(p),
		limit:     inf,
		began:     s.Work,
		nextTurn:  s.Work + firstTurn*p.size(),
		lastFound: s.Work,
		covers:    fewestCovers,
	}
}

func (t *tree) interrupted() bool { return !t.search.Going() || t.search.Work >= t.passEnd }

func (t *tree) goal() float64 { return min(t.limit, t.part.goal()) }

// cutoff is the objective above which a relaxation should prove the goal.
func (t *tree) cutoff() float64 {
	if t.part.whole {
		return t.goal() - 0.9999
	}
	return t.goal() + t.part.tolerance()/2
}

// prunes reports whether a bound rules out the covers that the pass looks for.
func (t *tree) prunes(bound float64) bool {
	if !(bound >= t.goal()) {
		return false
	}
	t.least = min(t.least, bound)
	return true
}

// relax works on a node's relaxation until it is clear on which side of the cutoff that lies, and returns the node's bound.
func (t *tree) relax(n *node) float64 {
	t.load(n)
	for block := range nodeBlocks {
		if block%2 == 1 {
			t.activateViolated()
		}
		if t.sweepBlock(n) {
			break
		}
		if block >= 2 && n.objective < t.cutoff()-float64(farOff*t.usualCost(n)) {
			break
		}
	}
	t.save()
	return t.safeBound(n)
}

// sweepBlock reports whether the sweeps have reached the cutoff.
func (t *tree) sweepBlock(n *node) bool {
	rest := t.cutoff() - n.paid
	for range blockSweeps {
		if t.sweep() > rest {
			return true
		}
	}
	return false
}

// usualCost is the mean cost of a node's free columns, each counted with its value.
func (t *tree) usualCost(n *node) float64 {
	cost, count := 0.0, 1e-11 // not 0, for the division
	for _, c := range t.columns {
		cost += float64(n.x[c] * t.part.cost[c])
		count += n.x[c]
	}
	return cost / count
}

// safeBound returns the bound that the duals of the loaded node prove.
func (t *tree) safeBound(n *node) float64 {
	t.loadDuals(&t.lagrangian)
	return n.paid + t.part.roundUp(max(0, t.lagrangian.bound(n.fixing)))
}

// pass looks for covers below a limit, raises the bound by what that proves, and returns the work done.
func (t *tree) pass(limit float64, allowance int64) int64 {
	s, p := t.search, t.part
	began := s.Work
	t.limit = limit
	t.least = inf
	t.passEnd = began + allowance

	t.path[0].copyFrom(t.root)
	t.explore(0, noBranch)
	if !t.interrupted() {
		p.raise(min(t.least, p.bestCost))
		s.report()
	}

	t.limit = inf
	return s.Work - began
}

// explore searches below path[depth], which the given branch led to. It recurses into the child that takes a column, and turns the node into the child that excludes it.
func (t *tree) explore(depth int, from branch) {
	if depth+1 == len(t.path) {
		t.path = append(t.path, new(node))
	}
	p, n, child := t.part, t.path[depth], t.path[depth+1]

	for !t.interrupted() && !p.proven() {
		if n.covered() {
			t.search.complete(p, n.rounded())
			return
		}

		bound := t.relax(n)
		t.learn(from, n)
		t.takeTurns()
		if t.prunes(bound) {
			return
		}

		from = noBranch
		if t.fixByReducedCost(n) {
			continue
		}

		c := t.choose(n)
		t.search.branches++
		t.search.Spend(child.copyFrom(n) + p.entries/2)
		child.take(p, c)
		t.explore(depth+1, branch{c, simplex.Taken, n.x[c], n.objective})

		from = branch{c, simplex.Excluded, n.x[c], n.objective}
		n.exclude(p, c)
	}
}

// fixByReducedCost excludes each column whose reduced cost alone lifts the node's last safeBound to the goal.
// It reports whether that forced another column to be taken, so that the relaxation has changed.
func (t *tree) fixByReducedCost(n *node) bool {
	unhit, paid := n.unhit, n.paid
	rest := t.lagrangian.bound(n.fixing)
	for c, reduced := range t.lagrangian.reduced {
		if !(reduced > 0) || n.fixing[c] != simplex.Free {
			continue
		}
		// The factor covers the rounding of this sum, and of a reduced cost far above its duals.
		with := rest + float64(reduced*(1-1e-9))
		if t.prunes(paid + t.part.roundUp(with)) {
			n.exclude(t.part, int32(c))
		}
	}
	return n.unhit < unhit
}
