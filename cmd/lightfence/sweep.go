package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

type sweepCommand struct {
	CSV string `placeholder:"FILE" help:"Write the points as CSV. With -, print that in place of the answer."`
	methodFlags
	modelFlags
	scenarioFlags
	spareFlags
	planFlags
	reroutingFlags
}

func (*sweepCommand) Help() string {
	return `Traces the trade-off between cost and maxLAR, from cost 0 down to the floor. With scenarios the curve is that of the worst maxLAR.

The exact method proves each point, or stops after 60 s unless --time-limit says otherwise. Ctrl-C prints the best curve so far.

Examples:

	lightfence sweep --example nobel-eu --csv curve.csv
	lightfence sweep --example nobel-eu --cuts`
}

type sweepReport struct {
	Method solver.Method  `json:"method"`
	Points []solver.Point `json:"points"`
	solver.AttackModel
	Claim *solver.Claim `json:"claim"`
	caveats
}

func (c *sweepCommand) Run(ctx context.Context, con *console) error {
	if err := checkTableDestination(con, c.CSV, c.Output); err != nil {
		return err
	}
	req := c.request(solver.Sweep, c.defaultTimeLimit())
	req.Routing = c.routing()
	c.chooseModel(&req)
	req.Wavelengths = c.Wavelengths
	c.apply(&req)
	if err := c.addScenarios(&c.inputFlags, &req); err != nil {
		return err
	}
	if err := c.prepare(ctx, con, &req); err != nil {
		return err
	}
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	for i := range res.Points {
		res.Points[i].Equalizers = list(res.Points[i].Equalizers)
	}
	if c.CSV != "" {
		err = export(ctx, con, solver.Request{Plan: res.Plan, Format: solver.SweepCSV, Points: res.Points}, c.CSV)
	}
	report := sweepReport{Method: c.Method, Points: res.Points, AttackModel: res.Claim.Model, Claim: res.Claim, caveats: caveatsOf(con, res)}
	return errors.Join(err, c.deliver(ctx, con, res.Plan, report, func() {
		if c.CSV != standardStream {
			printSweep(con, req, res)
		}
	}))
}

// checkTableDestination is for a command that has --csv beside -o.
func checkTableDestination(con *console, csv, output string) error {
	switch {
	case isCSV(output):
		return usageError{fmt.Errorf("-o writes the plan; for the table, use --csv %s", shellWord(output))}
	case csv != "" && csv == output:
		return usageError{errors.New("--csv and -o have the same destination; give each its own")}
	}
	return checkDestination(con, csv)
}

func printSweep(con *console, req solver.Request, res *solver.Response) {
	names := namesOf(res.Plan)
	rows := [][]string{{"Cost", "Worst maxLAR", "maxLAR", "Proven", "Equalizers"}}
	for _, point := range res.Points {
		rows = append(rows, []string{
			number(point.Cost), strconv.Itoa(point.WorstMaxLAR), strconv.Itoa(point.MaxLAR), spell.YesNo(point.Optimal), names.join(point.Equalizers, ", "),
		})
	}
	sides := "rrrll"
	if res.Points[0].Exposed != nil {
		sides = "r" + sides
		rows[0] = slices.Insert(rows[0], 3, "Exposed")
		for i, point := range res.Points {
			rows[i+1] = slices.Insert(rows[i+1], 3, strconv.Itoa(*point.Exposed))
		}
	}
	if !req.Scenarios.Any() {
		sides = sides[1:]
		for i := range rows {
			rows[i] = slices.Delete(rows[i], 1, 2)
		}
	}

	words := wording.Claim{Claim: *res.Claim}
	con.printSentences(words.Curve(), words.Verdict())
	con.printFields(
		planField(res.Plan),
		field{"Scenarios", describeScenarios(req.Scenarios, res.Plan)},
		modelField(res.Claim.Model),
		field{"Method", string(req.Method)},
		field{"Points", fmt.Sprintf("%d, of which %d proven", words.Points, words.ProvenPoints)},
	)
	con.println("")
	con.printTable(sides, rows)
}
