package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type stressCommand struct {
	equalizerFlags
	Target int    `min:"1" placeholder:"N" help:"Say in how many scenarios maxLAR is above N."`
	Top    int    `min:"0" default:"10" placeholder:"N" help:"List the N worst scenarios (default 10); 0 lists all. JSON and CSV always have all."`
	CSV    string `placeholder:"FILE" help:"Write the table as CSV. With -, print that in place of the answer."`
	Write  string `placeholder:"DIR" help:"Write each scenario to this folder, as a plan file."`
	modelFlags
	scenarioFlags
	spareFlags
	planFlags
	reroutingFlags
}

func (*stressCommand) Help() string {
	return `Measures the plan's equalizers when links or nodes fail or the traffic changes, and ranks those scenarios. Without a flag that names some, they are all single cuts.

Examples:

	lightfence stress plan.json
	lightfence stress plan.json --cuts --restoration attack-aware --write cuts
	lightfence stress plan.json --draws 50 --scenario forecast.csv --csv stress.csv`
}

type stressReport struct {
	MaxLAR      int `json:"maxLAR"`
	Congestion  int `json:"congestion"`
	WorstMaxLAR int `json:"worstMaxLAR"`
	// Exposed and Avoidable count the plan's own connections, as in each scenario.
	Exposed    *int             `json:"exposed,omitempty"`
	Avoidable  int              `json:"avoidable,omitempty"`
	Equalizers []string         `json:"equalizers"`
	Scenarios  []scenarioReport `json:"scenarios"`
	solver.AttackModel
	// Held is set if there is a target of either kind, or protection to keep.
	Held *bool `json:"held,omitempty"`
	caveats
}

// scenarioReport has every key of a scenario, also the empty ones.
type scenarioReport struct {
	solver.ScenarioFigures
	Cut            []string `json:"cut"`
	LostLightpaths []string `json:"lostLightpaths"`
	// File is the one that --write made.
	File string `json:"file"`
}

func (c *stressCommand) Run(ctx context.Context, con *console) error {
	req, err := c.stressRequest(ctx, con)
	if err != nil {
		return err
	}
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	req.Plan = res.Plan

	table := res.Stress
	report := stressReport{
		MaxLAR: table.MaxLAR, Congestion: table.Congestion, WorstMaxLAR: table.WorstMaxLAR, Exposed: table.Exposed, Avoidable: table.Avoidable,
		Equalizers: list(res.Plan.Equalizers), Scenarios: []scenarioReport{}, AttackModel: req.AttackModel(),
	}
	for _, s := range table.Scenarios {
		report.Scenarios = append(report.Scenarios, scenarioReport{ScenarioFigures: s, Cut: list(s.Cut), LostLightpaths: list(s.LostLightpaths)})
	}
	if c.Target > 0 || c.NormalTarget > 0 || c.KeepProtection {
		breached := c.KeepProtection && table.BreaksProtection()
		report.Held = new(!res.Stopped && !above(table.WorstMaxLAR, c.Target) && !above(table.MaxLAR, c.NormalTarget) && !breached)
	}

	if c.CSV != "" {
		err = export(ctx, con, solver.Request{Format: solver.StressCSV, Stress: table}, c.CSV)
	}
	if c.Write != "" {
		err = errors.Join(err, writeScenarios(ctx, req, c.Write, report.Scenarios))
	}
	report.caveats = caveatsOf(con, res)
	return errors.Join(err, c.deliver(ctx, con, res.Plan, report, func() {
		if c.CSV != standardStream {
			c.print(con, req, table)
		}
	}))
}

func (c *stressCommand) stressRequest(ctx context.Context, con *console) (solver.Request, error) {
	req := c.request(solver.Stress, 0)
	req.Routing = c.routing()
	c.chooseModel(&req)
	c.Cuts = c.Cuts || !c.any()
	req.Wavelengths = c.Wavelengths
	if err := checkTableDestination(con, c.CSV, c.Output); err != nil {
		return req, err
	}
	if c.Write == standardStream {
		return req, usageError{errors.New("--write makes a file for each scenario; give it a folder")}
	}
	if err := c.addScenarios(&c.inputFlags, &req); err != nil {
		return req, err
	}
	if err := c.prepare(ctx, con, &req); err != nil {
		return req, err
	}
	if err := c.equip(req.Plan); err != nil {
		return req, err
	}
	req.NormalTarget = 0 // the report compares with it
	return req, makeFolder(c.Write)
}

// above is false if there is no target.
func above(maxLAR, target int) bool { return target > 0 && maxLAR > target }

func (c *stressCommand) print(con *console, req solver.Request, table *solver.StressTable) {
	p := req.Plan
	ranked := slices.Clone(table.Scenarios)
	slices.SortStableFunc(ranked, func(a, b solver.ScenarioFigures) int { return b.MaxLAR - a.MaxLAR })

	scenarios := describeScenarios(req.Scenarios, p)
	if len(ranked) < table.Total {
		scenarios += fmt.Sprintf("; only %d of the %d were measured", len(ranked), table.Total)
	}
	con.printSentences(c.verdict(table, ranked)...)
	con.printFields(
		planField(p),
		modelField(req.AttackModel()),
		field{"Scenarios", scenarios},
		field{"maxLAR", strconv.Itoa(table.MaxLAR)},
		field{"Worst maxLAR", strconv.Itoa(table.WorstMaxLAR)},
		field{"Equalizers", namesOf(p).join(p.Equalizers, ", ")},
		siteField("Installed", p, plan.Installed),
	)
	con.println("")
	c.printRanking(con, ranked)
	printLosses(con, table.Scenarios, c.Wavelengths > 0)
}

func (c *stressCommand) verdict(table *solver.StressTable, ranked []solver.ScenarioFigures) []string {
	own := "The worst attack hits " + spell.Count(table.MaxLAR, "lightpath")
	sentences := []string{own + ", and no more in any scenario measured."}
	if table.WorstMaxLAR > table.MaxLAR {
		sentences[0] = fmt.Sprintf("%s in the plan as it is, and %d in the worst scenario.", own, table.WorstMaxLAR)
	}

	if c.Target > 0 {
		failing := slices.DeleteFunc(slices.Clone(ranked), func(s solver.ScenarioFigures) bool { return s.MaxLAR <= c.Target })
		sentences = append(sentences, fmt.Sprintf("The target of %d is missed in %d of %s.", c.Target, len(failing), spell.Count(len(ranked), "scenario")))
	}
	switch {
	case above(table.MaxLAR, c.NormalTarget):
		sentences = append(sentences, fmt.Sprintf("The plan misses its normal target of %d.", c.NormalTarget))
	case above(table.MaxLAR, c.Target):
		sentences = append(sentences, "The plan itself misses it.")
	case c.NormalTarget > 0:
		sentences = append(sentences, fmt.Sprintf("The plan keeps its normal target of %d.", c.NormalTarget))
	}
	return append(sentences, c.protectionVerdict(table)...)
}

func (c *stressCommand) protectionVerdict(table *solver.StressTable) []string {
	if table.Exposed == nil {
		return nil
	}
	most := 0
	for _, s := range table.Scenarios {
		most = max(most, *s.Exposed)
	}
	sentences := []string{"No protected connection is exposed, in the plan or in any scenario measured."}
	if most > 0 || *table.Exposed > 0 {
		sentences[0] = fmt.Sprintf("Protected connections that one attack can take down: %d in the plan as it is, and at most %d in a scenario.", *table.Exposed, most)
	}
	switch {
	case c.KeepProtection && table.BreaksProtection():
		return append(sentences, "Protection is not kept: other equalizers would protect some of them.")
	case c.KeepProtection && (most > 0 || *table.Exposed > 0):
		return append(sentences, "Protection is kept as far as it can be: no equalizers can protect those.")
	}
	return sentences
}

func (c *stressCommand) printRanking(con *console, ranked []solver.ScenarioFigures) {
	shown := ranked
	if c.Top > 0 {
		shown = ranked[:min(c.Top, len(ranked))]
	}
	rows := [][]string{{"maxLAR", "Congestion", "Moved", "Lost", "Scenario"}}
	sides := "rrrrl"
	if len(shown) > 0 && shown[0].Exposed != nil {
		rows[0] = slices.Insert(rows[0], 4, "Covered", "Exposed")
		sides = "rr" + sides
	}
	for _, s := range shown {
		row := []string{strconv.Itoa(s.MaxLAR), strconv.Itoa(s.Congestion), strconv.Itoa(s.Moved), strconv.Itoa(s.Lost)}
		if s.Exposed != nil {
			row = append(row, strconv.Itoa(s.Covered), strconv.Itoa(*s.Exposed))
		}
		rows = append(rows, append(row, s.Name))
	}
	con.printTable(sides, rows)
	if rest := ranked[len(shown):]; len(rest) > 0 {
		con.println(fmt.Sprintf("and %d more with a maxLAR of %d or less; --top 0 lists all.", len(rest), rest[0].MaxLAR))
	}
}

func printLosses(con *console, scenarios []solver.ScenarioFigures, fewWavelengths bool) {
	rows := [][]string{{"Scenario", "Lightpaths with no route left"}}
	if fewWavelengths {
		rows[0][1] = "Lightpaths with no route or no wavelength left"
	}
	for _, s := range scenarios {
		if s.Lost > 0 {
			rows = append(rows, []string{s.Name, strings.Join(s.LostLightpaths, ", ")})
		}
	}
	if len(rows) > 1 {
		con.println("")
		con.printTable("ll", rows)
	}
}
