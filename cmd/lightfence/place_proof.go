package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type proofFlags struct {
	Proof *string `placeholder:"FILE" help:"Write a certificate of the lower bound, which \"lightfence check\" or another checker of the VIPR format verifies."`
}

type certificateReport struct {
	File string `json:"file"`
	solver.Certificate
}

// checkProof finds what would make the write fail, or replace one of the command's other files, before a search spends its time.
func (f *proofFlags) checkProof(others []string) error {
	switch {
	case f.Proof == nil:
		return nil
	case *f.Proof == "" || *f.Proof == standardStream:
		return usageError{errors.New("--proof needs the name of a file, such as proof.vipr")}
	case slices.ContainsFunc(others, func(other string) bool { return sameFile(*f.Proof, other) }):
		return usageError{fmt.Errorf("--proof would replace %s, which this command also reads or writes; name another file, such as proof.vipr", *f.Proof)}
	}
	return checkWritable(*f.Proof)
}

// sameFile also knows two names of a file that is yet to be written.
func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	if errFirst == nil && errSecond == nil {
		return os.SameFile(first, second)
	}

	a, errFirst = filepath.Abs(a)
	b, errSecond = filepath.Abs(b)
	return errFirst == nil && errSecond == nil && a == b
}

// certify writes the certificate for the answer to a request, if one is asked for. The plan has the answer's equalizers.
func (f *proofFlags) certify(ctx context.Context, con *console, req solver.Request, p *plan.Plan, found *solver.Placement) (*certificateReport, error) {
	if f.Proof == nil {
		return nil, nil
	}
	req.Task = solver.Prove
	req.Plan = p
	req.Target = found.Target
	req.Budget = nil
	req.ClaimedBound = found.LowerBound
	if req.Count != nil {
		req.ClaimedBound = 0 // that bound is one of cost, and the certificate counts
		if found.Optimal {
			req.ClaimedBound = float64(len(found.Equalizers))
		}
	}

	// Its warnings are those of the placement, which have been printed.
	progress, erase := con.showProgress(ctx)
	res, err := solver.Do(ctx, req, progress)
	erase()
	if err != nil {
		return nil, fmt.Errorf("%s is not written: %w", *f.Proof, err)
	}

	if err := writeFile(*f.Proof, res.Files[0].Data); err != nil {
		return nil, err
	}
	return &certificateReport{*f.Proof, *res.Certificate}, nil
}

// sentences says what the certificate shows, and what it leaves out of the claim.
func (r *certificateReport) sentences(goal solver.GoalKind) []string {
	switch {
	case r == nil:
		return nil
	case goal == solver.BudgetGoal:
		return []string{r.Statement, "It does not say whether the budget buys a lower maxLAR."}
	case goal == solver.CountGoal:
		return []string{r.Statement, "Each equalizer costs 1 there. It does not say whether as many reach a lower maxLAR."}
	}
	return []string{r.Statement}
}

func (r *certificateReport) field() field {
	if r == nil {
		return field{}
	}
	return field{"Certificate", r.File}
}
