package design

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// designCase is a small design under some conditions, with the given routes free to stay.
type designCase struct {
	Options
	conditions wavelength.Conditions
	given      *network.Network
}

func drawCase(t *testing.T, seed uint64) *designCase {
	rng := rand.New(rand.NewPCG(seed, 4))
	p := plantest.Random(rng, 8, 12)
	plantest.SetWavelengths(rng, p)
	c := &designCase{conditions: wavelength.Conditions{Model: []network.Model{network.SharedFibres{}, network.InBand{}}[rng.IntN(2)]}}
	net := plantest.Compile(t, p)
	settings := reroute.Settings{Limits: routing.Limits{ExtraHops: 2}, Seed: seed, Effort: 0.01}
	if rng.IntN(2) == 0 {
		c.Failures = scenario.Cuts(net)
		c.AttackAware = rng.IntN(2) == 0
		settings.Capacity = rng.IntN(2) * (wavelength.Count(wavelength.Of(p)) + 1)
		c.conditions.Available = settings.Capacity
	}

	var err error
	c.Rerouting, err = replan.Begin(net, replan.Options{Routing: settings, Conditions: c.conditions, MaxMoved: new(rng.IntN(5))})
	if err == nil {
		c.given, _, err = c.conditions.Apply(net)
	}
	if err != nil {
		t.Fatal(err)
	}

	switch rng.IntN(3) {
	case 0:
		c.Target = net.Congestion() + rng.IntN(4)
	case 1:
		c.Budget = new(float64(rng.IntN(4)))
	default:
		c.Count = new(rng.IntN(3))
	}
	c.RunParts = c.runOnePart
	return c
}

// runOnePart stands in for the solver, which sends each part through its door.
func (c *designCase) runOnePart(ctx context.Context, start Start, listen PartListener) (bool, error) {
	net, err := network.Compile(start.Plan)
	if err != nil {
		return false, err
	}
	part := Part{Notes: start.Notes, Goal: start.Goal, Routing: c.Rerouting.Settings}
	part.Routing.Bound = &reroute.Bound{Given: GivenNetwork(net, start.Away), Most: part.Routing.Bound.Most}
	if !start.Plain {
		part.Scenarios = c.Scenarios
	}
	found, stopped, err := SearchPart(ctx, net, part)
	if err == nil && !listen.Answer(0, found, stopped) {
		err = errors.New("the part's answer does not fit")
	}
	return false, err
}

func (c *designCase) problem() *problem {
	return &problem{Goal: c.Goal, Scenarios: c.Scenarios, routing: c.Rerouting.Settings}
}

// remeasure takes nothing from a design but its plan and its equalizers.
func (c *designCase) remeasure(t *testing.T, d *Design) *Design {
	net, _, err := c.conditions.Apply(plantest.Compile(t, d.Net.Plan))
	if err != nil {
		t.Fatal(err)
	}
	measured, err := new(stopping).measure(t.Context(), c.problem(), net, d.Nodes)
	if err != nil {
		t.Fatal(err)
	}
	return measured
}

func TestADesignHoldsUnderItsConditionsAndNeverFallsBehindTheGivenRoutes(t *testing.T) {
	gained, refused := 0, 0
	for seed := range uint64(200) {
		c := drawCase(t, seed)
		opt, _ := c.problem().placing(c.given)
		given, givenErr := placement.Solve(t.Context(), c.given, opt)

		answer, err := Search(t.Context(), c.Options)
		if err != nil {
			if givenErr == nil || fault.AsTooLow(err) == nil || fault.AsTooLow(err).Enough > fault.AsTooLow(givenErr).Enough {
				t.Fatalf("seed %d: refused with %q, and the given routes with %v", seed, err, givenErr)
			}
			refused++
			continue
		}

		if again := c.remeasure(t, &answer.Design); again.MaxLAR != answer.MaxLAR || again.Cost != answer.Cost || !c.meets(again) {
			t.Fatalf("seed %d: the design says maxLAR %d at cost %v, and its plan has %d at %v", seed, answer.MaxLAR, answer.Cost, again.MaxLAR, again.Cost)
		}
		if givenErr != nil {
			continue
		}
		behind := cmp.Compare(answer.MaxLAR, given.MaxLAR)
		if c.Target > 0 {
			behind = cmp.Compare(answer.Cost, given.Cost)
		}
		if behind > 0 {
			t.Fatalf("seed %d: maxLAR %d at cost %v, and the given routes have %d at %v", seed, answer.MaxLAR, answer.Cost, given.MaxLAR, given.Cost)
		}
		gained -= behind
	}
	if gained < 10 || refused == 0 {
		t.Errorf("the cases test too little: %d designs gain, and %d are refused", gained, refused)
	}
}

func TestInterimDesignsHoldAndListeningChangesNoAnswer(t *testing.T) {
	heard := 0
	for seed := range uint64(60) {
		quiet, quietErr := Search(t.Context(), drawCase(t, seed).Options)
		c := drawCase(t, seed)
		c.Report = func(_ string, _ int, better *Answer) {
			if better == nil {
				return
			}
			heard++
			if again := c.remeasure(t, &better.Design); again.MaxLAR > better.MaxLAR || !c.meets(again) {
				t.Errorf("seed %d: an interim design says maxLAR %d, and its plan has %d", seed, better.MaxLAR, again.MaxLAR)
			}
		}

		answer, err := Search(t.Context(), c.Options)
		if (err == nil) != (quietErr == nil) || err == nil && (!slices.Equal(answer.Nodes, quiet.Nodes) || !reflect.DeepEqual(answer.Net.Plan, quiet.Net.Plan)) {
			t.Errorf("seed %d: listening changed the answer (%v, %v)", seed, err, quietErr)
		}
	}
	if heard < 30 {
		t.Errorf("only %d interim designs were heard", heard)
	}
}

func TestTheBetterDesign(t *testing.T) {
	net := plantest.Compile(t, plantest.FromRoutes("A B C"))
	design := func(maxLAR int, cost float64, nodes int, unfitted bool) *Design {
		return &Design{Lit: replan.Lit{Net: net, Unfitted: unfitted}, Result: placement.Result{MaxLAR: maxLAR, Cost: cost, Nodes: make([]int32, nodes)}}
	}
	for name, c := range map[string]struct {
		goal          Goal
		winner, loser *Design
	}{
		"for a target, the cheaper":         {Goal{Target: 5}, design(5, 1, 1, false), design(3, 2, 1, false)},
		"one that meets the target":         {Goal{Target: 5}, design(5, 9, 1, false), design(6, 1, 1, false)},
		"for a budget, the lower maxLAR":    {Goal{Budget: new(2.0)}, design(3, 2, 1, false), design(4, 1, 1, false)},
		"for a count, the fewer equalizers": {Goal{Count: new(2)}, design(3, 9, 1, false), design(3, 2, 2, false)},
		"one that fits the wavelengths":     {Goal{Target: 5}, design(5, 9, 1, false), design(5, 1, 1, true)},
	} {
		p := &problem{Goal: c.goal}
		if p.better(c.winner, c.loser) != c.winner || p.better(p.better(nil, c.loser), c.winner) != c.winner {
			t.Errorf("%s does not win", name)
		}
	}
}

func TestABoundIsNotClaimedForAHigherTarget(t *testing.T) {
	// One equalizer is the least for a maxLAR of 2, and the search's default target may turn out to be 3.
	net := plantest.Compile(t, plantest.FromRoutes("A B C", "A B", "B C"))
	placed, err := placement.Solve(t.Context(), net, placement.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for target, bound := range map[int]float64{0: 1, 2: 1, 3: 0} {
		e := &evaluator{problem: problem{Goal: Goal{Target: target}}, stopping: &stopping{}}
		answer := e.answer(t.Context(), &Design{Lit: replan.Lit{Net: net}, Result: placed}, false)
		if answer.LowerBound != bound || answer.Optimal != (bound == 1) {
			t.Errorf("target %d: the bound is %v, and optimal is %v", target, answer.LowerBound, answer.Optimal)
		}
	}
}

func TestAStoppedDesignDoesNotFallBehindTheGivenRoutes(t *testing.T) {
	for seed := range uint64(300) {
		c := drawCase(t, seed)
		c.AttackAware = false
		opt, _ := c.problem().placing(c.given)
		given, err := placement.Solve(t.Context(), c.given, opt)
		if err != nil {
			continue
		}

		ctx, stop := context.WithCancel(t.Context())
		c.RunParts = func(ctx context.Context, start Start, listen PartListener) (bool, error) {
			defer stop()
			return c.runOnePart(ctx, start, listen)
		}
		answer, err := Search(ctx, c.Options)
		stop()
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if c.Target > 0 && answer.Cost > given.Cost || c.Target == 0 && answer.MaxLAR > given.MaxLAR {
			t.Errorf("seed %d: maxLAR %d at cost %v, and the given routes have %d at %v", seed, answer.MaxLAR, answer.Cost, given.MaxLAR, given.Cost)
		}
	}
}

func TestADesignLosesTheLightpathsThatAStressTestDoes(t *testing.T) {
	lost := 0
	for seed := range uint64(100) {
		c := drawCase(t, seed)
		if c.conditions.Available == 0 {
			continue
		}
		c.AttackAware = true
		measured, err := new(stopping).measure(t.Context(), c.problem(), c.given, nil)
		if err != nil {
			t.Fatal(err)
		}

		opt, _ := c.problem().placing(c.given)
		restorer := reroute.NewRestorer(c.given, c.given.EquippedAt(nil), opt.AttackAware)
		if _, err := scenario.RestoreAll(t.Context(), c.given, restorer, opt.Scenarios, func(int) {}); err != nil {
			t.Fatal(err)
		}
		for i, cut := range opt.Scenarios {
			want, _ := cut.Lost(c.given)
			lost += len(want)
			if got, _ := measured.Scenarios[i].Lost(c.given); !slices.Equal(got, want) {
				t.Errorf("seed %d, %s: the design loses %v, and the whole restoration %v", seed, cut.Name, got, want)
			}
		}
	}
	if lost == 0 {
		t.Error("no cut loses a lightpath")
	}
}
