package certificate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Options say what to certify.
type Options struct {
	// Target, NormalTarget and Scenarios are as for a placement. The cuts have their final detours.
	Target, NormalTarget int
	Scenarios            []scenario.Scenario
	// Restoration names the way in which those were found, and Seed is that of the draws.
	Restoration string
	Seed        uint64
	// Conditions are sentences on what else the model rests on, for the head of the file.
	Conditions []string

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

// certifier holds a placement, its model, and the certificate that is being written for it.
type certifier struct {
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
	c := &certifier{Options: opt, net: net, model: model, meter: scenario.NewMeter(net, opt.Scenarios)}
	if err := c.measure(c.Nodes); err != nil {
		return nil, fmt.Errorf("there is no certificate for these equalizers: %w; place them for that target first", err)
	}

	cost := net.Prices()
	c.listVariables(cost)
	found := prove(ctx, model.Rows, cost, c.Nodes, usualLimits, func(p *proof) {
		if c.Progress != nil {
			c.Progress(p.bound().float())
		}
	})
	outcome, err := c.conclude(found)
	if err != nil {
		return nil, err
	}

	statement := c.statement(outcome)
	comments, err := c.comments(statement, c.doc.deriveBound(found, model.Rows))
	if err != nil {
		return nil, err
	}

	r := &Result{File: c.doc.appendTo(comments), Target: model.Target, Cost: net.Cost(c.Nodes), Outcome: outcome, Statement: statement}
	r.LowerBound = r.Cost
	if outcome != Minimum {
		r.LowerBound = price.Round(c.doc.low.float())
	}
	return r, nil
}

// measure returns an error if a placement misses a target, or breaks the rule on protection.
func (c *certifier) measure(nodes []int32) error {
	equipped := c.net.EquippedAt(nodes)
	worst := c.meter.Worst(equipped)
	switch {
	case worst.MaxLAR > c.model.Target:
		return fmt.Errorf("an attack hits %d lightpaths, above the target of %d", worst.MaxLAR, c.model.Target)
	case worst.Normal > c.model.PlanTarget:
		return fmt.Errorf("an attack hits %d lightpaths, above the normal target of %d", worst.Normal, c.model.PlanTarget)
	case c.meter.Breach(radius.Anywhere, equipped) != nil:
		return errors.New("an attack takes down a connection that equalizers can protect")
	}
	return nil
}

// listVariables gives the document a variable for each free site, and drops the other nodes from the placement.
func (c *certifier) listVariables(cost []float64) {
	c.doc.sites = c.net.FreeSites()
	for _, amount := range cost {
		c.doc.cost = append(c.doc.cost, decimalOf(amount))
	}
	equipped := c.net.EquippedAt(c.Nodes)
	c.Nodes = slices.DeleteFunc(slices.Clone(c.doc.sites), func(v int32) bool { return !equipped[v] })
}

// conclude gives the document its range and its solutions, and says how far the proof got.
func (c *certifier) conclude(found *proof) (Outcome, error) {
	d := &c.doc
	d.low = found.bound()
	d.high = c.costOf(c.Nodes)
	d.solutions = []solution{{"placement", c.Nodes}}
	if d.low == d.high {
		return Minimum, nil
	}
	if c.model.Stopped {
		return Stopped, nil
	}

	cheapest := found.cheapest()
	least := c.costOf(cheapest)
	if err := c.measure(cheapest); err != nil {
		return "", contradiction("the model's rows are all hit, but " + err.Error())
	}
	if !price.AtMost(c.ClaimedBound, least.float()) {
		return "", contradiction(fmt.Sprintf("no placement was to cost less than %v, but equalizers at %q reach the target for %s",
			c.ClaimedBound, c.net.IDs(cheapest), least.String()))
	}

	switch {
	case d.low != least && found.stopped:
		return Stopped, nil
	case d.low != least:
		return TooLong, nil
	case !price.AtMost(d.high.float(), least.float()):
		return Cheaper, nil
	}
	d.high = least
	d.solutions = append(d.solutions, solution{"cheapest", cheapest})
	return Minimum, nil
}

func (c *certifier) costOf(nodes []int32) (sum decimal) {
	for _, v := range nodes {
		sum = sum.plus(c.doc.cost[v])
	}
	return sum
}

func contradiction(what string) error {
	return fault.Internal("the certificate contradicts the search: %s", what)
}
