package placement

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// Iteration is the cost that one iteration of GRASP reached, and the best so far.
type Iteration struct{ Cost, Best float64 }

// Step adds a node in GRASP's construction, or removes one in its local search.
type Step struct {
	Removal bool
	// Candidates is the restricted candidate list, or the equalizers that could go.
	Candidates []int32
	Node       int32
	// MaxLAR is the value after the step.
	MaxLAR int
}

// grasp is GRASP-PEP (section 4.3.2 of the paper). With costs, it ranks nodes
// by their load for each unit of cost, and compares costs in place of counts.
func (s *solver) grasp(p hitting.Problem, _ targetRequest, report func(Result)) Result {
	set := s.newSelection(p)
	byLoad, _ := s.ranked(s.net.Loads())
	rest := make([]int32, len(byLoad))
	var r Result
	// The paper starts from |V|, which would keep no answer where every node is needed.
	best, noImprove := math.Inf(1), 0
	for i := 1; i <= s.GRASP.Iterations && noImprove < s.GRASP.Patience; i++ {
		if r.Stopped = i > 1 && halt.Due(s.ctx); r.Stopped {
			break
		}
		if set.step = nil; i == s.GRASP.Trace {
			set.step = func(removal bool, candidates []int32, node int32) {
				if r.Stopped = halt.Due(s.ctx); r.Stopped {
					return
				}
				maxLAR := s.meter.Worst(s.net.EquippedAt(set.nodes)).MaxLAR
				r.Steps = append(r.Steps, Step{removal, slices.Clone(candidates), node, maxLAR})
			}
		}
		copy(rest, byLoad)
		set.greedyRandomizedConstruction(rest, s.GRASP.RCLSize)
		set.localSearch()

		cost := s.net.Cost(set.nodes)
		if noImprove++; cost < best {
			r.Nodes, best, noImprove = set.sorted(), cost, 0
		}
		r.History = append(r.History, Iteration{cost, best})
		if s.Iterated != nil {
			s.Iterated(i, r.History[i-1])
		}
		if noImprove == 0 {
			report(r)
		}
		if i == 1 {
			r.LowerBound = hitting.Bound(s.ctx, p) // not before there is an answer to keep
		}
	}
	return r
}

// greedyRandomizedConstruction builds a new set from the nodes in rest, most loaded first, and uses rest up.
func (s *selection) greedyRandomizedConstruction(rest []int32, rclSize int) {
	for s.empty(); s.aboveTarget(); {
		// The RCL is rest[:mostLoaded] and rest[random].
		mostLoaded := min(rclSize, len(rest)) - 1
		random := mostLoaded + s.rng.IntN(len(rest)-mostLoaded)
		at := s.rng.IntN(mostLoaded + 1)
		if at == mostLoaded {
			at = random
		}
		s.add(rest[at])
		if s.step != nil {
			s.step(false, append(rest[:mostLoaded:mostLoaded], rest[random]), rest[at])
		}
		copy(rest[1:], rest[:at])
		rest = rest[1:]
	}
}
