package main

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type protectCommand struct {
	Method     solver.RoutingMethod `enum:"shortest,attack-aware" default:"attack-aware" placeholder:"METHOD" help:"attack-aware (the default: the fewest exposed connections, then the lowest maxLAR) or shortest."`
	Lightpaths []string             `placeholder:"ID" help:"The lightpaths to protect, with commas (default: each working one that has no backup)."`
	modelFlags
	planFlags
	pathFlags
	effortFlags
	capacityFlags
}

func (*protectCommand) Help() string {
	return `Gives lightpaths a backup that shares no link and no risk with them, and moves nothing. Extra hops count from the shortest such backup. A connection is exposed if one attack hits both of its paths, with the plan's equalizers in place.

Examples:

	lightfence protect plan.json -o protected.json
	lightfence protect plan.json --lightpaths LP1,LP7 --method shortest`
}

type protectReport struct {
	Method solver.RoutingMethod `json:"method"`
	*solver.Backups
	Lightpaths int      `json:"lightpaths"`
	Equalizers []string `json:"equalizers"`
	exposureReport
	qualityReport
	caveats
}

func (c *protectCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Protect, 0)
	req.Routing = c.routing()
	req.Routing.Method = c.Method
	req.Routing.Effort = c.Effort
	req.Wavelengths = c.Wavelengths
	c.chooseModel(&req)
	if err := c.prepare(ctx, con, &req); err != nil {
		return err
	}
	for _, name := range c.Lightpaths {
		l, err := findLightpath(req.Plan, name)
		if err != nil {
			return err
		}
		req.Lightpaths = append(req.Lightpaths, l)
	}

	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	p := res.Plan
	report := protectReport{c.Method, res.Backups, len(p.Lightpaths), list(p.Equalizers), exposureOf(res), qualityReport{res.Quality}, caveatsOf(con, res)}
	return c.deliver(ctx, con, p, report, func() { report.printText(con, p, req.AttackModel()) })
}

func (r *protectReport) printText(con *console, p *plan.Plan, model solver.AttackModel) {
	done, maxLAR := "Added no backup.", fmt.Sprintf("stays at %d", r.MaxLAR)
	if r.Added > 0 {
		done = fmt.Sprintf("Gave %d of %s a backup.", r.Added, spell.Count(r.Added+len(r.Unprotected), "lightpath"))
	}
	if r.MaxLAR != r.MaxLARBefore {
		maxLAR = fmt.Sprintf("goes from %d to %d", r.MaxLARBefore, r.MaxLAR)
	}
	con.printSentences(done, r.sentence(), "With the plan's equalizers, maxLAR "+maxLAR+".")
	con.printFields(planField(p), modelField(model), field{"Method", string(r.Method)}, field{"Equalizers", namesOf(p).join(r.Equalizers, ", ")}, r.exposedField())
	r.print(con)

	if len(r.Unprotected) > 0 {
		rows := [][]string{{"Lightpath", "No backup"}}
		for _, l := range r.Unprotected {
			rows = append(rows, []string{l.Name, l.Cause.Explanation()})
		}
		con.println("")
		con.printTable("ll", rows)
	}
}
