package wording

import (
	"testing"

	"github.com/lightfence/lightfence/solver"
)

// claim is a proven one for the floor of 33 in a network of 28 nodes, after change.
func claim(change func(*Claim)) Claim {
	c := Claim{Claim: solver.Claim{
		Goal: solver.TargetGoal, Target: 33, AtFloor: true, Proven: true, Cost: 8, LowerBound: 8,
		Conditions: solver.Conditions{Routes: solver.GivenRoutes, Sites: solver.Sites{Nodes: 28}},
	}}
	change(&c)
	return c
}

func holdCuts(c *Claim) {
	c.Target = 64
	c.Scenarios = &solver.HeldScenarios{Cuts: true, Restoration: solver.ShortestRestoration, Seed: 1, NormalTarget: 33}
}

func TestHeadline(t *testing.T) {
	usual := Figures{Equipped: 8, Cost: 8, Before: 72, MaxLAR: 33, Worst: 64}
	const lowers = "Equalizers at 8 of 28 nodes lower the worst attack from 72 lightpaths to 33 on "
	const holds = lowers + "these routes, and hold it to 64 after any single cut "
	for _, test := range []struct {
		change  func(*Claim)
		figures Figures
		want    string
	}{
		{func(*Claim) {}, usual, lowers + "these routes. Proven minimum. Fewer cannot do this."},
		{holdCuts, usual, holds + "(shortest restoration). " +
			"Proven minimum. Fewer cannot hold it to 64 after any single cut and to 33 in normal operation."},
		{func(c *Claim) {
			holdCuts(c)
			c.Goal, c.Budget, c.Currency = solver.BudgetGoal, new(2e5), "€"
			c.Scenarios.Restoration, c.Scenarios.Wavelengths = solver.AttackAwareRestoration, 40
		}, usual, holds + "(the attack-aware restoration routes found, 40 wavelengths). " +
			"Proven the best for a budget of €200,000, with at most 33 in normal operation, on the restoration routes found. " +
			"No such placement has a worst case below 64. Other restoration routes may do better."},
		{func(c *Claim) { c.Routes, c.AtFloor = solver.FoundRoutes, false }, usual, lowers + "the routes found. " +
			"Proven minimum for the routes found. Fewer cannot hold it to 33. The design as a whole is not proven: other routes may do better."},
		{func(c *Claim) { c.Proven, c.LowerBound, c.Model.InBand = false, 6.5, true }, usual,
			lowers + "these routes, counting in-band crosstalk on these wavelengths. Not proven minimal. It takes at least 7 equalizers to hold it to 33."},
		{func(c *Claim) {
			c.Goal, c.Count = solver.CountGoal, new(1)
			c.Sites = solver.Sites{Nodes: 4, Installed: 1, Forbidden: 1, Priced: true}
		}, Figures{Equipped: 1, Cost: 2.5, Before: 1, MaxLAR: 1},
			"An equalizer at 1 of 4 nodes, at a cost of 2.5, beside 1 installed and with 1 site forbidden, leaves the worst attack at 1 lightpath on these routes. " +
				"Proven the best for at most 1 new equalizer."},
		{func(c *Claim) { c.Cost = 0 }, Figures{Before: 1, MaxLAR: 1},
			"With no equalizer, the worst attack hits 1 lightpath on these routes. Proven minimum. No equalizer can lower it."},
	} {
		if got := claim(test.change).Headline(test.figures); got != test.want {
			t.Errorf("got  %s\nwant %s", got, test.want)
		}
	}
}

func TestCurve(t *testing.T) {
	c := claim(holdCuts)
	c.Goal, c.Proven, c.Points, c.ProvenPoints = solver.CurveGoal, false, 5, 3
	c.Scenarios.Draws, c.Scenarios.Routing.MaxKm = 2, 1500
	want := "On these routes, at worst after any single cut and in 2 draws of other traffic (shortest restoration, a reach of 1,500 km), " +
		"with at most 33 in normal operation. 3 of 5 points are proven. The curve may lack points."
	if got := c.Footnote() + " " + c.Verdict(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestBest(t *testing.T) {
	c := claim(holdCuts)
	want := "For a target of 64 after any single cut, with at most 33 in normal operation, the proven minimum is 8 equalizers."
	if got := c.Best(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if c.Proven = false; c.Best() != "" {
		t.Errorf("without a proof it says %q", c.Best())
	}
}

func TestBestForABudgetSaysWhatItSpends(t *testing.T) {
	c := claim(func(c *Claim) { c.Goal, c.Budget = solver.BudgetGoal, new(10.0) })
	if got, want := c.Best(), "For a budget of 10, the proven best is a maxLAR of 33, with 8 equalizers."; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestDrawsNameWhatShapesThem(t *testing.T) {
	c := claim(func(c *Claim) {
		c.Scenarios = &solver.HeldScenarios{Draws: 5, Seed: 7, Routing: solver.RoutingOptions{ByKm: true}}
	})
	if got, want := c.Footnote(), "On these routes, at worst in 5 draws of other traffic (seed 7, demands routed by km)."; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
