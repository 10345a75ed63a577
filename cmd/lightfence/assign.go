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
	Method      solver.AssignMethod `enum:"fewest,first-fit,attack-aware" default:"fewest" placeholder:"METHOD" help:"fewest (the default), first-fit or attack-aware (a search for a low in-band radius, or with --jam-db for a low maxLAR)."`
	Wavelengths int                 `min:"1" placeholder:"N" help:"Use at most N wavelengths (default: 80 for attack-aware, else any number)."`
	Curve       bool                `help:"Also list the in-band radius, or with --jam-db the maxLAR, that spare wavelengths buy."`
	Effort      float64             `above:"0" max:"1000000" placeholder:"X" help:"Scales the moves of a search (default 1)."`
	modelFlags
	planFlags
	pathFlags
}

func (*assignCommand) Help() string {
	return `Gives each lightpath a wavelength, numbered from 0, so that no two on a fibre have the same. The routes stay. The in-band radius is the most lightpaths that one signal hits in the switches, with the plan's equalizers in place. With --jam-db, distance in the spectrum protects a lightpath, and attack-aware lowers the maxLAR at that power.
Examples:

	lightfence assign --example nobel-eu -o assigned.json
	lightfence assign plan.json --method attack-aware --wavelengths 48
	lightfence assign --example nobel-eu --method attack-aware --jam-db 10`
}

type assignReport struct {
	*solver.Assignment
	Equalizers []string `json:"equalizers"`
	qualityReport
	caveats
}

func (c *assignCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Assign, 0)
	req.Wavelengths = c.Wavelengths
	req.Assigning = solver.AssignOptions{Method: c.Method, Effort: c.Effort, Curve: c.Curve}
	req.Routing = c.routing()
	c.chooseModel(&req)
	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}

	report := assignReport{res.Assignment, list(res.Plan.Equalizers), qualityReport{res.Quality}, caveatsOf(con, res)}
	return c.deliver(ctx, con, res.Plan, report, func() {
		con.printSentences(report.sentences()...)
		var counted, maxLAR field
		if model := req.AttackModel(); model.Power.On() {
			counted, maxLAR = modelField(model), field{"maxLAR", strconv.Itoa(report.MaxLAR)}
		}
		con.printFields(planField(res.Plan), counted, field{"Method", string(report.Method)},
			field{"Wavelengths", strconv.Itoa(report.Wavelengths)},
			field{"Congestion", strconv.Itoa(report.LowerBound)},
			field{"In-band radius", strconv.Itoa(report.InBandRadius)}, maxLAR,
			field{"Equalizers", cmp.Or(namesOf(res.Plan).join(res.Plan.Equalizers, ", "), "none")})
		report.print(con)
		printSpareCurve(con, report.Curve)
	})
}

func (r *assignReport) sentences() []string {
	count := spell.Count(r.Wavelengths, "wavelength")
	taken := "The lightpaths take " + count + "."
	hits := fmt.Sprintf("In the switches, the worst attack hits %s.", spell.Count(r.InBandRadius, "lightpath"))
	if r.MaxLAR > 0 {
		hits = r.worstAttack()
	}
	aware := r.Method == solver.AttackAwareAssignment
	switch {
	case aware && r.MaxLAR == 1:
		return []string{taken, hits}
	case aware && r.MaxLAR > 1:
		return []string{taken, hits, fmt.Sprintf("That is the lowest found within %d wavelengths, for these routes and equalizers; it is not proven.", r.Available)}
	case aware && r.InBandRadius == r.InBandLowerBound:
		return []string{taken, hits, fmt.Sprintf("That is the proven minimum within %d wavelengths, for these routes and equalizers.", r.Available)}
	case aware:
		return []string{taken, hits, fmt.Sprintf("That is the lowest found within %d wavelengths; none is below %d.", r.Available, r.InBandLowerBound)}
	case r.Optimal:
		return []string{taken, "That is the proven minimum for these routes: a fibre carries as many lightpaths.", hits}
	}
	return []string{taken, fmt.Sprintf("Fewer may do, but none below the congestion of %d.", r.LowerBound), hits}
}

func (r *assignReport) worstAttack() string {
	hits := "The worst attack hits " + spell.Count(r.MaxLAR, "lightpath")
	if r.MaxLARBefore == 0 || r.MaxLARBefore == r.MaxLAR {
		return hits + "."
	}
	return fmt.Sprintf("%s, against %d before.", hits, r.MaxLARBefore)
}

func printSpareCurve(con *console, curve []solver.SparePoint) {
	if len(curve) == 0 {
		return
	}
	align, rows := "rrr", [][]string{{"Wavelengths", "In-band radius", "Lower bound"}}
	if curve[0].MaxLAR > 0 {
		align, rows = "rr", [][]string{{"Wavelengths", "maxLAR"}}
	}
	for _, point := range curve {
		row := []string{strconv.Itoa(point.Wavelengths), strconv.Itoa(cmp.Or(point.MaxLAR, point.InBandRadius)), strconv.Itoa(point.InBandLowerBound)}
		rows = append(rows, row[:len(align)])
	}
	con.println("")
	con.printTable(align, rows)
}
