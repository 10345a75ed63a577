package solver_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/lightfence/lightfence/solver"
)

// Read a file, and find the fewest equalizers that bring maxLAR down to its floor.
func Example() {
	ctx := context.Background()
	file := solver.File{Name: "routes.csv", Data: []byte("route\nA > B > C > D\nA > B\nC > D\nB > C > D\n")}

	read, err := solver.Do(ctx, solver.Request{Task: solver.Read, Files: []solver.File{file}}, nil)
	if err != nil {
		log.Fatal(err)
	}
	res, err := solver.Do(ctx, solver.Request{Task: solver.Place, Plan: read.Plan, Target: 3}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(res.Placement.Equalizers), "equalizer, maxLAR", res.Placement.MaxLAR, "proven:", res.Placement.Optimal)
	// Output: 1 equalizer, maxLAR 3 proven: true
}

// Find the lowest maxLAR that two equalizers buy, within ten seconds.
func ExampleDo_budget() {
	ctx := context.Background()
	europe, err := solver.Do(ctx, solver.Request{Task: solver.Example, Name: "nobel-eu"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	res, err := solver.Do(ctx, solver.Request{Task: solver.Place, Plan: europe.Plan, Budget: new(2.0), TimeLimit: 10}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("maxLAR", res.Placement.MaxLAR, "at cost", res.Placement.Cost)
	// Output: maxLAR 57 at cost 2
}

// Trace the trade-off between cost and maxLAR, and hear of the curve as it grows.
func ExampleDo_sweep() {
	ctx := context.Background()
	six, err := solver.Do(ctx, solver.Request{Task: solver.Example, Name: "six-node"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	res, err := solver.Do(ctx, solver.Request{Task: solver.Sweep, Plan: six.Plan}, func(news solver.Progress) {
		if news.Best != nil {
			fmt.Fprintln(os.Stderr, len(news.Best.Points), "points so far")
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, point := range res.Points {
		fmt.Println("cost", point.Cost, "maxLAR", point.MaxLAR, point.Equalizers)
	}
	// Output:
	// cost 0 maxLAR 4 []
	// cost 1 maxLAR 3 [4]
}

// Settle an ambiguous file, and read it again.
func ExampleChoice() {
	ctx := context.Background()
	links := solver.File{Name: "links.csv", Data: []byte("from\tto\tkm\nParis\tMadrid\t1,053\n")}
	req := solver.Request{Task: solver.Read, Files: []solver.File{links}}

	res, err := solver.Do(ctx, req, nil)
	if failure, ok := errors.AsType[*solver.Error](err); ok && failure.Choice != nil {
		fmt.Println("asked for:", failure.Choice.Option)
		req.Files[failure.Choice.File].Answers = map[string]string{failure.Choice.Option: "point"}
		res, err = solver.Do(ctx, req, nil)
	}
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(res.Plan.Links[0].Km, "km")
	// Output:
	// asked for: decimal
	// 1053 km
}
