package main

import "github.com/lightfence/lightfence/solver"

type examplesCommand struct{}

func (*examplesCommand) Help() string {
	return `Lists the names that --example takes. The six-node example has the paper's lightpaths; the others are topologies, which get generated ones.

Example:

	lightfence examples`
}

type examplesReport struct {
	Examples []solver.ExampleInfo `json:"examples"`
}

func (*examplesCommand) Run(con *console) error {
	if con.json {
		return con.printJSON(examplesReport{solver.Examples()})
	}
	var fields []field
	for _, example := range solver.Examples() {
		fields = append(fields, field{example.Name, example.Title})
	}
	con.printFields(fields...)
	return nil
}
