package solver_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestNothingCheaperDoesWhatAClaimSays(t *testing.T) {
	slow.Test(t)
	proven := map[string]int{}
	for seed := range uint64(300) {
		req := randomClaimRequest(rand.New(rand.NewPCG(seed, 19)))
		var interim *solver.Response
		res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
			if news.Best != nil && news.Best.Claim == nil {
				t.Errorf("seed %d: an interim answer has no claim", seed)
			} else if news.Best != nil && interim == nil {
				interim = news.Best
			}
		})
		if err != nil {
			if kind := err.(*solver.Error).Kind; kind == solver.InternalFault { //nolint:errorlint // Do returns no other type
				t.Errorf("seed %d: %v", seed, err)
			}
			continue
		}

		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			verifyClaim(t, req, res)
			if interim != nil && !interim.Claim.SearchesRestoration() && req.Task != solver.Design {
				verifyClaim(t, req, interim)
			}
		})
		if res.Claim.Proven {
			for _, trait := range claimTraits(res.Claim) {
				proven[trait]++
			}
		}
	}

	t.Log(proven)
	for _, trait := range []string{
		"target", "budget", "count", "curve", "complete", "given", "found", "in-band", "shortest", "attack-aware", "wavelengths", "draws", "files", "normal target",
	} {
		if proven[trait] < 10 {
			t.Errorf("only %d proven claims have the trait %q", proven[trait], trait)
		}
	}
}

func claimTraits(c *solver.Claim) []string {
	traits := []string{string(c.Goal), string(c.Routes)}
	if c.Complete {
		traits = append(traits, "complete")
	}
	if c.Model.InBand {
		traits = append(traits, "in-band")
	}
	if s := c.Scenarios; s != nil {
		traits = append(traits, string(s.Restoration))
		for trait, amount := range map[string]int{"wavelengths": s.Wavelengths, "draws": s.Draws, "files": len(s.Files), "normal target": s.NormalTarget} {
			if amount > 0 {
				traits = append(traits, trait)
			}
		}
	}
	return traits
}

func randomClaimRequest(rng *rand.Rand) solver.Request {
	chance := func(percent int) bool { return rng.IntN(100) < percent }
	p := plantest.Random(rng, 8, 14)
	plantest.SetLengths(rng, p)
	plantest.SetWavelengths(rng, p)
	bare := plantest.MaxLAR(p, nil)

	req := solver.Request{Task: solver.Place, Plan: p, InBand: chance(35), Seed: new(rng.Uint64N(9)), Routing: solver.RoutingOptions{Effort: 0.01}}
	switch rng.IntN(5) {
	case 0:
		req.Task = solver.Sweep
	case 1:
		req.Budget = new(p.Nodes[0].Price() * float64(rng.IntN(3)))
	case 2:
		req.Count = new(rng.IntN(4))
	case 3:
		req.Target = max(1, bare-rng.IntN(3))
	}
	switch {
	case chance(15) && req.Task == solver.Place:
		req.Task = solver.Design
	case chance(15):
		req.Method = []solver.Method{solver.Greedy, solver.GRASP}[rng.IntN(2)]
	}

	if req.Scenarios.Cuts = chance(55); req.Scenarios.Cuts && chance(30) {
		req.Scenarios.Restoration = solver.AttackAwareRestoration
	}
	if req.Scenarios.Cuts && chance(35) {
		req.Wavelengths = 3 + len(p.Lightpaths) - rng.IntN(6)
	}
	if chance(30) {
		req.Routing.MaxExtraHops = new(rng.IntN(2))
	}
	if chance(20) {
		req.Routing.MaxKm = 250
	}
	if chance(20) {
		req.Scenarios.Draws, req.Scenarios.FreshDraws = 1+rng.IntN(2), new(0)
		req.Traffic.Transceivers = 1 + rng.IntN(3)
		req.Routing.Method = []solver.RoutingMethod{solver.Shortest, solver.KShortest}[rng.IntN(2)]
	}
	if chance(20) {
		other := &plan.Plan{Name: "other"}
		for range 10 {
			other.Lightpaths = append(other.Lightpaths, plan.Lightpath{Route: p.Lightpaths[rng.IntN(len(p.Lightpaths))].Route})
		}
		req.Scenarios.Plans = []*plan.Plan{other}
	}
	if req.Scenarios.Any() && chance(40) {
		req.NormalTarget = max(1, bare-rng.IntN(4))
	}
	return req
}

// verifyClaim takes from the request only what a claim refers to: the plan and the scenarios' files.
func verifyClaim(t *testing.T, req solver.Request, res *solver.Response) {
	var c solver.Claim
	text, err := json.Marshal(res.Claim)
	if err != nil || json.Unmarshal(text, &c) != nil {
		t.Fatalf("the claim does not survive JSON: %s, %v", text, err)
	}
	p := req.Plan
	if res.Plan != nil {
		p = res.Plan
	}
	defer func() {
		if t.Failed() {
			t.Logf("the claim is %s, of %+v %+v", text, res.Placement, res.Points)
		}
	}()

	if c.Goal != solver.CurveGoal {
		askClaim(t, &c, p, req.Scenarios.Plans, res.Placement.Equalizers).verifyPlacement(res.Placement.Equalizers)
		return
	}
	for i, point := range res.Points {
		q := askClaim(t, &c, p, req.Scenarios.Plans, point.Equalizers)
		own := q.try(point.Equalizers)
		if own.worst != max(point.MaxLAR, point.WorstMaxLAR) || !own.allowed {
			t.Errorf("the point %+v measures %+v", point, own)
		}
		if point.Optimal {
			q.verifyBudget(own, own.cost)
		}
		if c.Complete {
			q.none("fills a gap in the curve", func(o claimOutcome) bool {
				last := i == len(res.Points)-1
				return o.worst < own.worst && (last || cheaper(o.cost, res.Points[i+1].Cost)) || i == 0 && cheaper(o.cost, own.cost)
			})
		}
	}
}

// claimQuestion is what a claim asks, with the outcome of every placement.
type claimQuestion struct {
	*solver.Claim
	t *testing.T
	// traffic is the plan, and then its scenarios.
	traffic  []*plan.Plan
	outcomes []claimOutcome
}

type claimOutcome struct {
	equalizers []string
	cost       float64
	worst      int
	// allowed is false if it misses the normal target.
	allowed bool
}

// askClaim needs the answer's equalizers for the routes of attack-aware restoration.
func askClaim(t *testing.T, c *solver.Claim, p *plan.Plan, files []*plan.Plan, equalizers []string) *claimQuestion {
	p = p.Clone()
	p.Equalizers = equalizers
	q := &claimQuestion{Claim: c, t: t, traffic: append([]*plan.Plan{p}, claimedScenarios(t, c, p, files)...)}

	placements := [][]string{nil}
	for _, node := range p.Nodes {
		if node.Site == "" {
			for _, others := range slices.Clone(placements) {
				placements = append(placements, append(slices.Clip(others), node.ID))
			}
		}
	}
	for _, placement := range placements {
		q.outcomes = append(q.outcomes, q.try(placement))
	}
	if free := c.Sites.Nodes - c.Sites.Installed - c.Sites.Forbidden; len(placements) != 1<<free {
		t.Errorf("the claim has %d free sites, and the plan %d placements", free, len(placements))
	}
	return q
}

// claimedScenarios has the solver make the scenarios' plans, from a request that holds only what the claim says.
func claimedScenarios(t *testing.T, c *solver.Claim, p *plan.Plan, files []*plan.Plan) (scenarios []*plan.Plan) {
	s := c.Scenarios
	if s == nil {
		return nil
	}
	req := solver.Request{
		Task: solver.Scenario, Plan: p, InBand: c.Model.InBand, Wavelengths: s.Wavelengths, Seed: &s.Seed, Traffic: s.Traffic, Routing: s.Routing,
		Scenarios: solver.ScenarioOptions{Cuts: s.Cuts, Restoration: s.Restoration, Draws: s.Draws},
	}
	for _, file := range files {
		if slices.Contains(s.Files, file.Name) {
			req.Scenarios.Plans = append(req.Scenarios.Plans, file)
		}
	}

	count := s.Draws + len(s.Files)
	if s.Cuts {
		count += len(p.Links)
	}
	for req.ScenarioIndex = range count {
		res, err := solver.Do(t.Context(), req, nil)
		if err != nil {
			t.Fatal(err)
		}
		scenarios = append(scenarios, res.Plan)
	}
	return scenarios
}

func (q *claimQuestion) try(equalizers []string) claimOutcome {
	o := claimOutcome{equalizers: equalizers, allowed: true}
	for i, p := range q.traffic {
		maxLAR := plantest.MaxLAR(p, equalizers)
		if q.Model.InBand {
			maxLAR = plantest.InBandMaxLAR(p, equalizers, true)
		}
		o.worst = max(o.worst, maxLAR)
		if i == 0 && q.Scenarios != nil && q.Scenarios.NormalTarget > 0 {
			o.allowed = maxLAR <= q.Scenarios.NormalTarget
		}
	}

	for _, node := range q.traffic[0].Nodes {
		switch {
		case !slices.Contains(equalizers, node.ID):
		case q.Sites.Priced:
			o.cost += node.Price()
		default:
			o.cost++
		}
	}
	return o
}

func (q *claimQuestion) verifyPlacement(equalizers []string) {
	own := q.try(equalizers)
	overspent := q.Budget != nil && cheaper(*q.Budget, own.cost) || q.Count != nil && len(equalizers) > *q.Count
	if own.worst > q.Target || !own.allowed || overspent || cheaper(own.cost, q.Cost) || cheaper(q.Cost, own.cost) {
		q.t.Errorf("the answer does not do what is claimed: %+v", own)
	}
	q.none("is below the lower bound", func(o claimOutcome) bool { return o.worst <= q.Target && cheaper(o.cost, q.LowerBound) })
	if q.AtFloor {
		q.none("is below the floor", func(o claimOutcome) bool { return o.worst < q.Target })
	}

	switch {
	case !q.Proven:
	case q.Goal == solver.TargetGoal:
		q.none("is cheaper", func(o claimOutcome) bool { return o.worst <= q.Target && cheaper(o.cost, own.cost) })
	case q.Goal == solver.BudgetGoal:
		q.verifyBudget(own, *q.Budget)
	case q.Goal == solver.CountGoal:
		q.none("is lower", func(o claimOutcome) bool { return len(o.equalizers) <= *q.Count && o.worst < q.Target })
		q.none("has fewer", func(o claimOutcome) bool { return len(o.equalizers) < len(equalizers) && o.worst <= q.Target })
	}
}

func (q *claimQuestion) verifyBudget(own claimOutcome, budget float64) {
	q.none("is lower", func(o claimOutcome) bool { return o.worst < own.worst && o.cost <= budget })
	q.none("is cheaper", func(o claimOutcome) bool { return o.worst <= own.worst && cheaper(o.cost, own.cost) })
}

// none fails if a placement that keeps the normal target refutes the claim.
func (q *claimQuestion) none(fault string, refutes func(claimOutcome) bool) {
	if i := slices.IndexFunc(q.outcomes, func(o claimOutcome) bool { return o.allowed && refutes(o) }); i >= 0 {
		q.t.Errorf("%+v %s", q.outcomes[i], fault)
	}
}

// cheaper allows for the rounding of sums.
func cheaper(a, b float64) bool { return a < b-1e-12*math.Abs(b) }
