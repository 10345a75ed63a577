package hitting

// takeTurns lets the local search work on all open parts: as much as the tree has, while it keeps
// finding covers, and less when it has found none for long.
func (t *tree) takeTurns() {
	s := t.search
	if s.work < t.nextTurn {
		return
	}

	turn := min((s.work-t.began)/4+t.part.size(), 100*pollEvery)
	share := turn + s.work - t.nextTurn // a round of cuts may have run far past the turn
	fruitless := s.work-t.lastFound > 4*(t.lastFound-t.began)+3000*t.part.size()
	if fruitless {
		share /= 16
	} else if !t.withinReach() {
		share *= 3 // no proof is in sight, so the cover matters more
	}

	var open []*part
	for _, p := range s.parts {
		if !p.closed() {
			open = append(open, p)
		}
	}
	for _, p := range open {
		if s.improve(p, share/int64(len(open))) {
			t.lastFound = s.work
		}
	}
	t.nextTurn = s.work + turn
}

// improve gives the local search a turn at a part, and reports whether it found a better cover.
func (s *search) improve(p *part, work int64) bool {
	before := p.bestCost
	end := s.work + work
	for s.work < end && !s.over && !p.closed() {
		// Short slices let a better cover out soon, without a report for each step of a descent.
		done := s.descend(p, min(end-s.work, 4*pollEvery, firstTurn*p.size()))
		if len(p.best) >= largeCover && p.pool.sample(p.local, done) && !s.over {
			s.recombine(p)
		}
	}
	return p.bestCost < before
}

// descend runs a part's local search for some work, reports a better cover, and returns the work done.
func (s *search) descend(p *part, work int64) int {
	before := p.bestCost
	done := p.local.run(s.rng, int(work))
	s.spend(done)
	if p.bestCost < before {
		s.report()
	}
	return done
}

// complete makes a cover of some columns, from which the local search goes on.
func (s *search) complete(p *part, columns []int32) {
	before := p.bestCost
	p.local.restart(columns)
	s.spend(4 * p.entries)
	if p.bestCost < before {
		s.report()
	}
}
