package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/alecthomas/kong"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type evalCommand struct {
	equalizerFlags
	Attack     string `placeholder:"ID" help:"Also follow a signal from the start of this lightpath, and list its victims."`
	PowerCurve bool   `group:"power" help:"Also list the worst attack for each power of the jammer, from 0 to 20 dB."`
	modelFlags
	planFlags
	pathFlags
}

type equalizerFlags struct {
	Equalizers nodeList `placeholder:"A,B" help:"Equip these nodes in place of the plan's own equalizers; \"\" for none."`
}

func (f *equalizerFlags) equip(p *plan.Plan) error {
	if f.Equalizers == nil {
		return nil
	}
	ids, err := namesOf(p).ids(f.Equalizers)
	if err != nil {
		return fmt.Errorf("--equalizers: %w", err)
	}
	p.Equalizers = ids
	return nil
}

// nodeList is nil unless its flag is given.
type nodeList []string

func (l *nodeList) Decode(ctx *kong.DecodeContext) error {
	var text string
	err := ctx.Scan.PopValueInto("list", &text)
	*l = list(append(*l, kong.SplitEscaped(text, ',')...))
	return err
}

func (*evalCommand) Help() string {
	return `Measures the plan with its equalizers. maxLAR is the most lightpaths that one jamming signal hits; congestion is the most on one fibre.

Examples:

	lightfence eval plan.json
	lightfence eval --example six-node --equalizers 2,4
	lightfence eval plan.json --in-band
	lightfence eval plan.json --jam-db 10 --attack LP7`
}

type evalReport struct {
	Congestion   int           `json:"congestion"`
	MaxLAR       int           `json:"maxLAR"`
	InBandRadius int           `json:"inBandRadius,omitempty"`
	Unprotected  int           `json:"unprotected"`
	Floor        int           `json:"floor"`
	Equalizers   []string      `json:"equalizers"`
	Cost         float64       `json:"cost"`
	Worst        *attackReport `json:"worst"`
	signalReport
	solver.AttackModel
	exposureReport
	caveats
}

type attackReport struct {
	Lightpath string   `json:"lightpath"`
	Run       []string `json:"run"`
	// Leaks are the nodes in whose switches it hits other lightpaths.
	Leaks []string `json:"leaks,omitempty"`
	// Victims names the lightpaths that it hits, its own included.
	Victims []string `json:"victims"`
}

func (c *evalCommand) Run(ctx context.Context, con *console) error {
	req := c.request(solver.Evaluate, 0)
	c.chooseModel(&req)
	if c.PowerCurve && c.JamDB == nil {
		req.SetAttackModel(req.AttackModel()) // the margin and the other levels are for the curve alone
	}
	req.Routing = c.routing()
	if err := c.prepare(ctx, con, &req); err != nil {
		return err
	}
	if err := c.equip(req.Plan); err != nil {
		return err
	}
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	e := res.Evaluation
	report := evalReport{
		Congestion: e.Congestion, MaxLAR: e.MaxLAR, InBandRadius: e.InBandRadius, Unprotected: e.Unprotected, Floor: e.Floor,
		Equalizers: list(res.Plan.Equalizers), Cost: e.Cost, exposureReport: exposureOf(res),
	}
	report.AttackModel = req.AttackModel()
	report.Worst = attackReportOf(res.Plan, e.Worst)
	req.Plan = res.Plan
	if report.signalReport, err = c.signals(ctx, con, req, e); err != nil {
		return err
	}
	report.caveats = caveatsOf(con, res)
	return c.deliver(ctx, con, res.Plan, report, func() {
		printEvaluation(con, res.Plan, report)
		report.printSignals(con, res.Plan)
	})
}

// attackReportOf is nil if the attack is.
func attackReportOf(p *plan.Plan, attack *solver.Attack) *attackReport {
	if attack == nil {
		return nil
	}
	report := &attackReport{Lightpath: p.LightpathName(attack.Lightpath), Run: attack.Run}
	for _, leak := range attack.Leaks {
		report.Leaks = append(report.Leaks, leak.Node)
	}
	for _, victim := range attack.Victims {
		report.Victims = append(report.Victims, p.LightpathName(victim))
	}
	return report
}

func printEvaluation(con *console, p *plan.Plan, r evalReport) {
	names := namesOf(p)
	maxLAR, cost, worst := strconv.Itoa(r.MaxLAR), "", ""
	if len(r.Equalizers) > 0 {
		maxLAR += fmt.Sprintf(" (%d without these equalizers)", r.Unprotected)
		cost = number(r.Cost)
	}
	if r.Worst != nil {
		worst = fmt.Sprintf("on lightpath %s, along %s", r.Worst.Lightpath, names.join(r.Worst.Run, " > "))
	}
	if r.Worst != nil && r.Worst.Leaks != nil {
		worst += "; it leaks at " + names.join(r.Worst.Leaks, ", ")
	}
	con.printSentences(fmt.Sprintf("The worst attack hits %d of %s.", r.MaxLAR, spell.Count(len(p.Lightpaths), "lightpath")), r.sentence())
	con.printFields(
		planField(p),
		modelField(r.AttackModel),
		field{"maxLAR", maxLAR},
		field{"In-band radius", unlessZero(r.InBandRadius)},
		field{"Congestion", strconv.Itoa(r.Congestion)},
		field{"Floor", fmt.Sprintf("%d (maxLAR with every allowed node equipped)", r.Floor)},
		field{"Worst attack", worst},
		field{"Equalizers", names.join(r.Equalizers, ", ")},
		field{"Cost", cost},
		siteField("Installed", p, plan.Installed),
		r.exposedField(),
	)
}
