package main

import (
	"context"
	"strconv"

	"github.com/lightfence/lightfence/solver"
)

type routeCommand struct {
	Method solver.RoutingMethod `enum:"shortest,k-shortest,attack-aware" default:"shortest" placeholder:"METHOD" help:"shortest (the default), k-shortest (a random one of them) or attack-aware (a search for a low maxLAR)."`
	planFlags
	reroutingFlags
	kShortestFlags
}

func (*routeCommand) Help() string {
	return `Gives the plan's lightpaths new routes between the same ends. A plan without lightpaths gets them from its demands, or from random traffic. maxLAR counts installed nodes and no other equalizer.

Example:

	lightfence route --example nobel-eu --method attack-aware -o routed.json`
}

type routeReport struct {
	Method solver.RoutingMethod `json:"method"`
	solver.RouteFigures
	Before solver.RouteFigures `json:"before"`
	caveats
}

func (c *routeCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Route, 0)
	req.Routing = c.routing()
	req.Routing.Method, req.Routing.K = c.Method, c.K
	if c.K != 0 && c.Method != solver.KShortest {
		con.warn("-k has no effect without --method k-shortest.")
	}
	if c.Effort != 0 && c.Method != solver.AttackAware {
		con.warn("--effort has no effect without --method attack-aware.")
	}
	res, err := c.solve(ctx, con, req)
	if err != nil {
		return err
	}
	report := routeReport{Method: c.Method, RouteFigures: res.Rerouting.After, Before: res.Rerouting.Before, caveats: caveatsOf(con, res)}
	return c.deliver(ctx, con, res.Plan, report, func() {
		con.printFields(planField(res.Plan), field{"Method", string(c.Method)})
		con.println("")
		printRerouting(con, res.Rerouting)
	})
}

func printRerouting(con *console, r *solver.Rerouting) {
	before, after := r.Before, r.After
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
}
