package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
)

var formats = []solver.Format{
	solver.PlanFile, solver.PlanGzip, solver.GraphML, solver.GML, solver.LP,
	solver.NodesCSV, solver.LinksCSV, solver.LightpathsCSV, solver.SweepCSV, solver.StressCSV, solver.RestorationCSV,
}

var scenarioFormats = []solver.Format{solver.LP, solver.SweepCSV, solver.StressCSV, solver.RestorationCSV}

func formatNames() string {
	names := make([]string, len(formats))
	for i, format := range formats {
		names[i] = string(format)
	}
	return strings.Join(names, ", ")
}

type exportCommand struct {
	Format *solver.Format `enum:"${formats}" placeholder:"FORMAT" help:"One of ${formats}. The default follows the output's ending, or is plan."`
	Output string         `short:"o" default:"-" placeholder:"FILE" help:"The file to write (default: standard output)."`
	Target int            `min:"1" placeholder:"N" help:"The target of the lp format (default: the floor)."`
	modelFlags
	scenarioFlags
	spareFlags
	inputFlags
	searchFlags
	generatorFlags
	reroutingFlags
}

func (*exportCommand) Help() string {
	return `Converts the input. The graphs carry the equalizers as node attributes, the tables hold the results, and lp is the placement model for a general solver. sweep-csv runs an exact sweep first, and stress-csv a stress test. restoration-csv has the routes that restore each cut.

Examples:

	lightfence export plan.json -o plan.graphml
	lightfence export plan.json --format lp --target 50 -o model.lp
	lightfence export plan.json --format nodes-csv
	lightfence export plan.json --format restoration-csv --restoration attack-aware`
}

type exportReport struct {
	File     string        `json:"file"`
	Format   solver.Format `json:"format"`
	Warnings []string      `json:"warnings"`
}

func (c *exportCommand) Run(ctx context.Context, con *console) error {
	format, err := c.format(con)
	if err != nil {
		return usageError{err}
	}
	if err := checkDestination(con, c.Output); err != nil {
		return err
	}
	req, err := c.exportRequest(ctx, con, format)
	if err != nil {
		return err
	}
	if format == solver.SweepCSV {
		sweep := req
		sweep.Task = solver.Sweep
		sweep.Format = ""
		res, err := solve(ctx, con, sweep)
		if err != nil {
			return err
		}
		con.note(beyondModel(res)...)
		req.Plan, req.Points = res.Plan, res.Points
	} else {
		con.warnOfIgnored(&req)
	}
	if err := export(ctx, con, req, c.Output); err != nil || !con.json {
		return err
	}
	return con.printJSON(exportReport{File: c.Output, Format: format, Warnings: con.warnings()})
}

// exportRequest also has the options of the sweep which comes before sweep-csv.
func (c *exportCommand) exportRequest(ctx context.Context, con *console, format solver.Format) (req solver.Request, err error) {
	var limit seconds
	if format == solver.SweepCSV {
		limit = exactTimeLimit
	}
	req = c.request(solver.Export, limit)
	req.Format, req.Target = format, c.Target
	req.Traffic = c.traffic()
	req.Routing = c.routing()
	c.chooseModel(&req)

	c.Cuts = c.Cuts || format == solver.RestorationCSV && !c.fails() || format == solver.StressCSV && !c.any()
	req.Wavelengths = c.Wavelengths
	if err = c.addScenarios(&c.inputFlags, &req); err != nil {
		return req, err
	}
	if req.Plan, err = c.load(ctx, con); err != nil {
		return req, err
	}
	err = c.readScenarios(ctx, con, &req)
	return req, err
}

func (c *exportCommand) format(con *console) (solver.Format, error) {
	format := formatOf(c.Output)
	if c.Format != nil {
		format = *c.Format
	}
	switch {
	case c.Output == "":
		return "", errors.New("-o has no file name; give one, or leave -o out")
	case c.Format == nil && isCSV(c.Output):
		return "", fmt.Errorf("%s could hold several tables; add --format nodes-csv, links-csv, lightpaths-csv, sweep-csv, stress-csv or restoration-csv", c.Output)
	case format == solver.PlanGzip && c.Output == standardStream && con.stdoutColumns > 0:
		return "", errors.New("a terminal cannot show gzip; name a file with -o")
	case format != solver.LP && c.Target != 0:
		return "", errors.New(`--target applies only to --format lp; to export a placement, run "lightfence place" with -o first`)
	case format == solver.RestorationCSV && (c.Draws > 0 || len(c.Scenario) > 0):
		return "", errors.New("only failures are restored; leave out --draws and --scenario")
	case c.choosesModel() && format != solver.LightpathsCSV && !slices.Contains(scenarioFormats, format):
		return "", errors.New("the flags of the attack model apply only to the formats that measure attacks: lp, lightpaths-csv, sweep-csv, stress-csv and restoration-csv")
	case c.KeepProtection && !slices.Contains(scenarioFormats, format):
		return "", errors.New("--keep-protection applies only to the formats lp, sweep-csv, stress-csv and restoration-csv")
	case !slices.Contains(scenarioFormats, format) && (c.any() || c.NormalTarget != 0):
		return "", errors.New(`scenarios apply only to the formats lp, sweep-csv, stress-csv and restoration-csv; "lightfence stress --write" writes each as a plan`)
	}
	return format, nil
}
