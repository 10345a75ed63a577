package hitting

// takeTurns runs the local search on all unproven parts, if its turn has come. It gets as much work as
// the tree while it keeps finding better covers, and less when it has found none for long.
func (t *tree) takeTurns() {
	s := t.search
	if s.Work < t.nextTurn {
		return
	}

	turn := min((s.Work-t.began)/4+t.part.size(), 100*millisecond)
	share := turn + s.Work - t.nextTurn // a round of planes may have run far past the turn
	stalled := s.Work-t.lastFound > 4*(t.lastFound-t.began)+3000*t.part.size()
	if stalled {
		share /= 16
	} else if !t.withinReach() {
		share *= 3 // no proof is in sight, so the cover matters more
	}

	var open []*part
	for _, p := range s.parts {
		if !p.proven() {
			open = append(open, p)
		}
	}
	for _, p := range open {
		if s.improve(p, share/int64(len(open))) {
			t.lastFound = s.Work
		}
	}
	t.nextTurn = s.Work + turn
}

// improve gives the local search a turn at a part, and reports whether it found a better cover.
func (s *search) improve(p *part, work int64) bool {
	before := p.bestCost
	end := s.Work + work
	for s.Work < end && s.Going() && !p.proven() {
		// Short slices let a better cover out soon, without a report for each step of a descent.
		done := s.descend(p, min(end-s.Work, 4*millisecond, firstTurn*p.size()))
		if len(p.best) >= largeCover && p.pool.sample(p.local, done) && s.Going() {
			s.recombine(p)
		}
	}
	return p.bestCost < before
}

// descend runs a part's local search for some work, reports a better cover, and returns the work done.
func (s *search) descend(p *part, work int64) int {
	before := p.bestCost
	done := p.local.run(s.rng, int(work))
	s.Spend(done)
	if p.bestCost < before {
		s.report()
	}
	return done
}

// complete adds to some columns until they are a cover, and has the local search go on from there.
func (s *search) complete(p *part, columns []int32) {
	before := p.bestCost
	p.local.restart(columns)
	s.Spend(4 * p.entries)
	if p.bestCost < before {
		s.report()
	}
}
