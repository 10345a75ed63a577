package main

import (
	"context"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type infoCommand struct {
	inputFlags
	outputFlags
	// A script may pass these to every command.
	Seed      uint64  `hidden:""`
	TimeLimit seconds `hidden:""`
}

func (*infoCommand) Help() string {
	return `Reads the files, whose formats it recognises by their content, and prints the counts and each assumption. Nothing is generated.

Examples:

	lightfence info network.gml
	lightfence info links.csv nodes.csv routes.csv -o plan.json`
}

type infoReport struct {
	Name       string                `json:"name"`
	Files      []solver.ImportedFile `json:"files"`
	Nodes      int                   `json:"nodes"`
	Links      int                   `json:"links"`
	Demands    int                   `json:"demands"`
	Lightpaths int                   `json:"lightpaths"`
	// The next three are left out where they are zero.
	Backups       int            `json:"backups,omitempty"`
	ParallelLinks int            `json:"parallelLinks,omitempty"`
	Risks         int            `json:"risks,omitempty"`
	Equalizers    []string       `json:"equalizers"`
	Generated     generatedParts `json:"generated"`
	Caveats       []string       `json:"caveats"`
	Warnings      []string       `json:"warnings"`
}

func (c *infoCommand) Run(ctx context.Context, con *console) error {
	if err := c.outputFlags.check(con); err != nil {
		return err
	}
	res, err := c.read(ctx, con)
	if err != nil {
		return err
	}
	if con.json || c.Output == standardStream { // otherwise the text lists them
		con.warn(res.Warnings...)
	}
	p := res.Plan
	report := infoReport{
		Name: p.Name, Files: list(res.Import.Files),
		Nodes: len(p.Nodes), Links: len(p.Links), Demands: len(p.Demands), Lightpaths: len(p.Lightpaths),
		Backups: countBackups(p), ParallelLinks: p.CountParallelLinks(), Risks: len(p.Risks),
		Equalizers: list(p.Equalizers), Generated: generatedParts(p.Generated), Caveats: list(inputCaveats(res)), Warnings: list(res.Warnings),
	}
	return c.deliver(ctx, con, p, report, func() { printInfo(con, res) })
}

// inputCaveats are those of the reading, and those of the plan that it gave.
func inputCaveats(res *solver.Response) []string {
	return slices.Concat(res.Caveats, caveat.Of(res.Plan))
}

func printInfo(con *console, res *solver.Response) {
	p := res.Plan
	count := func(n int, generated bool, note string) string {
		if generated {
			return strconv.Itoa(n) + " (" + note + ")"
		}
		return strconv.Itoa(n)
	}
	var fields []field
	for _, file := range res.Import.Files {
		fields = append(fields, field{"File", file.Name + ": " + file.Format})
	}
	for _, sentence := range inputCaveats(res) {
		fields = append(fields, field{"Caveat", sentence})
	}
	fields = append(fields,
		field{"Name", p.Name},
		field{"Source", p.Source},
		field{"Nodes", strconv.Itoa(len(p.Nodes))},
		field{"Links", count(len(p.Links), p.Generated.Links, "implied by the routes")},
		countField("Parallel links", p.CountParallelLinks(), ", each beside another"),
		countField("Risks", len(p.Risks), ""),
		field{"Demands", count(len(p.Demands), p.Generated.Demands, "generated")},
		field{"Lightpaths", count(len(p.Lightpaths), p.Generated.Lightpaths, "generated routes")},
		countField("Backups", countBackups(p), " of the lightpaths"),
		wavelengthsField(p),
		field{"Equalizers", namesOf(p).join(p.Equalizers, ", ")},
		siteField("Installed", p, plan.Installed),
		siteField("Forbidden", p, plan.Forbidden),
	)
	for _, warning := range res.Warnings[len(res.Caveats):] {
		fields = append(fields, field{"Assumption", warning})
	}
	con.printFields(fields...)
}

// countField is empty for a count of zero.
func countField(name string, count int, remark string) field {
	if count == 0 {
		return field{}
	}
	return field{name, strconv.Itoa(count) + remark}
}

func countBackups(p *plan.Plan) (count int) {
	for _, lightpath := range p.Lightpaths {
		if lightpath.Protects != "" {
			count++
		}
	}
	return count
}

// wavelengthsField is empty for a plan without any.
func wavelengthsField(p *plan.Plan) field {
	used := map[int]bool{}
	tuned := 0
	for _, lightpath := range p.Lightpaths {
		if lightpath.Wavelength != nil {
			used[*lightpath.Wavelength] = true
			tuned++
		}
	}
	if tuned == 0 {
		return field{}
	}

	text := strconv.Itoa(len(used))
	if tuned < len(p.Lightpaths) {
		text += ", on " + strconv.Itoa(tuned) + " of the lightpaths"
	}
	if p.Generated.Wavelengths {
		text += " (generated)"
	}
	return field{"Wavelengths", text}
}
