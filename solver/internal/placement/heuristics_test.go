package placement

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
)

func solved(t *testing.T, net *network.Network, opt Options) Result {
	t.Helper()
	r, err := Solve(t.Context(), net, opt)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func without(nodes []int32, v int32) []int32 {
	return slices.DeleteFunc(slices.Clone(nodes), func(other int32) bool { return other == v })
}

func maxLAR(net *network.Network, nodes []int32) int {
	return plantest.MaxLAR(net.Plan, net.IDs(nodes))
}

// candidates lists the nodes that may still get an equalizer.
func candidates(net *network.Network, chosen []int32) (nodes []int32) {
	for v, node := range net.Plan.Nodes {
		if node.Site == "" && !slices.Contains(chosen, int32(v)) {
			nodes = append(nodes, int32(v))
		}
	}
	return nodes
}

// greedyValue is the paper's greedy function of a node, or -1 if the function does not consider it.
func greedyValue(net *network.Network, function int, chosen []int32, v int32) float64 {
	p, figure := net.Plan, net.Loads()[v]
	before, after, id := net.IDs(chosen), net.IDs(append([]int32{v}, chosen...)), p.Nodes[v].ID
	busiest, gain, worstThrough := 0, 0, 0
	for _, lightpath := range p.Lightpaths {
		gain += plantest.Radius(p, lightpath.Route, before) - plantest.Radius(p, lightpath.Route, after)
		for _, segment := range plantest.Segments(p, lightpath.Route, before) {
			if slices.Contains(segment[1:len(segment)-1], id) {
				worstThrough = max(worstThrough, len(plantest.Victims(p, segment)))
			}
		}
	}
	for _, arc := range net.Out[v] {
		busiest = max(busiest, len(plantest.Victims(p, []string{id, p.Nodes[arc.To].ID})))
	}
	if function > 2 && worstThrough < maxLAR(net, chosen) {
		return -1
	}
	return float64([]int{figure, busiest, gain, figure}[function-1]) / p.Nodes[v].Price()
}

// greedyReaches reports whether some way of breaking ties leads from chosen to a result.
func greedyReaches(net *network.Network, function int, chosen []int32, r Result) bool {
	if maxLAR(net, chosen) <= r.Target {
		return len(chosen) == len(r.Nodes)
	}
	values := make([]float64, len(net.Out))
	for _, v := range candidates(net, chosen) {
		values[v] = greedyValue(net, function, chosen, v)
	}
	return slices.ContainsFunc(candidates(net, chosen), func(v int32) bool {
		return values[v] == slices.Max(values) && slices.Contains(r.Nodes, v) && greedyReaches(net, function, append([]int32{v}, chosen...), r)
	})
}

func TestGreedyFollowsThePaper(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 160 {
		net := plantest.Compile(t, plantest.Random(rng, 9, 20))
		opt := Options{Method: Greedy, Greedy: GreedyOptions{Function: 1 + i%4}, Seed: uint64(i)}
		if r := solved(t, net, opt); !greedyReaches(net, opt.Greedy.Function, nil, r) {
			t.Fatalf("function %d gives %+v for %+v", opt.Greedy.Function, r, net.Plan)
		}
		opt.Greedy.Prune = true
		r := solved(t, net, opt)
		if slices.ContainsFunc(r.Nodes, func(v int32) bool { return maxLAR(net, without(r.Nodes, v)) <= r.Target }) {
			t.Fatalf("pruning leaves %+v for %+v", r, net.Plan)
		}
	}
}

// The paper's section 3.2: nodes 2 and 4 are equally loaded, and only 4 is needed.
func TestGreedyBreaksTiesAtRandom(t *testing.T) {
	net := plantest.Compile(t, plantest.FromRoutes("1 2 4 6", "1 2 4", "2 4 5", "3 4 6"))
	costs := map[float64]bool{}
	for seed := range uint64(20) {
		costs[solved(t, net, Options{Method: Greedy, Seed: seed}).Cost] = true
	}
	if len(costs) != 2 || !costs[1] || !costs[2] {
		t.Errorf("got the costs %v, want 1 and 2", costs)
	}
}

// followsPseudoCode reports whether a step is one that GRASP may take from the chosen nodes.
func followsPseudoCode(net *network.Network, chosen []int32, step Step, target, rclSize int) bool {
	cost := func(v int32) float64 { return net.Plan.Nodes[v].Price() }
	if step.Removal {
		removable := slices.DeleteFunc(slices.Clone(chosen), func(v int32) bool { return maxLAR(net, without(chosen, v)) > target })
		return slices.Equal(step.Candidates, removable) && !slices.ContainsFunc(removable, func(v int32) bool { return cost(v) > cost(step.Node) })
	}
	rest := candidates(net, chosen)
	if maxLAR(net, chosen) <= target || len(step.Candidates) != min(rclSize, len(rest)) {
		return false
	}
	for i, v := range step.Candidates {
		heavier := func(other int32) bool {
			return float64(net.Loads()[other])/cost(other) > float64(net.Loads()[v])/cost(v)
		}
		if !slices.Contains(rest, v) || i < rclSize-1 && slices.ContainsFunc(rest, heavier) {
			return false
		}
		rest = without(rest, v)
	}
	return true
}

func TestGRASPTraceFollowsThePaper(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 60 {
		net := plantest.Compile(t, plantest.Random(rng, 14, 30))
		opt := GRASPOptions{Iterations: 3, RCLSize: 1 + i%6, Trace: 2}
		r := solved(t, net, Options{Method: GRASP, GRASP: opt})
		var chosen []int32
		for _, step := range r.Steps {
			ok := followsPseudoCode(net, chosen, step, r.Target, opt.RCLSize) && slices.Contains(step.Candidates, step.Node)
			if chosen = without(chosen, step.Node); !step.Removal {
				chosen = append(chosen, step.Node)
			}
			if !ok || step.MaxLAR != maxLAR(net, chosen) {
				t.Fatalf("got %+v in %+v for %+v", step, r, net.Plan)
			}
		}
		opt.Trace = 0
		if net.Cost(chosen) != r.History[1].Cost || !slices.Equal(r.History, solved(t, net, Options{Method: GRASP, GRASP: opt}).History) {
			t.Fatalf("the trace ends at %v, and the history is %v", chosen, r.History)
		}
	}
}

func TestGRASPStopsAsThePaperDoes(t *testing.T) {
	net := plantest.Compile(t, plantest.Random(rand.New(rand.NewPCG(1, 1)), 60, 400))
	for opt, patience := range map[GRASPOptions]int{{}: 150, {Patience: 5}: 5, {Iterations: 7}: 0, {Patience: 2000}: 0} {
		var heard []Iteration
		r := solved(t, net, Options{Method: GRASP, GRASP: opt, Iterated: func(_ int, it Iteration) { heard = append(heard, it) }})
		want := slices.IndexFunc(r.History, func(it Iteration) bool { return it.Cost == r.Cost }) + 1 + patience
		if patience == 0 {
			want = map[int]int{0: 1000, 7: 7}[opt.Iterations]
		}
		if len(r.History) != want || r.History[want-1].Best != r.Cost || !slices.Equal(heard, r.History) {
			t.Errorf("%+v: got %d iterations and heard of %d, want %d", opt, len(r.History), len(heard), want)
		}
	}
}
