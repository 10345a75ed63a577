package main

import (
	"context"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

type demandsCommand struct {
	planFlags
}

func (*demandsCommand) Help() string {
	return `Chooses pairs by decreasing traffic, while both ends have a transceiver left. The traffic is the plan's own demands, or else random as in the paper. A list of requests is taken as it is.

Example:

	lightfence demands --example nsfnet --transceivers 4 -o demands.json`
}

type demandsReport struct {
	Demands int          `json:"demands"`
	Pairs   []pairReport `json:"pairs"`
	caveats
}

// pairReport is plan.Demand with every key present.
type pairReport struct {
	From   string  `json:"from"`
	To     string  `json:"to"`
	Volume float64 `json:"volume"`
}

func (c *demandsCommand) Run(ctx context.Context, con *console) error {
	res, err := c.solve(ctx, con, c.request(solver.Demands, 0))
	if err != nil {
		return err
	}
	p := res.Plan
	report := demandsReport{Demands: len(p.Demands), Pairs: make([]pairReport, len(p.Demands)), caveats: caveatsOf(con, res)}
	for i, demand := range p.Demands {
		report.Pairs[i] = pairReport(demand)
	}
	return c.deliver(ctx, con, p, report, func() {
		names := namesOf(p)
		rows := [][]string{{"From", "To", "Volume"}}
		for _, demand := range p.Demands {
			rows = append(rows, []string{names[demand.From], names[demand.To], fixed(demand.Volume, 2)})
		}
		con.printTable("llr", rows)
		con.println("")
		con.printFields(planField(p), field{"Demands", spell.Count(len(p.Demands), "pair") + " chosen for a lightpath"})
	})
}
