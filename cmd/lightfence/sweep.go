package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

type sweepCommand struct {
	CSV string `placeholder:"FILE" help:"Write the points as CSV. With -, print that in place of the answer."`
	methodFlags
	planFlags
	pathFlags
}

func (*sweepCommand) Help() string {
	return `Traces the trade-off between cost and maxLAR, from cost 0 down to the floor.

The exact method proves each point, or stops after 60 s unless --time-limit says otherwise. Ctrl-C prints the best curve so far.

Example:

	lightfence sweep --example nobel-eu --csv curve.csv`
}

type sweepReport struct {
	Method solver.Method  `json:"method"`
	Points []solver.Point `json:"points"`
	caveats
}

func (c *sweepCommand) Run(ctx context.Context, con *console) error {
	switch {
	case isCSV(c.Output):
		return usageError{fmt.Errorf("-o writes the plan; for the points, use --csv %s", shellWord(c.Output))}
	case c.CSV != "" && c.CSV == c.Output:
		return usageError{errors.New("--csv and -o have the same destination; give each its own")}
	}
	if err := checkDestination(con, c.CSV); err != nil {
		return err
	}
	req := c.request(solver.Sweep, c.defaultTimeLimit())
	req.Routing = c.routing()
	c.apply(con, &req)
	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}
	for i := range res.Points {
		res.Points[i].Equalizers = list(res.Points[i].Equalizers)
	}
	if c.CSV != "" {
		err = export(ctx, con, solver.Request{Plan: res.Plan, Format: solver.SweepCSV, Points: res.Points}, c.CSV)
	}
	report := sweepReport{Method: c.Method, Points: res.Points, caveats: caveatsOf(con, res)}
	return errors.Join(err, c.deliver(ctx, con, res.Plan, report, func() {
		if c.CSV != standardStream {
			printSweep(con, res, c.Method)
		}
	}))
}

func printSweep(con *console, res *solver.Response, method solver.Method) {
	names := namesOf(res.Plan)
	rows := [][]string{{"Cost", "maxLAR", "Proven", "Equalizers"}}
	proven := 0
	for _, point := range res.Points {
		rows = append(rows, []string{number(point.Cost), strconv.Itoa(point.MaxLAR), spell.YesNo(point.Optimal), names.join(point.Equalizers, ", ")})
		if point.Optimal {
			proven++
		}
	}
	con.printFields(planField(res.Plan), field{"Method", string(method)},
		field{"Points", fmt.Sprintf("%d, of which %d proven", len(res.Points), proven)})
	con.println("")
	con.printTable("rrll", rows)
}
