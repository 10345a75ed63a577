package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// outputFlags say where a command's resulting plan goes.
type outputFlags struct {
	Output string `short:"o" placeholder:"FILE" help:"Write the resulting plan: as a plan file, or by the ending .gz, .graphml or .gml. With -, print it in place of the answer."`
}

// check finds what would make the write fail, before a search spends its time.
func (out *outputFlags) check(con *console) error {
	if format := formatOf(out.Output); format == solver.LP || isCSV(out.Output) {
		return usageError{fmt.Errorf(`-o writes a plan, which %s cannot hold; write a .json file, and convert it with "lightfence export"`, out.Output)}
	}
	return checkDestination(con, out.Output)
}

// deliver writes the plan and prints the answer: the report with --json, and else by printText.
// The answer is printed even if the plan cannot be written, so that the search is not lost.
func (out *outputFlags) deliver(ctx context.Context, con *console, p *plan.Plan, report any, printText func()) error {
	var err error
	if out.Output != "" {
		err = export(ctx, con, solver.Request{Plan: p, Format: formatOf(out.Output)}, out.Output)
	}
	switch {
	case out.Output == standardStream:
	case con.json:
		err = errors.Join(err, con.printJSON(report))
	default:
		printText()
	}
	return err
}

// export writes the file that the request makes.
func export(ctx context.Context, con *console, req solver.Request, path string) error {
	req.Task = solver.Export
	res, err := solver.Do(context.WithoutCancel(ctx), req, nil)
	if err != nil {
		return err
	}
	con.note(res.WithoutIgnored().Notes...) // the request may be one that was made for another task
	if path == standardStream {
		con.printFile(res.Files[0].Data)
		return nil
	}
	return writeFile(path, res.Files[0].Data)
}

func checkDestination(con *console, path string) error {
	switch {
	case path == "":
		return nil
	case path != standardStream:
		return checkWritable(path)
	case con.json:
		return usageError{errors.New("--json and the output cannot share standard output; name a file to write")}
	}
	return nil
}

// formatOf is the format that a file's ending stands for.
func formatOf(path string) solver.Format {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".gz":
		return solver.PlanGzip
	case ".graphml":
		return solver.GraphML
	case ".gml":
		return solver.GML
	case ".lp":
		return solver.LP
	}
	return solver.PlanFile
}

func isCSV(path string) bool { return strings.EqualFold(filepath.Ext(path), ".csv") }
