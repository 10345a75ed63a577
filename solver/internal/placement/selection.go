package placement

import (
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// selection is the paper's set S of nodes with equalizers. Where the paper recomputes
// maxLAR to compare it with the target, this counts the rows that S does not hit.
type selection struct {
	cost   []float64
	rowsAt [][]int32
	rng    *rand.Rand
	// step, if set, hears of each node that is added or removed, and what it was chosen from.
	step func(removal bool, candidates []int32, node int32)

	nodes []int32
	unhit int
	// hits counts each row's nodes in S, and hitters is their exclusive or: the node itself, if there is one.
	hits, hitters []int32
	// alone counts, for each node of S, the rows that no other node hits.
	alone   []int32
	scratch []int32
}

func (s *solver) newSelection(p hitting.Problem) *selection {
	rows := hitting.Minimal(p.Rows, len(p.Cost))
	return &selection{
		cost: p.Cost, rowsAt: hitting.Transpose(rows, len(p.Cost)), rng: s.newRand(), unhit: len(rows),
		hits: make([]int32, len(rows)), hitters: make([]int32, len(rows)), alone: make([]int32, len(p.Cost)),
	}
}

func (s *selection) aboveTarget() bool { return s.unhit > 0 }

// unhitAt counts the rows that a node would be the first to hit.
func (s *selection) unhitAt(v int32) (count int) {
	for _, r := range s.rowsAt[v] {
		if s.hits[r] == 0 {
			count++
		}
	}
	return count
}

func (s *selection) empty() {
	s.nodes, s.unhit = s.nodes[:0], len(s.hits)
	clear(s.hits)
	clear(s.hitters)
	clear(s.alone)
}

func (s *selection) add(v int32) {
	s.nodes = append(s.nodes, v)
	for _, r := range s.rowsAt[v] {
		switch s.hits[r] {
		case 0:
			s.unhit--
			s.alone[v]++
		case 1:
			s.alone[s.hitters[r]]--
		}
		s.hits[r]++
		s.hitters[r] ^= v
	}
}

// localSearch is the paper's LocalSearch. While S can do without one of its nodes, it
// removes one at random. With costs it removes one of the dearest, the best neighbour.
func (s *selection) localSearch() {
	s.scratch = append(s.scratch[:0], s.nodes...)
	removable := s.scratch
	for {
		// A node that cannot go now never can.
		kept, dearest, ties := removable[:0], 0.0, 0
		for _, v := range removable {
			if s.alone[v] == 0 {
				kept = append(kept, v)
				if s.cost[v] > dearest {
					dearest, ties = s.cost[v], 1
				} else if s.cost[v] == dearest {
					ties++
				}
			}
		}
		if removable = kept; ties == 0 {
			return
		}
		at := s.rng.IntN(ties)
		if ties < len(removable) {
			at = s.nthAtCost(removable, at, dearest)
		}
		v := removable[at]
		s.remove(v)
		if s.step != nil {
			s.step(true, removable, v)
		}
		removable = slices.Delete(removable, at, at+1)
	}
}

func (s *selection) nthAtCost(nodes []int32, n int, cost float64) int {
	for at := 0; ; at++ {
		if s.cost[nodes[at]] == cost {
			if n--; n < 0 {
				return at
			}
		}
	}
}

// remove takes out a node that hits no row alone.
func (s *selection) remove(v int32) {
	at := slices.Index(s.nodes, v)
	s.nodes = slices.Delete(s.nodes, at, at+1)
	for _, r := range s.rowsAt[v] {
		s.hitters[r] ^= v
		if s.hits[r]--; s.hits[r] == 1 {
			s.alone[s.hitters[r]]++
		}
	}
}

func (s *selection) sorted() []int32 {
	nodes := slices.Clone(s.nodes)
	slices.Sort(nodes)
	return nodes
}

// ranked returns the nodes that may get a new equalizer, in descending order of
// their figure for each unit of cost, and that value for every node.
func (s *solver) ranked(figures []int) (nodes []int32, value []float64) {
	value = make([]float64, len(figures))
	for v, figure := range figures {
		value[v] = float64(figure) / s.cost[v]
	}
	nodes = s.net.FreeSites()
	slices.SortFunc(nodes, func(a, b int32) int {
		switch {
		case value[a] > value[b]:
			return -1
		case value[a] < value[b]:
			return 1
		}
		return int(a - b)
	})
	return nodes, value
}
