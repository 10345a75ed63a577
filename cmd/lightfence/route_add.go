package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// additionReport is that of route --add. Its maxLAR, and that of Before, count the plan's equalizers.
type additionReport struct {
	routeReport
	Added   int                    `json:"added"`
	Refused []solver.RefusedDemand `json:"refused"`
}

func (c *routeCommand) checkAdding() error {
	switch {
	case c.Target != 0 && !c.Add:
		return errors.New(`--target applies only to --add; to reroute for a target, use "lightfence design"`)
	case c.Add && c.MaxMoved != nil && *c.MaxMoved > 0:
		return errors.New("--add moves no lightpath; leave out --max-moved, and route the result again to move some")
	}
	return nil
}

func (c *routeCommand) deliverAddition(ctx context.Context, con *console, model solver.AttackModel, res *solver.Response) error {
	addition := res.Addition
	report := additionReport{
		routeReport{c.method(), res.Rerouting.After, res.Rerouting.Before, c.movesOf(res), exposureOf(res), qualityReport{res.Quality}, caveatsOf(con, res)},
		addition.Added, addition.Refused,
	}
	report.MaxLAR = addition.MaxLAR
	report.Before.MaxLAR = addition.MaxLARBefore

	return c.deliver(ctx, con, res.Plan, report, func() {
		con.printSentences(
			fmt.Sprintf("Added %d of %s, and moved no lightpath.", addition.Added, spell.Count(addition.Added+len(addition.Refused), "demand")),
			fmt.Sprintf("With the plan's equalizers, maxLAR was %d and is %d.", addition.MaxLARBefore, addition.MaxLAR),
			report.sentence())
		target := field{}
		if c.Target > 0 {
			target = field{"Target", strconv.Itoa(c.Target)}
		}
		con.printFields(planField(res.Plan), modelField(model), field{"Method", string(c.method())}, target, report.exposedField())
		con.println("")
		printRerouting(con, res)
		printRefused(con, res)
	})
}

func printRefused(con *console, res *solver.Response) {
	if len(res.Addition.Refused) == 0 {
		return
	}
	causes := map[string]string{
		"target":      "no route found within the target",
		"route":       "no route within the limits",
		"wavelengths": "no free wavelength",
		"stopped":     "no room found before the search stopped",
	}
	names := namesOf(res.Plan)
	rows := [][]string{{"From", "To", "Not added"}}
	for _, demand := range res.Addition.Refused {
		rows = append(rows, []string{names[demand.From], names[demand.To], causes[demand.Cause]})
	}
	con.println("")
	con.printTable("lll", rows)
}
