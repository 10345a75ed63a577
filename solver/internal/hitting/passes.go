package hitting

const (
	// firstAllowance is the work that branching may take before cutting planes are tried. Most parts need far less.
	firstAllowance = 3_000_000
	// goodSeries is the share of the gap that a series of cutting planes from the largest neighbourhoods must close to be worth its work.
	goodSeries = 0.03
	// highPassFactor multiplies the work of the passes once cutting planes are no longer worth theirs.
	highPassFactor = 16
	// widestGap is the most that passes can close between the bound and the best cover, in mean costs of a column.
	widestGap = 15
)

// solve searches until the part's best cover is proven, or the search is over.
//
// Some parts are best solved by cutting planes and others by branching, so the two take turns. While the
// planes still raise the bound, a pass that takes more work than all before it is given up for more planes.
func (t *tree) solve() {
	s, p := t.search, t.part
	limits := passLimits{rise: (p.goal() - p.bound) / 8}
	passFactor := int64(1)

	for s.Going() && !p.proven() {
		turn := max(s.Work-t.began, firstAllowance)
		if passFactor > 1 || t.withinReach() {
			t.makePasses(&limits, turn, passFactor*turn)
		}

		before := t.root.objective
		t.addPlanes(turn / (2 * passFactor))
		gained := t.root.objective - before

		passFactor = highPassFactor
		if t.covers < mostCovers || gained > goodSeries*(p.goal()-before) {
			passFactor = 1
			limits.rise = min(limits.rise, (p.goal()-p.bound)/2)
		}
	}
}

// withinReach reports whether the root is near enough to the best cover for passes to be of use.
func (t *tree) withinReach() bool {
	usualCost := t.part.bestCost / float64(len(t.part.best))
	return t.cutoff()-t.root.objective < widestGap*usualCost
}

// makePasses runs passes until they have done the given work together. One that takes more than allowance is given up.
func (t *tree) makePasses(limits *passLimits, work, allowance int64) {
	s, p := t.search, t.part
	end := s.Work + work
	for s.Work < end && s.Going() && !p.proven() {
		if p.whole {
			limits.rise = max(limits.rise, 0.5)
		}
		done := t.pass(p.roundUp(p.bound+limits.rise), allowance)
		limits.adjust(done, allowance)
	}
}

// passLimits spaces the limits of the passes, so that the last pass takes most of the work.
type passLimits struct {
	// rise is the height of the next limit above the bound.
	rise float64
	// lastWork is that of the last pass, or 0 if it was given up.
	lastWork int64
}

func (l *passLimits) adjust(work, allowance int64) {
	if work >= allowance {
		l.rise /= 2
		l.lastWork = 0
		return
	}

	if work < 3*l.lastWork || work < millisecond {
		l.rise *= 2
	}
	l.lastWork = work
}
