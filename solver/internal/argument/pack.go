package argument

import "slices"

// movesPerRow is enough for a plan of 50 nodes. A large one runs out of work first.
const movesPerRow = 400

// single is the group of one attack.
func (s *search) single(r int) Group {
	return Group{Kind: Disjoint, Attacks: []int{r}, Bound: s.cheapest[r]}
}

// packing is a set of disjoint rows. The search's perNode holds the row of each of their nodes, from 1.
type packing struct {
	*search
	chosen []int
	// sum adds up the rows' cheapest nodes.
	sum float64
	// met holds the chosen rows that share a node with the row that gain was last called for.
	met []int
}

// pack looks for disjoint rows whose cheapest nodes cost most together, with so much work for each row.
// A move takes a random row, more likely a short one, in place of those that it meets.
func (s *search) pack(rows []int, workPerRow int) []Group {
	p := &packing{search: s}
	p.fill(rows)

	best, bestSum := slices.Clone(p.chosen), p.sum
	end := s.Work + int64(workPerRow*len(rows))
	for range movesPerRow * (len(rows) - 1) {
		r := rows[s.rng.IntN(1+s.rng.IntN(len(rows)))]
		if !s.Spend(4+len(s.rows[r])) || s.Work > end {
			break
		}
		// A rare small loss leads out of a dead end.
		if p.gain(r) >= 0 || len(p.met) <= 2 && s.rng.IntN(len(rows)) == 0 {
			p.take(r)
		}
		if !reaches(bestSum, p.sum) {
			best, bestSum = slices.Clone(p.chosen), p.sum
		}
	}
	s.clearNodes(p.chosen)

	// Of attacks that do as well, the shorter are easier to follow.
	p = &packing{search: s}
	p.fill(best)
	p.fill(rows)
	s.clearNodes(p.chosen)

	groups := make([]Group, len(p.chosen))
	for i, r := range p.chosen {
		groups[i] = s.single(r)
	}
	return groups
}

// fill takes each row that raises the sum, or that keeps it and replaces a longer row.
func (p *packing) fill(rows []int) {
	for _, r := range rows {
		gain := p.gain(r)
		if gain > 0 || gain == 0 && len(p.rows[r]) < len(p.rows[p.met[0]]) {
			p.take(r)
		}
	}
}

// gain is how much the sum rises if a row replaces the chosen ones that share a node with it.
func (p *packing) gain(r int) float64 {
	gain := p.cheapest[r]
	p.met = p.met[:0]
	for _, v := range p.rows[r] {
		if other := p.perNode[v] - 1; other >= 0 && !slices.Contains(p.met, other) {
			p.met = append(p.met, other)
			gain -= p.cheapest[other]
		}
	}
	return gain
}

// take replaces the rows in met by a row. It must follow the call of gain for that row.
func (p *packing) take(r int) {
	p.clearNodes(p.met)
	for _, other := range p.met {
		at := slices.Index(p.chosen, other)
		p.chosen = slices.Delete(p.chosen, at, at+1)
		p.sum -= p.cheapest[other]
	}

	for _, v := range p.rows[r] {
		p.perNode[v] = r + 1
	}
	p.chosen = append(p.chosen, r)
	p.sum += p.cheapest[r]
}
