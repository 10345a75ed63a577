package main

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

type studyCommand struct {
	Cases  int    `min:"1" max:"1000" placeholder:"N" help:"The number of traffic cases (default 12)."`
	Output string `short:"o" placeholder:"DIR" help:"Write the table and the figures, as CSV and SVG, to this folder."`
	modelFlags
	inputFlags
	searchFlags
	heuristicFlags
	generatorFlags
	reroutingFlags
}

func (*studyCommand) Help() string {
	return `Routes each case of random traffic in three ways, and places equalizers on each with greedy, GRASP and exact. This gives the paper's Table 1 and Figures 5 and 6 for any topology.

Example:

	lightfence study --example nsfnet --cases 4 -o study`
}

type studyReport struct {
	Rows     []solver.StudyRow  `json:"rows"`
	Means    []solver.StudyMean `json:"means"`
	Files    []string           `json:"files"`
	Stopped  bool               `json:"stopped"`
	Warnings []string           `json:"warnings"`
}

func (c *studyCommand) Run(ctx context.Context, con *console) error {
	if c.Output == standardStream {
		return usageError{errors.New("a study makes several files; give -o a folder")}
	}
	req := c.request(solver.Study, 0)
	req.Cases = c.Cases
	req.Traffic = c.traffic()
	req.Routing = c.routing()
	c.chooseModel(&req)
	c.apply(&req)
	var err error
	if req.Plan, err = c.load(ctx, con); err != nil {
		return err
	}
	if err := makeFolder(c.Output); err != nil {
		return err
	}
	res, err := solve(ctx, con, req)
	if err != nil {
		return err
	}
	about := []string{"Network: " + cmp.Or(req.Plan.Name, "Untitled") + ".", wording.StudyConditions(req.Plan, c.Seed)}
	written, err := c.write(res.Files, append(about, res.Caveats...))
	report := studyReport{list(res.Findings.Rows), list(res.Findings.Means), list(written), res.Stopped, con.warnings()}
	if con.json {
		return errors.Join(err, con.printJSON(report))
	}
	printStudy(con, report)
	return err
}

// write puts the footnotes below each figure, so that it can stand alone.
func (c *studyCommand) write(files []solver.File, footnotes []string) (written []string, _ error) {
	if c.Output == "" {
		return nil, nil
	}
	for _, file := range files {
		if filepath.Ext(file.Name) == ".svg" {
			file.Data = svg.Footnoted(file.Data, footnotes)
		}
		path := filepath.Join(c.Output, file.Name)
		if err := writeFile(path, file.Data); err != nil {
			return written, err
		}
		written = append(written, path)
	}
	return written, nil
}

func printStudy(con *console, r studyReport) {
	con.printSentences("The cost of the equalizers that bring maxLAR down to the floor, on generated traffic and routes.")
	rows := [][]string{{"Case", "Routing", "Lightpaths", "maxLAR", "Congestion", "Greedy", "GRASP", "Exact", "Proven"}}
	for _, row := range r.Rows {
		rows = append(rows, []string{
			strconv.Itoa(row.Case), string(row.Routing), strconv.Itoa(row.Lightpaths), strconv.Itoa(row.MaxLAR), strconv.Itoa(row.Congestion),
			number(row.Greedy), number(row.GRASP), number(row.Exact), spell.YesNo(row.Optimal),
		})
	}
	con.printTable("rlrrrrrrl", rows)
	con.println("")

	rows = [][]string{{"Mean", "maxLAR", "Congestion", "Greedy", "GRASP", "Exact", "GRASP above exact"}}
	for _, mean := range r.Means {
		rows = append(rows, []string{
			string(mean.Routing), fixed(mean.MaxLAR, 2), fixed(mean.Congestion, 2),
			fixed(mean.Greedy, 2), fixed(mean.GRASP, 2), fixed(mean.Exact, 2), spell.Count(mean.GRASPMisses, "case"),
		})
	}
	con.printTable("lrrrrrl", rows)
	con.println("")

	for _, file := range r.Files {
		con.println("Wrote " + file)
	}
	if len(r.Files) == 0 {
		con.println("No file was written. -o DIR writes the table and the figures of the finished runs.")
	}
}
