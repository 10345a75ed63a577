package hitting

import "slices"

const (
	// largeCover is the size from which a cover has regions that the local search changes independently.
	largeCover = 80
	// A sample is taken after sampleSteps for each column of the cover, and a pool has poolSamples.
	sampleSteps, poolSamples = 4, 6
)

// pool gathers the columns that the local search of a large part has lately chosen.
//
// That search is seldom at its best in all regions at once. Kept to the columns of the pool and of the best cover,
// the problem reduces to a small one, whose optimum joins the best of each region. Cook and Seymour merge tours like this.
type pool struct {
	columns []int32
	samples int
	// nextStep is the local search's step from which the next sample is due.
	nextStep int64
	// work is what the local search has done for these samples.
	work int64
}

// sample notes the columns of a local search that has done some more work, and reports whether the pool is full.
func (o *pool) sample(l *localSearch, work int) bool {
	o.work += int64(work)
	if l.step < o.nextStep {
		return false
	}

	o.columns = append(o.columns, l.chosen...)
	o.samples++
	o.nextStep = l.step + int64(sampleSteps*len(l.chosen))
	return o.samples == poolSamples
}

// recombine searches among the columns of a part's pool, which it empties.
func (s *search) recombine(p *part) {
	kept := make([][]int32, len(p.cols))
	for _, c := range append(p.pool.columns, p.best...) {
		kept[c] = p.cols[c]
	}
	work := p.pool.work / 2
	p.pool = pool{nextStep: p.pool.nextStep}

	small := newSearch(s.ctx, Problem{Cost: p.cost, Rows: Transpose(kept, len(p.rows))}, Options{Seed: s.rng.Uint64()})
	var entries int64
	for _, piece := range small.parts {
		entries += piece.size()
	}

	hint := slices.Clone(p.best)
	slices.Sort(hint)
	for _, piece := range small.parts {
		piece.start([][]int32{hint})
		end := small.Work + work/entries*piece.size()
		for small.Work < end && small.Going() && !piece.proven() {
			small.descend(piece, min(end-small.Work, millisecond))
		}
	}

	s.Spend(int(small.Work) + 2*p.entries)
	if r := small.result(); r.Cost < p.goal() {
		s.complete(p, r.Cover)
	}
}
