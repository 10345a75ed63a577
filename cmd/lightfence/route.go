package main

import (
	"context"
	"strconv"

	"github.com/lightfence/lightfence/solver"
)

type routeCommand struct {
	Method *solver.RoutingMethod `enum:"shortest,k-shortest,attack-aware" placeholder:"METHOD" help:"shortest (the default), k-shortest (a random one of them) or attack-aware (a search for a low maxLAR, and the default with --add)."`
	Add    bool                  `help:"Put the plan's demands on top of its lightpaths, with its equalizers in place, and move nothing."`
	Target int                   `min:"1" placeholder:"N" help:"With --add: leave out the demands that would take maxLAR above N."`
	modelFlags
	planFlags
	reroutingFlags
	moveFlags
	capacityFlags
}

func (*routeCommand) Help() string {
	return `Gives the plan's lightpaths new routes between the same ends. A plan without lightpaths gets them from its demands, or from random traffic. maxLAR counts installed nodes and no other equalizer, except with --add.

Examples:

	lightfence route --example nobel-eu --method attack-aware -o routed.json
	lightfence route plan.json --method attack-aware --max-moved 10
	lightfence route plan.json --add --traffic random --transceivers 1 --target 40`
}

type routeReport struct {
	Method solver.RoutingMethod `json:"method"`
	solver.RouteFigures
	Before solver.RouteFigures `json:"before"`
	*movesReport
	exposureReport
	qualityReport
	caveats
}

func (c *routeCommand) method() solver.RoutingMethod {
	switch {
	case c.Method != nil:
		return *c.Method
	case c.Add:
		return solver.AttackAware
	}
	return solver.Shortest
}

func (c *routeCommand) Run(ctx context.Context, con *console) error {
	if err := c.checkAdding(); err != nil {
		return usageError{err}
	}
	method := c.method()
	req := c.request(solver.Route, 0)
	req.Target = c.Target
	req.Routing = c.routing()
	req.Routing.Method = method
	c.chooseModel(&req)
	req.Routing.MaxMoved = c.MaxMoved
	req.Wavelengths = c.Wavelengths
	req.Routing.Add = c.Add
	c.onTop = c.Add

	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}
	if c.Add {
		return c.deliverAddition(ctx, con, req.AttackModel(), res)
	}
	report := routeReport{method, res.Rerouting.After, res.Rerouting.Before, c.movesOf(res), exposureOf(res), qualityReport{res.Quality}, caveatsOf(con, res)}
	return c.deliver(ctx, con, res.Plan, report, func() {
		con.printSentences(report.sentence())
		con.printFields(planField(res.Plan), modelField(req.AttackModel()), field{"Method", string(method)}, c.movedField(res), report.exposedField())
		con.println("")
		printRerouting(con, res)
		printMoves(con, res)
	})
}

func printRerouting(con *console, res *solver.Response) {
	before, after := res.Rerouting.Before, res.Rerouting.After
	rows := [][]string{
		{"Routes", "Before", "After"},
		{"Lightpaths", strconv.Itoa(before.Lightpaths), strconv.Itoa(after.Lightpaths)},
		{"maxLAR, no new equalizer", strconv.Itoa(before.MaxLAR), strconv.Itoa(after.MaxLAR)},
		{"Congestion", strconv.Itoa(before.Congestion), strconv.Itoa(after.Congestion)},
		{"Mean hops", fixed(before.MeanHops, 2), fixed(after.MeanHops, 2)},
	}
	if before.MeanKm > 0 && after.MeanKm > 0 {
		rows = append(rows, []string{"Mean km", fixed(before.MeanKm, 0), fixed(after.MeanKm, 0)})
	}
	con.printTable("lrr", rows)
	qualityReport{res.Quality}.print(con)
}
