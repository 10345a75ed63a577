package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/lightfence/lightfence/solver"
)

type templateCommand struct {
	Folder string `arg:"" optional:"" default:"lightfence-template" help:"The folder to write to (default: lightfence-template)."`
}

func (*templateCommand) Help() string {
	return `Writes template.xlsx, and the same tables as nodes.csv, links.csv and routes.csv. Replace the example rows with your own; only the links or the routes are needed. It overwrites no file.

Example:

	lightfence template my-network`
}

type templateReport struct {
	Files []string `json:"files"`
}

func (c *templateCommand) Run(ctx context.Context, con *console) error {
	res, err := solver.Do(ctx, solver.Request{Task: solver.Export, Format: solver.Template}, nil)
	if err != nil {
		return err
	}

	var paths []string
	for _, file := range res.Files {
		path := filepath.Join(c.Folder, file.Name)
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists already; name another folder", path)
		}
		paths = append(paths, path)
	}
	if err := os.MkdirAll(c.Folder, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder %s: %w", c.Folder, cause(err))
	}
	for i, file := range res.Files {
		if err := writeFile(paths[i], file.Data); err != nil {
			return err
		}
	}

	if con.json {
		return con.printJSON(templateReport{paths})
	}
	for _, path := range paths {
		con.println(path)
	}
	return nil
}
