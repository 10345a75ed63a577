package hitting

const (
	// firstAllowance is the work that the tree may do before cuts are tried. Most parts need far less.
	firstAllowance = 3_000_000
	// A round of cuts pays if it closes this share of the gap, and a series of rounds likewise.
	goodRound, goodSeries = 0.03, 0.2
	// The covers of a patch double from fewestCovers, as smaller patches stop giving good cuts.
	fewestCovers, mostCovers = 60, 8000
	// idleRounds is how long a cut is kept without a price.
	idleRounds = 2
)

// close searches until the part's best cover is proven, or the search is over.
//
// Some parts yield to cuts and others to branching, so the two take turns. While
// the cuts pay, a pass that outlasts all the work before it is given up for more of them.
func (t *tree) close() {
	s, p := t.search, t.part
	root := t.solveRoot()
	rise, allowance, patience := (p.goal()-p.bound)/8, int64(firstAllowance), int64(1)
	for tightened, lastWork := s.work, int64(0); !s.over && !p.closed(); {
		work := t.pass(root, p.roundUp(p.bound+rise), allowance)
		// Passes should grow fast enough that the last one takes most of the work.
		if work < allowance && (work < 3*lastWork || work < pollEvery) {
			rise *= 2
		}
		lastWork = work
		if s.over || p.closed() || s.work-tightened < min(allowance, max(firstAllowance, tightened-t.began)) {
			continue
		}
		before := root.objective
		t.tighten(root, (s.work-tightened)/(2*patience))
		if patience = 16; root.objective-before > goodSeries*(p.goal()-before) {
			rise, patience = min(rise, (p.goal()-p.bound)/2), 1
		}
		tightened, allowance = s.work, patience*(s.work-t.began)
	}
}

func (t *tree) solveRoot() *node {
	s, p := t.search, t.part
	root := new(node)
	root.reset(p, t.cost)
	t.limit, t.nextTurn = inf, s.work+1000*p.size()
	p.raise(t.relax(root))
	if !p.closed() {
		t.round(root)
		s.improve(p, firstTurn*p.size())
	}
	s.report()
	t.nextTurn = s.work + firstTurn*p.size()
	return root
}

// pass looks for covers below a limit, raises the bound by what that proves, and returns the work done.
func (t *tree) pass(root *node, limit float64, allowance int64) int64 {
	s, p := t.search, t.part
	began := s.work
	t.limit, t.least, t.passEnd = limit, inf, began+allowance
	t.path[0].copyFrom(root)
	t.explore(0, 0, branch{column: -1})
	if !t.interrupted() {
		p.raise(min(t.least, p.bestCost))
		s.report()
	}
	return s.work - began
}

// tighten adds rounds of cuts to the root while they pay. When they no longer
// do, it goes on with larger patches, until it has done the given work.
func (t *tree) tighten(root *node, work int64) {
	s, p := t.search, t.part
	if t.limit = inf; len(p.cuts) == 0 {
		bounds := make([]cut, len(p.cols))
		for c := range bounds {
			bounds[c] = atMostOne(int32(c))
		}
		p.renewCuts(root, 0, bounds)
	}
	for end := s.work + work; !s.over && !p.closed(); {
		before, bound := root.objective, p.bound
		p.renewCuts(root, idleRounds, newSeparator(s, p, root.value[:len(p.cols)]).cuts(t.covers))
		if p.raise(t.relax(root)); p.bound > bound {
			s.report()
		}
		if root.objective-before <= goodRound*max(0, t.cutoff()-before) {
			if s.work > end || t.covers >= mostCovers {
				break
			}
			t.covers *= 2
		}
	}
	if !s.over && !p.closed() {
		p.renewCuts(root, 1, nil)
		t.round(root)
	}
}

// takeTurns lets the local search work on all open parts: as much as the tree has, while it keeps
// finding covers, and less when it has found none for long.
func (t *tree) takeTurns() {
	s := t.search
	if s.work < t.nextTurn {
		return
	}
	turn := min((s.work-t.began)/4+t.part.size(), 100*pollEvery)
	share := turn
	if s.work-t.lastFound > 4*(t.lastFound-t.began)+3000*t.part.size() {
		share /= 16
	}
	var open []*part
	for _, p := range s.parts {
		if !p.closed() {
			open = append(open, p)
		}
	}
	for _, p := range open {
		if p.bound == 0 && p != t.part {
			p.raise(p.subgradient(s)) // its tree may have long to wait
		}
		if s.improve(p, share/int64(len(open))) {
			t.lastFound = s.work
		}
	}
	t.nextTurn = s.work + turn
}
