package main

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

type checkCommand struct {
	Certificate string `arg:"" help:"The certificate; - is standard input."`
	Target      int    `min:"1" placeholder:"N" help:"The target that the certificate is for (default: the floor, or with --count or attack-aware restoration what its placement reaches)."`
	Count       *int   `min:"0" placeholder:"N" help:"The certificate was made with --count N, so each equalizer costs 1 in it."`
	modelFlags
	scenarioFlags
	spareFlags
	inputFlags
	searchFlags
	generatorFlags
	reroutingFlags
}

func (*checkCommand) Help() string {
	return `Verifies each step of a certificate from "lightfence place --proof" or "lightfence design --proof", with code that shares nothing with the prover. Given the plan, it also verifies that the objective is the plan's costs, that each row is an attack above the target, and that the placement reaches it. Give the flags of the model and the scenarios that it was made with.

Examples:

	lightfence check plan.vipr
	lightfence check plan.vipr plan.json --target 50
	lightfence check cuts.vipr plan.json --cuts --normal-target 40`
}

type checkReport struct {
	// LowerBound and UpperBound are exact, and so they are text.
	LowerBound string `json:"lowerBound"`
	UpperBound string `json:"upperBound"`
	Steps      int    `json:"steps"`
	// Target is zero if no plan was given.
	Target int `json:"target,omitempty"`
	solver.AttackModel
	// Conditions are those that the certificate was checked under, if a plan was given.
	Conditions *solver.Conditions `json:"conditions,omitempty"`
	Warnings   []string           `json:"warnings"`
}

func (c *checkCommand) Run(ctx context.Context, con *console) error {
	hasPlan := len(c.Files) > 0 || c.Example != ""
	if err := c.checkFlags(hasPlan); err != nil {
		return usageError{err}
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
	report := checkReport{LowerBound: exactly(proof.Low), UpperBound: exactly(proof.High), Steps: proof.Steps}
	if hasPlan {
		claim, err := c.checkPlan(ctx, con, proof)
		if err != nil {
			return err
		}
		report.Target = claim.Target
		report.AttackModel = claim.Model
		report.Conditions = &claim.Conditions
	}

	report.Warnings = con.warnings()
	if con.json {
		return con.printJSON(report)
	}
	con.printSentences(report.sentences(c.Count != nil)...)
	return nil
}

func (c *checkCommand) checkFlags(hasPlan bool) error {
	asksMore := c.Target > 0 || c.Count != nil || c.choosesModel() || c.any() || c.KeepProtection || c.Restoration != nil || c.ScenarioRouting != nil || c.Wavelengths > 0 ||
		c.traffic() != solver.TrafficOptions{} || c.routing() != solver.RoutingOptions{}
	switch {
	case c.NormalTarget > 0 && !c.any():
		return errors.New("--normal-target goes beside the target for the worst scenario; add --cuts, --draws or --scenario, or make it the --target")
	case !hasPlan && asksMore:
		return errors.New("the flags of the goal, the model and the scenarios speak of a plan; name its file after the certificate")
	}
	return nil
}

func (r *checkReport) sentences(counted bool) []string {
	least := r.LowerBound
	if r.UpperBound != least {
		least = "from " + least + " to " + r.UpperBound
	}

	checked := "Checked " + spell.Count(r.Steps, "step")
	if r.Conditions == nil {
		return []string{checked + ": the least cost is " + least + ".", "That is for the certificate's own rows; name the plan too, to check that they are its attacks."}
	}

	quantity := "cost"
	if counted {
		quantity = "number of equalizers"
	}
	words := wording.Claim{Claim: solver.Claim{Conditions: *r.Conditions}}
	return []string{
		fmt.Sprintf("%s and the plan: the least %s for a %s of %d is %s.", checked, quantity, words.Figure(), r.Target, least),
		"It holds only " + words.Scope() + ".",
	}
}

// exactly writes a number as a decimal, or as a fraction if it has none.
func exactly(x *big.Rat) string {
	if places, exact := x.FloatPrec(); exact {
		return x.FloatString(places)
	}
	return x.RatString()
}
