package placement

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestCheckRefusesAPlacementAboveItsTarget(t *testing.T) {
	s, err := newSolver(t.Context(), plantest.Compile(t, plantest.FromRoutes("A B C", "A B", "B C")), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := s.check(Result{Nodes: []int32{0}}, 2); err == nil || !strings.Contains(err.Error(), "has maxLAR 3") {
		t.Errorf("got %v", err)
	}
}

func TestLargeNetworkAnswersBeforeItsRowsAreBuilt(t *testing.T) {
	net := plantest.Compile(t, plantest.Ring(rand.New(rand.NewPCG(1, 1)), 2000, 10_000, 40))
	target := net.Congestion() + 100
	ctx, cancel := context.WithCancel(t.Context())
	var heard []Result
	r, err := Solve(ctx, net, Options{Target: target, Improved: func(r Result) {
		heard = append(heard, r)
		cancel()
	}})
	if cancel(); err != nil || len(heard) != 1 || !r.Stopped || r.Optimal || r.MaxLAR > target || !slices.Equal(r.Nodes, heard[0].Nodes) {
		t.Errorf("got %+v and %v after %d news", r, err, len(heard))
	}
}

func TestCurveKeepsWhatNothingBeats(t *testing.T) {
	c := curve{floor: 5, points: []Result{{MaxLAR: 10}}, bounds: make([]float64, 6)}
	for _, r := range []Result{
		{MaxLAR: 5, Cost: 9}, {MaxLAR: 8, Cost: 4}, {MaxLAR: 9, Cost: 3}, {MaxLAR: 7, Cost: 3}, {MaxLAR: 6, Cost: 9}, {MaxLAR: 5, Cost: 8},
		{MaxLAR: 7, Cost: 3, Target: 8, LowerBound: 3},
	} {
		c.add(r)
	}
	if got := c.within(7); len(c.points) != 3 || got.MaxLAR != 7 || got.LowerBound != 3 || got.Optimal {
		t.Errorf("got %+v of %+v", got, c.points)
	}
	c.add(Result{MaxLAR: 5, Cost: 8, Target: 6, LowerBound: 7.5})
	if !c.within(7).Optimal || c.within(7.5).Optimal {
		t.Errorf("got %+v and %+v", c.within(7), c.within(7.5))
	}
}

func TestLP(t *testing.T) {
	p := plantest.FromRoutes("A B C D E", "A B", "B C", "C D", "D E")
	p.Nodes[0].Site, p.Nodes[1].Cost, p.Nodes[3].Site = plan.Installed, 2.5, plan.Forbidden
	lp, err := LP(plantest.Compile(t, p), Options{Target: 4})
	const want = "Minimize\n cost: 2.5 x2 + 1 x3 + 1 x5\nSubject To\n stretch1: x2 + x3 >= 1\nBinary\n x2 x3 x5\nEnd\n"
	if err != nil || !strings.HasSuffix(string(lp), "\\ x5: \"E\"\n"+want) {
		t.Errorf("got %v and\n%s", err, lp)
	}
	if _, err := LP(plantest.Compile(t, p), Options{Target: 2}); err == nil {
		t.Error("a target below the floor was accepted")
	}
}

func TestTheBoundForACountIsRoundedAsACostIs(t *testing.T) {
	p := plantest.FromRoutes("A B C D E")
	for v := range p.Nodes {
		p.Nodes[v].Cost = 0.7
	}
	if r := Priced(plantest.Compile(t, p), Result{Nodes: []int32{1, 2, 3}, LowerBound: 3}); r.LowerBound != 2.1 || r.Cost != 2.1 {
		t.Errorf("the bound is %v, and the cost %v", r.LowerBound, r.Cost)
	}
}
