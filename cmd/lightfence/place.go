package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type placeCommand struct {
	goalFlags
	methodFlags
	proofFlags
	modelFlags
	scenarioFlags
	spareFlags
	freshFlags
	planFlags
	reroutingFlags
}

func (*placeCommand) Help() string {
	return `Finds the cheapest equalizers that bring maxLAR down to a target. The default target is the floor: the lowest that equalizers can reach. A network without lightpaths gets generated ones.

It ends with a short reason why fewer will not do: attacks that are too large, and the nodes that could stop each.

With scenarios, the target, the budget and the count speak of the worst maxLAR over the plan and all of them.

The exact method proves its answer, or stops after 60 s unless --time-limit says otherwise. Ctrl-C prints the best answer so far.

Examples:

	lightfence place --example nobel-eu -o plan.json
	lightfence place plan.json --budget 3
	lightfence place plan.json --count 5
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
	Claim       *solver.Claim    `json:"claim"`
	exposureReport
	caveats
	Certificate *certificateReport `json:"certificate,omitempty"`
}

func (c *placeCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Place, c.defaultTimeLimit())
	c.aim(&req)
	req.Routing = c.routing()
	c.chooseModel(&req)
	req.Wavelengths = c.Wavelengths
	c.apply(&req)
	req.Scenarios.FreshDraws = c.FreshDraws
	if err := c.addScenarios(&c.inputFlags, &req); err != nil {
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
	p, report, err := placed(ctx, con, req, res)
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
		con.printSentences(report.sentences()...)
		con.printSentences(report.Certificate.sentences(report.Claim.Goal)...)
		about := []field{planField(p), {"Scenarios", describeScenarios(req.Scenarios, p)}, {"Method", string(report.Method)}}
		con.printFields(append(about, report.fields(p)...)...)
		report.printChoices(con, p)
		report.printArgument(con, p)
	}))
}

// headline words the claim. Before is the maxLAR to compare with.
func (r *placeReport) headline(before int) string {
	return wording.Claim{Claim: *r.Claim}.Headline(wording.FiguresOf(&r.Placement, before))
}

func (r *placeReport) sentences() []string {
	sentences := []string{r.headline(r.Unprotected)}
	if r.Exposure != nil {
		sentence := r.sentence()
		if r.Claim.Scenarios != nil { // the headline speaks of the scenarios too, and this does not
			sentence = "In the plan as it is, " + strings.ToLower(sentence[:1]) + sentence[1:]
		}
		sentences = append(sentences, sentence)
	}
	if len(r.Exposed) > len(r.Exposure.Unavoidable()) {
		sentences = append(sentences, "--keep-protection protects all that equalizers can.")
	}
	if r.Claim.Scenarios == nil {
		sentences = append(sentences, `"lightfence stress" shows what a cut does.`)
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
func placed(ctx context.Context, con *console, req solver.Request, res *solver.Response) (*plan.Plan, placeReport, error) {
	found := *res.Placement
	found.Equalizers, found.History = list(found.Equalizers), nil
	p := res.Plan.Clone()
	p.Equalizers = found.Equalizers

	req.Task = solver.Evaluate
	req.Plan = p
	req.Scenarios = solver.ScenarioOptions{}
	req.TimeLimit = 0
	measured, err := solver.Do(context.WithoutCancel(ctx), req, nil)
	if err != nil {
		return nil, placeReport{}, err
	}
	e := measured.Evaluation
	return p, placeReport{
		Placement: found, Unprotected: e.Unprotected, Floor: e.Floor, Claim: res.Claim, exposureReport: exposureOf(measured), caveats: caveatsOf(con, res),
	}, nil
}

func (r *placeReport) fields(p *plan.Plan) []field {
	goal := field{"Target", strconv.Itoa(r.Target)}
	switch {
	case r.Claim.Goal == solver.BudgetGoal:
		goal = field{"Budget", number(*r.Claim.Budget)}
	case r.Claim.Goal == solver.CountGoal:
		goal = field{"Count", strconv.Itoa(*r.Claim.Count)}
	case r.Target == r.Floor && r.WorstMaxLAR == 0:
		goal.value += " (the floor)"
	}
	cost := number(r.Cost)
	if r.LowerBound > 0 && r.LowerBound < r.Cost && r.Claim.Goal != solver.CountGoal {
		cost += " (lower bound " + number(r.LowerBound) + ")"
	}
	worst := unlessZero(r.WorstMaxLAR)
	if r.WorstScenario != nil {
		worst += " (" + r.WorstScenario.Name + ")"
	}
	return []field{
		modelField(r.Claim.Model),
		goal,
		{"Normal target", unlessZero(r.NormalTarget)},
		{"maxLAR", strconv.Itoa(r.MaxLAR)},
		{"Worst maxLAR", worst},
		{"Congestion", strconv.Itoa(r.Congestion)},
		{"Cost", cost},
		{"Equalizers", namesOf(p).join(r.Equalizers, ", ")},
		siteField("Installed", p, plan.Installed),
		r.exposedField(),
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
