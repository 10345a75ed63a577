package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
)

// checkPlan verifies that the proof is about the plan under the flags, and returns the claim that it then supports.
func (c *checkCommand) checkPlan(ctx context.Context, con *console, proof *vipr.Proof) (*solver.Claim, error) {
	req, err := c.measureRequest(ctx, con)
	if err != nil {
		return nil, err
	}
	solutions, others, err := proof.Placements(req.Plan)
	if err != nil {
		return nil, misfit("this plan", err)
	}

	// The certificate's own placement decides the routes of attack-aware restoration. Check has made sure that there is one.
	own, everywhere := solutions[0], vipr.FreeSites(req.Plan)
	req.Plan.Equalizers = own
	req.Placements = slices.Concat(solutions, others, [][]string{everywhere})
	measured, err := measure(ctx, con, req)
	if err != nil {
		return nil, err
	}

	req.NormalTarget = c.NormalTarget
	claim := req.Question()
	claim.Target = cmp.Or(c.Target, measured.of(everywhere).WorstMaxLAR)
	if c.Target == 0 && (c.Count != nil || claim.SearchesRestoration()) {
		claim.Target = measured.of(own).WorstMaxLAR // the floor is no default of those searches
	}

	err = proof.CheckPlan(req.Plan, func(equalizers []string) bool {
		m := measured.of(equalizers)
		return !above(m.WorstMaxLAR, claim.Target) && !above(m.MaxLAR, c.NormalTarget) && !m.BreaksProtection
	})
	switch {
	case err != nil:
		err = fmt.Errorf("%w (the placement reaches %d)", err, measured.of(own).WorstMaxLAR)
		return nil, misfit(fmt.Sprintf("this plan and a target of %d", claim.Target), err)
	case c.Count != nil && len(own) > *c.Count:
		return nil, misfit(fmt.Sprintf("a count of %d", *c.Count), fmt.Errorf("its placement has %s", spell.Count(len(own), "equalizer")))
	}
	return &claim, nil
}

func misfit(question string, cause error) error {
	return fmt.Errorf("the steps hold, but not for %s: %w; the certificate's first lines name its plan, its target, its model and its scenarios, "+
		"so give the flags that it was made with", question, cause)
}

// measureRequest has the plan and the scenarios. For a count, each of the plan's sites costs 1, as in the certificate.
func (c *checkCommand) measureRequest(ctx context.Context, con *console) (req solver.Request, err error) {
	req = c.request(solver.Measure, 0)
	c.chooseModel(&req)
	req.Traffic = c.traffic()
	req.Routing = c.routing()
	req.Wavelengths = c.Wavelengths
	if err = c.addScenarios(&c.inputFlags, &req); err != nil {
		return req, err
	}
	req.NormalTarget = 0 // checkPlan compares with it

	if req.Plan, err = c.load(ctx, con); err != nil {
		return req, err
	}
	if c.Count != nil {
		for i := range req.Plan.Nodes {
			req.Plan.Nodes[i].Cost = 1
		}
	}
	err = c.readScenarios(ctx, con, &req)
	return req, err
}

// measurements holds those of a request's Placements, by placementKey.
type measurements map[string]solver.Measurement

func measure(ctx context.Context, con *console, req solver.Request) (measurements, error) {
	res, err := solve(ctx, con, req)
	if err != nil {
		return nil, err
	}
	measured := measurements{}
	for i, equalizers := range req.Placements {
		measured[placementKey(equalizers)] = res.Measurements[i]
	}
	return measured, nil
}

// of panics for a placement that was not measured, since any figure for it could pass a false proof.
func (m measurements) of(equalizers []string) solver.Measurement {
	measured, known := m[placementKey(equalizers)]
	if !known {
		panic("the placement " + strings.Join(equalizers, ", ") + " was not measured")
	}
	return measured
}

func placementKey(equalizers []string) string {
	return fmt.Sprintf("%q", slices.Sorted(slices.Values(equalizers)))
}
