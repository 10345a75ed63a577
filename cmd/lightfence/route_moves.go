package main

import (
	"fmt"

	"github.com/lightfence/lightfence/solver"
)

// moveFlags bound what a rerouting does to a live network.
type moveFlags struct {
	MaxMoved *int `group:"routing" min:"0" placeholder:"N" help:"The most lightpaths that may leave their given routes (default: all). The answer lists them."`
}

// movesReport holds the keys that --max-moved adds.
type movesReport struct {
	Moved int           `json:"moved"`
	Moves []solver.Move `json:"moves"`
}

// movesOf is nil if moves are not bounded.
func (f *moveFlags) movesOf(res *solver.Response) *movesReport {
	if f.MaxMoved == nil {
		return nil
	}
	return &movesReport{len(res.Moves), list(res.Moves)}
}

func (f *moveFlags) movedField(res *solver.Response) field {
	if f.MaxMoved == nil {
		return field{}
	}
	return field{"Moved", fmt.Sprintf("%d of at most %d", len(res.Moves), *f.MaxMoved)}
}

func printMoves(con *console, res *solver.Response) {
	if len(res.Moves) == 0 {
		return
	}
	names := namesOf(res.Plan)
	rows := [][]string{{"Lightpath", "", "Route"}}
	for _, move := range res.Moves {
		rows = append(rows, []string{move.Name, "was", names.route(move.Before, move.BeforeLinks)}, []string{"", "now", names.route(move.After, move.AfterLinks)})
	}
	con.println("")
	con.printTable("lll", rows)
}
