package hitting

const (
	// firstAllowance is the work that the tree may do before cuts are tried. Most parts need far less.
	firstAllowance = 3_000_000
	// With the largest patches, a series of cuts still pays if it closes this share of the gap.
	goodSeries = 0.03
	// Once cuts no longer pay, passes get this many times the work.
	longPatience = 16
	// hopeless is the gap, in costs of a usual column, that no pass will close.
	hopeless = 15
)

// close searches until the part's best cover is proven, or the search is over.
//
// Some parts yield to cuts and others to branching, so the two take turns. While
// the cuts pay, a pass that outlasts all the work before it is given up for more of them.
func (t *tree) close() {
	s, p := t.search, t.part
	limits := ladder{rise: (p.goal() - p.bound) / 8}
	patience := int64(1)

	for !s.over && !p.closed() {
		turn := max(s.work-t.began, firstAllowance)
		if patience > 1 || t.withinReach() {
			t.climb(&limits, turn, patience*turn)
		}

		before := t.root.objective
		t.tighten(turn / (2 * patience))
		gained := t.root.objective - before

		patience = longPatience
		if t.covers < mostCovers || gained > goodSeries*(p.goal()-before) {
			patience = 1
			limits.rise = min(limits.rise, (p.goal()-p.bound)/2)
		}
	}
}

// withinReach reports whether the root is near enough to the best cover for passes to be of use.
func (t *tree) withinReach() bool {
	usualCost := t.part.bestCost / float64(len(t.part.best))
	return t.cutoff()-t.root.objective < hopeless*usualCost
}

// climb makes passes, each within an allowance, until they have done some work.
func (t *tree) climb(limits *ladder, work, allowance int64) {
	s, p := t.search, t.part
	end := s.work + work
	for s.work < end && !s.over && !p.closed() {
		if p.whole {
			limits.rise = max(limits.rise, 0.5)
		}
		done := t.pass(p.roundUp(p.bound+limits.rise), allowance)
		limits.adjust(done, allowance)
	}
}

// ladder spaces the limits of the passes, so that the last pass takes most of the work.
type ladder struct {
	// rise is the height of the next limit above the bound.
	rise float64
	// lastWork is that of the last pass, or 0 if it was given up.
	lastWork int64
}

func (l *ladder) adjust(work, allowance int64) {
	if work >= allowance {
		l.rise /= 2
		l.lastWork = 0
		return
	}

	if work < 3*l.lastWork || work < pollEvery {
		l.rise *= 2
	}
	l.lastWork = work
}
