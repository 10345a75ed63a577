package replan

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

var (
	papersModel = wavelength.Conditions{Model: network.SharedFibres{}}
	inBand      = wavelength.Conditions{Model: network.InBand{}}
)

func optionsUnder(conditions wavelength.Conditions, wavelengths int) Options {
	return Options{Routing: reroute.Settings{Limits: routing.Limits{ExtraHops: 2}, Seed: 1, Effort: 0.02, Capacity: wavelengths}, Conditions: conditions}
}

func begin(t *testing.T, p *plan.Plan, opt Options) *Rerouting {
	t.Helper()
	r, err := Begin(plantest.Compile(t, p), opt)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func hasWarning(warnings []string, part string) bool {
	return slices.ContainsFunc(warnings, func(warning string) bool { return strings.Contains(warning, part) })
}

func TestAttackAwareRoutesAreNeverWorseInTheModelAskedFor(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := plantest.Random(rng, 9, 14)
		plantest.SetWavelengths(rng, p)
		opt := optionsUnder(inBand, 0)
		opt.MaxMoved = new(len(p.Lightpaths)) // so that the given routes may stay, however long they are
		given := plantest.InBandMaxLAR(p, nil, true)

		check := func(_ int, lit *Lit) {
			if lit != nil && plantest.InBandMaxLAR(lit.Net.Plan, nil, true) > given {
				t.Fatalf("seed %d: the routes found are worse than the given ones, with %d", seed, given)
			}
		}
		lit, _, err := begin(t, p, opt).Route(t.Context(), reroute.AttackAware, check)
		if err != nil {
			t.Fatal(err)
		}
		check(100, lit)
	}
}

func TestRoutesThatGainOnTheFibresAndLoseInTheSwitchesAreNotTaken(t *testing.T) {
	// Either lightpath from A to B could go round by C, where two others have its wavelength.
	p := plantest.FromRoutes("A B", "A B", "C D", "E C", "C F", "G C")
	p.Links = append(p.Links, plan.Link{From: "A", To: "C"}, plan.Link{From: "C", To: "B"})
	for l, w := range []int{0, 1, 0, 0, 1, 1} {
		p.Lightpaths[l].Wavelength = &w
	}
	for hops, conditions := range map[int]wavelength.Conditions{7: papersModel, 6: inBand} {
		lit, _, err := begin(t, p, optionsUnder(conditions, 0)).Route(t.Context(), reroute.AttackAware, nil)
		if err != nil || lit.Net.Hops() != hops || hasWarning(caveat.Sentences(lit.Warnings), "keep their earlier routes") != (hops == 6) {
			t.Errorf("%T: got %+v and %v, want %d hops", conditions.Model, lit, err, hops)
		}
	}
}

// On a one-way ring of three, each lightpath meets both others. So they need three wavelengths at a congestion of two.
func oddRing() *plan.Plan { return plantest.FromRoutes("A B C", "B C A", "C A B") }

func TestRoutesThatDoNotFitAreRefusedOnlyIfWavelengthsMatter(t *testing.T) {
	r := begin(t, oddRing(), optionsUnder(papersModel, 2))
	lit, err := r.Light(plantest.Compile(t, oddRing()), false)
	if err != nil || !lit.Unfitted || lit.Net.Plan.HasWavelengths() || !hasWarning(caveat.Sentences(lit.Warnings), "get no wavelengths") {
		t.Errorf("in the paper's model, got %+v and %v", lit, err)
	}

	r = begin(t, oddRing(), optionsUnder(inBand, 2))
	_, err = r.Light(plantest.Compile(t, oddRing()), false)
	if low := fault.AsTooLow(err); low == nil || low.Option != fault.Wavelengths || low.Enough != 3 {
		t.Errorf("in-band, got %v", err)
	}
}

func TestALightpathThatStaysKeepsItsWavelength(t *testing.T) {
	p := plantest.FromRoutes("A B", "A C B", "C D")
	for l, w := range []int{5, 5, 9} {
		p.Lightpaths[l].Wavelength = &w
	}
	lit, _, err := begin(t, p, optionsUnder(papersModel, 0)).Route(t.Context(), reroute.Shortest, nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := wavelength.Of(lit.Net.Plan); !slices.Equal(got, []int32{5, 0, 9}) || !hasWarning(caveat.Sentences(lit.Warnings), "Changed the wavelength of 1 lightpath") {
		t.Errorf("got %v with %q", got, lit.Warnings)
	}
}

func TestTheReachThatARefusalNamesServesEveryLightpath(t *testing.T) {
	p := plantest.FromRoutes("A B", "B C", "C D")
	for i, km := range []float64{120, 300.5, 200} {
		p.Links[i].Km = km
	}
	opt := optionsUnder(papersModel, 0)
	opt.Routing.Limits.Km = 100
	_, err := Begin(plantest.Compile(t, p), opt)
	if err == nil || !strings.Contains(err.Error(), "raise the reach to 301 km") || fault.KindOf(err) != fault.ImpossibleKind {
		t.Fatalf("got %v", err)
	}
	opt.Routing.Limits.Km = 301
	begin(t, p, opt)
}

func TestAddedLightpathsKeepTheTargetAndTheWavelengths(t *testing.T) {
	causes := map[string]int{}
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 2))
		p := plantest.Random(rng, 8, 10)
		plantest.SetWavelengths(rng, p)
		p.DemandKind = plan.Requests
		for range 6 {
			ends := rng.Perm(len(p.Nodes))
			p.Demands = append(p.Demands, plan.Demand{From: p.Nodes[ends[0]].ID, To: p.Nodes[ends[1]].ID})
		}
		most := wavelength.Count(wavelength.Of(p)) + rng.IntN(2)
		target := plantest.InBandMaxLAR(p, nil, true) + rng.IntN(3)

		grown, err := Add(t.Context(), plantest.Compile(t, p), AddOptions{Options: optionsUnder(inBand, most), Method: reroute.AttackAware, Target: target})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		after := grown.Net.Plan
		assignment := wavelength.Of(after)
		if got := plantest.InBandMaxLAR(after, nil, true); got != grown.MaxLAR || got > target {
			t.Fatalf("seed %d: maxLAR is %d, said to be %d, for a target of %d", seed, got, grown.MaxLAR, target)
		}
		if wavelength.Count(assignment) > most || wavelength.FindClash(grown.Net, assignment) != nil || wavelength.Changes(wavelength.Of(p), assignment) > 0 {
			t.Fatalf("seed %d: the wavelengths went from %v to %v, with %d allowed", seed, wavelength.Of(p), assignment, most)
		}
		causes[""] += grown.Added
		for _, refusal := range grown.Refused {
			causes[refusal.Cause]++
		}
	}
	if causes[""] == 0 || causes[aboveTarget] == 0 || causes[noWavelength] == 0 {
		t.Errorf("the cases test too little: %v", causes)
	}
}

func TestWavelengthsThatThePlanDoesNotStateMakeWayForADemand(t *testing.T) {
	// First fit takes one wavelength from B to C and the other from C to D, which leaves none free from B to D.
	p := plantest.FromRoutes("B C", "D E", "C D E")
	p.Demands = []plan.Demand{{From: "B", To: "D"}}
	grown, err := Add(t.Context(), plantest.Compile(t, p), AddOptions{Options: optionsUnder(inBand, 2), Method: reroute.Shortest})
	if err != nil || grown.Added != 1 || wavelength.Count(wavelength.Of(grown.Net.Plan)) != 2 {
		t.Errorf("got %+v and %v", grown, err)
	}
}

func TestAddingOneByOneEndsSoonAfterAStop(t *testing.T) {
	// Each new lightpath would be the second on its fibre, which breaks the target.
	const lightpaths = 1500
	var routes []string
	for i := range lightpaths {
		routes = append(routes, fmt.Sprintf("a%d b%d", i, i))
	}
	live := plantest.Compile(t, plantest.FromRoutes(routes...))
	a := &adding{AddOptions: AddOptions{Options: optionsUnder(inBand, 0), Target: 1}, equipped: live.EquippedAt(nil)}
	if err := a.lightLive(live); err != nil {
		t.Fatal(err)
	}

	ctx, stop := context.WithCancel(t.Context())
	stop()
	net, causes := a.light(ctx, live.Routes, false)
	if len(net.Routes) != lightpaths || causes[0] != aboveTarget || causes[lightpaths-1] != noTime {
		t.Errorf("got %d lightpaths, and the causes %q to %q", len(net.Routes), causes[0], causes[lightpaths-1])
	}
}
