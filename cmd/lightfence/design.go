package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type designCommand struct {
	goalFlags
	proofFlags
	scenarioFlags
	freshFlags
	RestorationRoutes string `group:"scenarios" placeholder:"FILE" help:"Write the routes that restore each cut, as CSV."`
	modelFlags
	planFlags
	reroutingFlags
	moveFlags
	capacityFlags
}

func (*designCommand) Help() string {
	return `Reroutes the lightpaths so that fewer equalizers are needed. The default target is the congestion that attack-aware routing reaches. Every design states its worst case under a cut. With scenarios, the target, the budget and the count speak of the worst maxLAR over the plan and all of them.

The placement may be proven minimal for the routes found; the design as a whole is never proven. Ctrl-C prints the best design so far.

Examples:

	lightfence design --example nobel-eu -o design.json
	lightfence design --example nobel-eu --budget 3 --max-extra-hops 1
	lightfence design --example nobel-eu --count 3 --proof design.vipr -o design.json
	lightfence design --example nobel-eu --in-band --wavelengths 40
	lightfence design --example nobel-eu --cuts --restoration attack-aware --normal-target 26 --target 48`
}

type designReport struct {
	placeReport
	Before  solver.RouteFigures `json:"before"`
	After   solver.RouteFigures `json:"after"`
	TwoStep *solver.Point       `json:"twoStep"`
	*movesReport
	qualityReport
}

func (c *designCommand) Run(ctx context.Context, con *console) error {
	req, err := c.designRequest(con)
	if err != nil {
		return err
	}
	if err := c.prepare(ctx, con, &req); err != nil {
		return err
	}

	ctx, release := interruptible(ctx) // one Ctrl-C ends the certificate too
	defer release()
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	p, placement, err := placed(ctx, con, req, res)
	if err != nil {
		return err
	}

	report := designReport{placement, res.Rerouting.Before, res.Rerouting.After, res.Rerouting.TwoStep, c.movesOf(res), qualityReport{res.Quality}}
	if report.TwoStep != nil {
		report.TwoStep.Equalizers = list(report.TwoStep.Equalizers)
	}
	report.Certificate, err = c.certify(ctx, con, req, p, res.Placement)
	release()
	if c.RestorationRoutes != "" {
		err = errors.Join(err, export(ctx, con, restorationRequest(req, p), c.RestorationRoutes))
	}
	return errors.Join(err, c.deliver(ctx, con, p, report, func() {
		if c.RestorationRoutes != standardStream {
			c.print(con, req.Scenarios, &report, res)
		}
	}))
}

func (c *designCommand) designRequest(con *console) (solver.Request, error) {
	req := c.request(solver.Design, 0)
	c.aim(&req)
	req.Routing = c.routing()
	req.Routing.MaxMoved = c.MaxMoved
	req.Wavelengths = c.Wavelengths
	c.chooseModel(&req)
	req.Scenarios.FreshDraws = c.FreshDraws
	if c.RestorationRoutes != "" && c.RestorationRoutes == c.Output {
		return req, usageError{errors.New("--restoration-routes and -o have the same destination; give each its own")}
	}
	if err := checkDestination(con, c.RestorationRoutes); err != nil {
		return req, err
	}
	if err := c.checkProof(slices.Concat(c.Files, c.Scenario, []string{c.Output, c.RestorationRoutes})); err != nil {
		return req, err
	}
	err := c.addScenarios(&c.inputFlags, &req)
	return req, err
}

// restorationRequest exports the routes that a design's figure rests on. They take no time limit, since that would change them.
func restorationRequest(design solver.Request, p *plan.Plan) solver.Request {
	req := design
	req.Plan = p
	req.Format = solver.RestorationCSV
	o := design.Scenarios
	req.Scenarios = solver.ScenarioOptions{Cuts: o.Cuts || !o.Fails(), Risks: o.Risks, NodeFailures: o.NodeFailures, Restoration: o.Restoration}
	req.TimeLimit = 0
	return req
}

func (c *designCommand) print(con *console, scenarios solver.ScenarioOptions, report *designReport, res *solver.Response) {
	con.printSentences(slices.Concat([]string{report.headline(report.Before.MaxLAR)}, report.underCuts(scenarios), report.freshDraws())...)
	con.printSentences(report.Certificate.sentences(report.Claim.Goal)...)

	p := res.Plan
	con.printFields(slices.Concat(
		[]field{planField(p), {"Scenarios", describeScenarios(scenarios, p)}},
		report.fields(p),
		[]field{report.twoStepField(), c.movedField(res)})...)
	con.println("")
	printRerouting(con, res)
	printMoves(con, res)
	report.printChoices(con, p)
}

// underCuts states the worst cut of a design that was not made for any scenario.
func (r *designReport) underCuts(o solver.ScenarioOptions) (sentences []string) {
	if r.WorstMaxLAR > 0 && !o.Any() {
		sentences = append(sentences, fmt.Sprintf("After a single cut, with %s restoration, the worst attack hits up to %d; --cuts designs for that too.",
			cmp.Or(o.Restoration, solver.ShortestRestoration), r.WorstMaxLAR))
	}
	if r.WorstMaxLAR > 0 && o.Restoration == solver.AttackAwareRestoration && (o.Fails() || !o.Any()) {
		sentences = append(sentences, "The figure for cuts depends on the operator using the restoration routes found, which --restoration-routes writes.")
	}
	return sentences
}

func (r *designReport) twoStepField() field {
	const label = "In two steps"
	switch point := r.TwoStep; {
	case point == nil:
		return field{}
	case point.WorstMaxLAR > 0:
		return field{label, fmt.Sprintf("a design without the scenarios, then a placement with them, gives worst maxLAR %d at cost %s", point.WorstMaxLAR, number(point.Cost))}
	default:
		return field{label, fmt.Sprintf("routing first and placing second gives maxLAR %d at cost %s", point.MaxLAR, number(point.Cost))}
	}
}
