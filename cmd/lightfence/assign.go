package main

import (
	"cmp"
	"context"
	"fmt"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

type assignCommand struct {
	Method      solver.AssignMethod `enum:"fewest,first-fit,attack-aware" default:"fewest" placeholder:"METHOD" help:"fewest (the default), first-fit or attack-aware (a search for a low in-band radius)."`
	Wavelengths int                 `min:"1" placeholder:"N" help:"Use at most N wavelengths (default: 80 for attack-aware, else any number)."`
	Curve       bool                `help:"Also list the in-band radius that spare wavelengths buy."`
	Effort      float64             `above:"0" max:"1000000" placeholder:"X" help:"Scales the moves of a search (default 1)."`
	planFlags
	pathFlags
}

func (*assignCommand) Help() string {
	return `Gives each lightpath a wavelength, numbered from 0, so that no two on a fibre have the same. The routes stay. The in-band radius is the most lightpaths that one signal hits in the switches, with the plan's equalizers in place.

Examples:

	lightfence assign --example nobel-eu -o assigned.json
	lightfence assign plan.json --method attack-aware --wavelengths 48`
}

type assignReport struct {
	*solver.Assignment
	Equalizers []string `json:"equalizers"`
	caveats
}

func (c *assignCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Assign, 0)
	req.Wavelengths = c.Wavelengths
	req.Assigning = solver.AssignOptions{Method: c.Method, Effort: c.Effort, Curve: c.Curve}
	req.Routing = c.routing()
	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}

	report := assignReport{res.Assignment, list(res.Plan.Equalizers), caveatsOf(con, res)}
	return c.deliver(ctx, con, res.Plan, report, func() {
		con.printSentences(report.sentences()...)
		con.printFields(planField(res.Plan), field{"Method", string(report.Method)},
			field{"Wavelengths", strconv.Itoa(report.Wavelengths)},
			field{"Congestion", strconv.Itoa(report.LowerBound)},
			field{"In-band radius", strconv.Itoa(report.InBandRadius)},
			field{"Equalizers", cmp.Or(namesOf(res.Plan).join(res.Plan.Equalizers, ", "), "none")})
		printSpareCurve(con, report.Curve)
	})
}

func (r *assignReport) sentences() []string {
	count := spell.Count(r.Wavelengths, "wavelength")
	taken := "The lightpaths take " + count + "."
	hits := fmt.Sprintf("In the switches, the worst attack hits %s.", spell.Count(r.InBandRadius, "lightpath"))
	aware := r.Method == solver.AttackAwareAssignment
	switch {
	case aware && r.InBandRadius == r.InBandLowerBound:
		return []string{taken, hits, fmt.Sprintf("That is the proven minimum within %d wavelengths, for these routes and equalizers.", r.Available)}
	case aware:
		return []string{taken, hits, fmt.Sprintf("That is the lowest found within %d wavelengths; none is below %d.", r.Available, r.InBandLowerBound)}
	case r.Optimal:
		return []string{taken, "That is the proven minimum for these routes: a fibre carries as many lightpaths.", hits}
	}
	return []string{taken, fmt.Sprintf("Fewer may do, but none below the congestion of %d.", r.LowerBound), hits}
}

func printSpareCurve(con *console, curve []solver.SparePoint) {
	if len(curve) == 0 {
		return
	}
	rows := [][]string{{"Wavelengths", "In-band radius", "Lower bound"}}
	for _, point := range curve {
		rows = append(rows, []string{strconv.Itoa(point.Wavelengths), strconv.Itoa(point.InBandRadius), strconv.Itoa(point.InBandLowerBound)})
	}
	con.println("")
	con.printTable("rrr", rows)
}
