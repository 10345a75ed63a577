package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type placeCommand struct {
	goalFlags
	methodFlags
	proofFlags
	inBandFlags
	scenarioFlags
	spareFlags
	freshFlags
	planFlags
	reroutingFlags
}

func (*placeCommand) Help() string {
	return `Finds the cheapest equalizers that bring maxLAR down to a target. The default target is the floor: the lowest that equalizers can reach. A network without lightpaths gets generated ones.

It ends with a short reason why fewer will not do: attacks that are too large, and the nodes that could stop each.

With scenarios, the target and the budget speak of the worst maxLAR over the plan and all of them.

The exact method proves its answer, or stops after 60 s unless --time-limit says otherwise. Ctrl-C prints the best answer so far.

Examples:

	lightfence place --example nobel-eu -o plan.json
	lightfence place plan.json --budget 3
	lightfence place plan.json --proof plan.vipr
	lightfence place plan.json --cuts --normal-target 40
	lightfence place plan.json --method grasp --target 50 --json`
}

type placeReport struct {
	solver.Placement
	// Unprotected is maxLAR on the same routes without the new equalizers.
	Unprotected int `json:"unprotected"`
	Floor       int `json:"floor"`
	// WhyNotFewer is missing if no time was left for it, or the plan is very large.
	WhyNotFewer *solver.Argument `json:"whyNotFewer,omitempty"`
	caveats
	Certificate *certificateReport `json:"certificate,omitempty"`
}

func (c *placeCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Place, c.defaultTimeLimit())
	req.Target = c.Target
	req.Budget = c.Budget
	req.Routing = c.routing()
	req.InBand = c.InBand
	c.addSpare(con, c.Cuts, &req)
	c.apply(con, &req)
	c.addFresh(con, c.Draws, &req)
	if err := c.addScenarios(con, &c.inputFlags, &req); err != nil {
		return err
	}
	if err := c.checkProof(slices.Concat(c.Files, c.Scenario, []string{c.Output})); err != nil {
		return err
	}
	if err := c.prepare(ctx, con, &req); err != nil {
		return err
	}

	ctx, release := interruptible(ctx) // one Ctrl-C ends the short reason and the certificate too
	defer release()
	began := time.Now()
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	p, report, err := placed(ctx, con, res)
	if err != nil {
		return err
	}
	if !res.Stopped && c.Output != standardStream {
		report.argue(ctx, con, req, p, began)
	}

	// The answer is printed even without its certificate, so that the search is not lost.
	report.Certificate, err = c.certify(ctx, con, req, p, res.Placement)
	release()
	return errors.Join(err, c.deliver(ctx, con, p, report, func() {
		con.printSentences(slices.Concat([]string{report.effect(p), report.proof(c.Budget, scopeOf(req.Scenarios))}, report.limits(req.Scenarios))...)
		con.printSentences(report.Certificate.sentences(c.Budget)...)
		about := []field{planField(p), {"Scenarios", describeScenarios(req.Scenarios, p)}, {"Method", string(report.Method)}}
		con.printFields(append(about, report.fields(p, c.Budget)...)...)
		report.printChoices(con, p)
		report.printArgument(con, p)
	}))
}

// limits says what the placement does not promise.
func (r *placeReport) limits(o solver.ScenarioOptions) []string {
	var sentences []string
	if !o.Any() {
		sentences = append(sentences, `It holds for these routes only; "lightfence stress" shows what a cut does.`)
	}
	if o.Cuts && o.Restoration == solver.AttackAwareRestoration {
		sentences = append(sentences, "The figure depends on the operator using those routes, and others might need fewer equalizers.")
	}
	return append(sentences, r.freshDraws()...)
}

func (r *placeReport) freshDraws() []string {
	if r.Fresh == nil {
		return nil
	}
	held := fmt.Sprintf("On fresh draws it held the target in %d of %d", r.Fresh.Held, r.Fresh.Draws)
	if r.Fresh.OutOfReach > 0 {
		held += fmt.Sprintf("; in %d no placement would", r.Fresh.OutOfReach)
	}
	return []string{held + "."}
}

func (r *placeReport) printChoices(con *console, p *plan.Plan) {
	if r.Choices == nil || len(r.Choices.Nodes) == 0 {
		return
	}
	const shown = 20
	names := namesOf(p)
	rows := [][]string{{"Chosen", "Equipped", "Node"}}
	for i, choice := range r.Choices.Nodes {
		if equipped := slices.Contains(r.Equalizers, choice.Node); equipped || i < shown {
			rows = append(rows, []string{strconv.Itoa(choice.Chosen), spell.YesNo(equipped), names[choice.Node]})
		}
	}
	con.println("")
	con.printSentences(fmt.Sprintf("The nodes most often chosen, if each of %s gets a placement of its own:", spell.Count(r.Choices.Draws, "draw")))
	con.printTable("rll", rows)
}

// placed returns the plan with the response's equalizers, and their report.
func placed(ctx context.Context, con *console, res *solver.Response) (*plan.Plan, placeReport, error) {
	found := *res.Placement
	found.Equalizers, found.History = list(found.Equalizers), nil
	p := res.Plan.Clone()
	p.Equalizers = found.Equalizers
	measured, err := solver.Do(context.WithoutCancel(ctx), solver.Request{Task: solver.Evaluate, Plan: p, InBand: found.InBand}, nil)
	if err != nil {
		return nil, placeReport{}, err
	}
	return p, placeReport{Placement: found, Unprotected: measured.Evaluation.Unprotected, Floor: measured.Evaluation.Floor, caveats: caveatsOf(con, res)}, nil
}

func (r *placeReport) effect(p *plan.Plan) string {
	worst := ""
	if r.WorstMaxLAR > 0 {
		worst = fmt.Sprintf(", and in no scenario does it hit more than %d", r.WorstMaxLAR)
	}
	if len(r.Equalizers) == 0 {
		return fmt.Sprintf("With no new equalizer, the worst attack hits %s%s.", spell.Count(r.MaxLAR, "lightpath"), worst)
	}
	return fmt.Sprintf("Equipping %d of %d nodes cuts the worst attack from %d lightpaths to %d%s.",
		len(r.Equalizers), len(p.Nodes), r.Unprotected, r.MaxLAR, worst)
}

// proof says what is proven. The scope, such as " for these routes", narrows the claim.
func (r *placeReport) proof(budget *float64, scope string) string {
	if budget != nil && r.NormalTarget > 0 {
		scope += fmt.Sprintf(", with a normal target of %d", r.NormalTarget)
	}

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
	case r.Target == r.Floor && r.WorstMaxLAR == 0:
		goal.value += " (the floor)"
	}
	cost := number(r.Cost)
	if r.LowerBound > 0 && r.LowerBound < r.Cost {
		cost += " (lower bound " + number(r.LowerBound) + ")"
	}
	worst := unlessZero(r.WorstMaxLAR)
	if r.WorstScenario != nil {
		worst += " (" + r.WorstScenario.Name + ")"
	}
	return []field{
		modelField(r.InBand),
		goal,
		{"Normal target", unlessZero(r.NormalTarget)},
		{"maxLAR", strconv.Itoa(r.MaxLAR)},
		{"Worst maxLAR", worst},
		{"Congestion", strconv.Itoa(r.Congestion)},
		{"Cost", cost},
		{"Equalizers", namesOf(p).join(r.Equalizers, ", ")},
		siteField("Installed", p, plan.Installed),
		r.Certificate.field(),
	}
}

// unlessZero is the value of a field that is left out for zero.
func unlessZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
