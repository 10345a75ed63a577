// Package certificate writes a proof of a placement's lower bound that another program can check in exact arithmetic.
// The format is VIPR 1.0, of Cheung, Gleixner and Steffy (IPCO 2017).
//
// It does not log the search of package hitting, whose reductions and cuts the format has no rules for, but proves the bound anew
// by a small branch and bound. Floating point only proposes multipliers and cases. All that is written is worked out in whole numbers.
package certificate

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/plan"
)

// Options say what to certify.
type Options struct {
	// Target, NormalTarget and Scenarios are as for a placement. The cuts have their final detours.
	Target, NormalTarget int
	Scenarios            []scenario.Scenario
	// Restoration names the way in which those were found, and Seed is that of the draws.
	Restoration string
	Seed        uint64

	// Nodes are the placement's. ClaimedBound is what a search says that no placement costs less than.
	Nodes        []int32
	ClaimedBound float64

	// Progress, if set, hears of the bound while it rises.
	Progress func(bound float64)
}

// Outcome says how far a proof got.
type Outcome string

// The outcomes.
const (
	Minimum Outcome = "minimum"  // no placement costs less
	Cheaper Outcome = "cheaper"  // the bound is the least cost, and the placement costs more
	TooLong Outcome = "too-long" // the limits ended the proof
	Stopped Outcome = "stopped"  // the context did
)

// Result is a certificate, with what it shows.
type Result struct {
	File             []byte
	Target           int
	LowerBound, Cost float64
	Outcome          Outcome
	// Statement puts the rest in words.
	Statement string
}

const (
	// sameCost is the relative difference that a total's 15 digits hide, such as that of three thirds and one.
	sameCost = 1e-14
	// searchTolerance is that within which the search takes costs without a common unit as equal.
	searchTolerance = 1e-10
)

// subject is the placement that a certificate speaks of.
type subject struct {
	Options
	net   *network.Network
	model *placement.Model
	meter *scenario.Meter
	doc   document
}

// Make certifies the highest bound that it can reach. When ctx ends it returns the certificate that it has, and no error.
func Make(ctx context.Context, net *network.Network, opt Options) (*Result, error) {
	model, err := placement.NewModel(ctx, net, placement.Options{Target: opt.Target, NormalTarget: opt.NormalTarget, Scenarios: opt.Scenarios})
	if err != nil {
		return nil, err
	}
	s := &subject{Options: opt, net: net, model: model, meter: scenario.NewMeter(net, opt.Scenarios)}
	if err := s.measure(s.Nodes); err != nil {
		return nil, fmt.Errorf("there is no certificate for these equalizers: %w; place them for that target first", err)
	}

	cost := s.listSites()
	found := prove(ctx, model.Rows, cost, s.Nodes, usualLimits, func(p *proof) {
		if s.Progress != nil {
			s.Progress(p.bound().float())
		}
	})
	outcome, err := s.conclude(found)
	if err != nil {
		return nil, err
	}

	statement := s.statement(outcome)
	comments, err := s.comments(statement, s.doc.deriveBound(found, model.Rows))
	if err != nil {
		return nil, err
	}

	r := &Result{File: s.doc.appendTo(comments), Target: model.Target, Cost: net.Cost(s.Nodes), Outcome: outcome, Statement: statement}
	r.LowerBound = r.Cost
	if outcome != Minimum {
		r.LowerBound = price.Round(s.doc.low.float())
	}
	return r, nil
}

// measure returns an error if a placement misses a target.
func (s *subject) measure(nodes []int32) error {
	worst := s.meter.Worst(s.net.EquippedAt(nodes))
	switch {
	case worst.MaxLAR > s.model.Target:
		return fmt.Errorf("an attack hits %d lightpaths, above the target of %d", worst.MaxLAR, s.model.Target)
	case worst.Normal > s.model.PlanTarget:
		return fmt.Errorf("an attack hits %d lightpaths, above the normal target of %d", worst.Normal, s.model.PlanTarget)
	}
	return nil
}

// listSites gives the document its variables, keeps the placement to those, and returns every node's cost.
func (s *subject) listSites() (cost []float64) {
	equipped := s.net.EquippedAt(s.Nodes)
	s.Nodes = nil
	for v := range s.net.Plan.Nodes {
		node := &s.net.Plan.Nodes[v]
		cost = append(cost, node.Price())
		s.doc.cost = append(s.doc.cost, decimalOf(node.Price()))
		if node.Site == plan.Installed || node.Site == plan.Forbidden {
			continue
		}

		s.doc.sites = append(s.doc.sites, int32(v))
		if equipped[v] {
			s.Nodes = append(s.Nodes, int32(v))
		}
	}
	return cost
}

// conclude gives the document its range and its solutions.
func (s *subject) conclude(found *proof) (Outcome, error) {
	d := &s.doc
	d.low = found.bound()
	d.high = s.costOf(s.Nodes)
	d.solutions = []solution{{"placement", s.Nodes}}
	if d.low == d.high {
		return Minimum, nil
	}
	if s.model.Stopped {
		return Stopped, nil
	}

	cheapest := found.cheapest()
	least := s.costOf(cheapest)
	if err := s.measure(cheapest); err != nil {
		return "", contradiction("the model's rows are all hit, but " + err.Error())
	}
	if least.float() < s.ClaimedBound*(1-searchTolerance) {
		return "", contradiction(fmt.Sprintf("no placement was to cost less than %v, but equalizers at %q reach the target for %s",
			s.ClaimedBound, s.net.IDs(cheapest), least.String()))
	}

	switch {
	case d.low != least && found.stopped:
		return Stopped, nil
	case d.low != least:
		return TooLong, nil
	case least.float() < d.high.float()*(1-sameCost):
		return Cheaper, nil
	}
	d.high = least
	d.solutions = append(d.solutions, solution{"cheapest", cheapest})
	return Minimum, nil
}

func (s *subject) costOf(nodes []int32) (sum decimal) {
	for _, v := range nodes {
		sum = sum.plus(s.doc.cost[v])
	}
	return sum
}

func contradiction(what string) error {
	return fmt.Errorf("the certificate contradicts the search: %s; this is a fault in Lightfence, so please report it with the plan", what)
}
