package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type placeCommand struct {
	goalFlags
	methodFlags
	planFlags
	pathFlags
}

func (*placeCommand) Help() string {
	return `Finds the cheapest equalizers that bring maxLAR down to a target. The default target is the floor: the lowest that equalizers can reach. A network without lightpaths gets generated ones.

The exact method proves its answer, or stops after 60 s unless --time-limit says otherwise. Ctrl-C prints the best answer so far.

Examples:

	lightfence place --example nobel-eu -o plan.json
	lightfence place plan.json --budget 3
	lightfence place plan.json --method grasp --target 50 --json`
}

type placeReport struct {
	solver.Placement
	// Unprotected is maxLAR on the same routes without the new equalizers.
	Unprotected int `json:"unprotected"`
	Floor       int `json:"floor"`
	caveats
}

func (c *placeCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Place, c.defaultTimeLimit())
	req.Target, req.Budget, req.Routing = c.Target, c.Budget, c.routing()
	c.apply(con, &req)
	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}
	p, report, err := placed(ctx, con, res)
	if err != nil {
		return err
	}
	return c.deliver(ctx, con, p, report, func() {
		con.printSentences(report.effect(p), report.proof(c.Budget, ""))
		con.printFields(append([]field{planField(p), {"Method", string(report.Method)}}, report.fields(p, c.Budget)...)...)
	})
}

// placed returns the plan with the response's equalizers, and their report.
func placed(ctx context.Context, con *console, res *solver.Response) (*plan.Plan, placeReport, error) {
	found := *res.Placement
	found.Equalizers, found.History = list(found.Equalizers), nil
	p := res.Plan.Clone()
	p.Equalizers = found.Equalizers
	measured, err := solver.Do(context.WithoutCancel(ctx), solver.Request{Task: solver.Evaluate, Plan: p}, nil)
	if err != nil {
		return nil, placeReport{}, err
	}
	return p, placeReport{found, measured.Evaluation.Unprotected, measured.Evaluation.Floor, caveatsOf(con, res)}, nil
}

func (r *placeReport) effect(p *plan.Plan) string {
	if len(r.Equalizers) == 0 {
		return fmt.Sprintf("With no new equalizer, the worst attack hits %s.", spell.Count(r.MaxLAR, "lightpath"))
	}
	return fmt.Sprintf("Equipping %d of %d nodes cuts the worst attack from %d lightpaths to %d.",
		len(r.Equalizers), len(p.Nodes), r.Unprotected, r.MaxLAR)
}

// proof says what is proven. The scope, such as " for these routes", narrows the claim.
func (r *placeReport) proof(budget *float64, scope string) string {
	switch {
	case r.Optimal && budget != nil:
		return "Proven the best that the budget buys" + scope + "."
	case r.Optimal:
		return "Proven minimum" + scope + "."
	case budget != nil:
		return "Not proven the best that the budget buys" + scope + "."
	case r.LowerBound > 0:
		return fmt.Sprintf("Not proven minimal%s: the least cost is between %s and %s.", scope, number(r.LowerBound), number(r.Cost))
	}
	return "Not proven minimal" + scope + "."
}

func (r *placeReport) fields(p *plan.Plan, budget *float64) []field {
	goal := field{"Target", strconv.Itoa(r.Target)}
	switch {
	case budget != nil:
		goal = field{"Budget", number(*budget)}
	case r.Target == r.Floor:
		goal.value += " (the floor)"
	}
	cost := number(r.Cost)
	if r.LowerBound > 0 && r.LowerBound < r.Cost {
		cost += " (lower bound " + number(r.LowerBound) + ")"
	}
	return []field{
		goal,
		{"maxLAR", strconv.Itoa(r.MaxLAR)},
		{"Congestion", strconv.Itoa(r.Congestion)},
		{"Cost", cost},
		{"Equalizers", namesOf(p).join(r.Equalizers, ", ")},
		siteField("Installed", p, plan.Installed),
	}
}
