package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/exercise"
	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/handin"
	"github.com/lightfence/lightfence/solver/internal/placement"
)

// HandIn is a student's placement, judged on the lecturer's own plan.
type HandIn struct {
	// Student is the name given, if any, and Source the file or link that it came in.
	Student string `json:"student,omitempty"`
	Source  string `json:"source,omitempty"`
	// Problem says why it is not valid.
	Problem string `json:"problem,omitempty"`
	// Read is false for a broken hand-in, which has none of the fields below.
	Read bool `json:"read"`

	// Valid is true if it meets the target or keeps the budget, and Optimal if no placement does better, by proof.
	Valid      bool     `json:"valid"`
	Optimal    bool     `json:"optimal"`
	Equalizers []string `json:"equalizers,omitempty"`
	Cost       float64  `json:"cost"`
	MaxLAR     int      `json:"maxLAR"`

	// NetworkChanged speaks of the nodes with their costs and sites, the links and the lightpaths.
	NetworkChanged bool `json:"networkChanged"`
	// TermsChanged speaks of the exercise's text, target, budget and model.
	TermsChanged bool `json:"termsChanged"`
}

func (j *job) mark(ctx context.Context) (*Response, error) {
	net, err := j.exercise()
	if err != nil {
		return nil, err
	}
	terms := net.Plan.Exercise
	best, err := placement.Solve(ctx, net, placement.Options{Target: terms.Target, Budget: terms.Budget, Seed: j.seed()})
	if err != nil {
		return nil, err
	}

	res := j.withPlacement(Response{}, net, best)
	marker := exercise.NewMarker(net, best)
	if len(j.Files) == 0 {
		res.HandIns = []HandIn{HandIn(marker.Mark(net.Plan))}
	}
	for _, file := range j.Files {
		for _, mark := range handin.Mark(marker, format.File(file)) {
			res.HandIns = append(res.HandIns, HandIn(mark))
		}
	}
	return res, nil
}
