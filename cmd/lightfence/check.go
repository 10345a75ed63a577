package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

type checkCommand struct {
	Certificate string `arg:"" help:"The certificate; - is standard input."`
	Target      int    `min:"1" placeholder:"N" help:"The target that the certificate is for (default: the plan's floor)."`
	inBandFlags
	inputFlags
}

func (*checkCommand) Help() string {
	return `Verifies each step of a certificate from "lightfence place --proof", with code that shares nothing with the prover. Given the plan, it also verifies that the objective is the plan's costs, that each row is an attack above the target, and that the placement reaches it. A certificate for scenarios is checked without the plan.

Examples:

	lightfence check plan.vipr
	lightfence check plan.vipr plan.json --target 50`
}

type checkReport struct {
	// LowerBound and UpperBound are exact, and so they are text.
	LowerBound string `json:"lowerBound"`
	UpperBound string `json:"upperBound"`
	Steps      int    `json:"steps"`
	// Target is zero if no plan was given.
	Target   int      `json:"target,omitempty"`
	InBand   bool     `json:"inBand,omitempty"`
	Warnings []string `json:"warnings"`
}

func (c *checkCommand) Run(ctx context.Context, con *console) error {
	hasPlan := len(c.Files) > 0 || c.Example != ""
	if !hasPlan && (c.Target > 0 || c.InBand) {
		return usageError{errors.New("--target and --in-band speak of a plan; name its file after the certificate")}
	}
	file, err := readFile(c.Certificate, con.stdin)
	if err != nil {
		return err
	}
	if len(file.Data) > intake.MaxBytes {
		return fmt.Errorf("%s is larger than the %d MB that Lightfence reads; use another checker of the VIPR format", file.Name, intake.MaxBytes>>20)
	}

	proof, err := vipr.Check(file.Data)
	if err != nil {
		return fmt.Errorf(`%s proves nothing: %w; "lightfence place --proof" writes a new certificate`, file.Name, err)
	}
	report := checkReport{LowerBound: exactly(proof.Low), UpperBound: exactly(proof.High), Steps: proof.Steps, InBand: c.InBand}
	if hasPlan {
		report.Target, err = c.checkPlan(ctx, con, proof)
		if err != nil {
			return err
		}
	}

	report.Warnings = list(con.warnings)
	if con.json {
		return con.printJSON(report)
	}
	con.printSentences(report.sentences()...)
	return nil
}

// checkPlan returns the target that it has checked the proof for.
func (c *checkCommand) checkPlan(ctx context.Context, con *console, proof *vipr.Proof) (int, error) {
	p, err := c.load(ctx, con)
	if err != nil {
		return 0, err
	}
	res, err := solver.Do(ctx, solver.Request{Task: solver.Evaluate, Plan: p, InBand: c.InBand}, nil)
	if err != nil {
		return 0, err
	}
	con.warn(res.Warnings...)
	p = cmp.Or(res.Plan, p)
	target := cmp.Or(c.Target, res.Evaluation.Floor)

	var failed error
	err = proof.CheckPlan(p, func(equalizers []string) bool {
		maxLAR, err := c.maxLAR(ctx, *p, equalizers)
		failed = cmp.Or(failed, err)
		return maxLAR <= target
	})
	if failed != nil || err == nil {
		return target, failed
	}
	return 0, fmt.Errorf("the steps hold, but not for this plan and a target of %d: %w; "+
		"the certificate's first lines name its plan, its target and whether it needs --in-band, and one for scenarios is checked without the plan", target, err)
}

func (c *checkCommand) maxLAR(ctx context.Context, p plan.Plan, equalizers []string) (int, error) {
	p.Equalizers = equalizers
	res, err := solver.Do(ctx, solver.Request{Task: solver.Evaluate, Plan: &p, InBand: c.InBand}, nil)
	if err != nil {
		return 0, err
	}
	return res.Evaluation.MaxLAR, nil
}

func (r *checkReport) sentences() []string {
	least := r.LowerBound
	if r.UpperBound != least {
		least = "from " + least + " to " + r.UpperBound
	}

	checked := "Checked " + spell.Count(r.Steps, "step")
	if r.Target == 0 {
		return []string{checked + ": the least cost is " + least + ".", "That is for the certificate's own rows; name the plan too, to check that they are its attacks."}
	}

	scope := "It holds for these routes only."
	if r.InBand {
		scope = "It holds for these routes only, and for these wavelengths, since in-band crosstalk is counted."
	}
	return []string{checked + " and the plan: the least cost for a maxLAR of " + strconv.Itoa(r.Target) + " is " + least + ".", scope}
}

// exactly writes a number as a decimal, or as a fraction if it has none.
func exactly(x *big.Rat) string {
	if places, exact := x.FloatPrec(); exact {
		return x.FloatString(places)
	}
	return x.RatString()
}
