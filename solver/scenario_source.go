package solver

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/plan"
)

func (o ScenarioOptions) check() error {
	switch {
	case o.Restoration != "" && o.Restoration != ShortestRestoration && o.Restoration != AttackAwareRestoration:
		return fmt.Errorf("there is no restoration %q; use shortest or attack-aware", o.Restoration)
	case o.Draws < 0 || o.Draws > scenario.MostDraws:
		return fmt.Errorf("there cannot be %d draws; use 1 to %d", o.Draws, scenario.MostDraws)
	case o.fresh() < 0 || o.fresh() > scenario.MostDraws:
		return fmt.Errorf("there cannot be %d fresh draws; use 0 to %d", o.fresh(), scenario.MostDraws)
	}
	return nil
}

// fresh is the number of fresh draws, with its default.
func (o ScenarioOptions) fresh() int {
	switch {
	case o.FreshDraws != nil:
		return *o.FreshDraws
	case o.Draws > 0:
		return 100
	}
	return 0
}

// attackAware returns the settings of attack-aware restoration, or nil if the request has none.
func (j *job) attackAware() *reroute.Settings {
	if !j.Scenarios.Cuts || j.Scenarios.Restoration != AttackAwareRestoration {
		return nil
	}
	return new(j.routingSettings())
}

// scenarioSource checks the request's scenarios and reads their files. What it assumes goes into res.
func (j *job) scenarioSource(net *network.Network, res *Response) (*scenario.Source, error) {
	if err := cmp.Or(j.Scenarios.check(), j.Routing.check()); err != nil {
		return nil, err
	}
	source := &scenario.Source{Net: net, Limits: j.limits(), Draws: j.Scenarios.Draws, Traffic: j.trafficOptions()}
	if j.Scenarios.Cuts {
		source.Failures = net.Cuts()
	}
	if method := j.Routing.Method; method != "" && method != Shortest {
		source.Route = func(ctx context.Context, net *network.Network, seed uint64) (*network.Network, bool, error) {
			settings := j.routingSettings()
			settings.Seed = seed
			return settings.Route(ctx, reroute.Method(method), net, nil)
		}
	}
	if j.Scenarios.Cuts && net.Plan.Generated.Links {
		res.note(caveat.Limitation.Notef("The plan has only the links that its routes use, so restoration can use no others; add the topology for figures that count them all."))
	}

	for i, file := range j.Scenarios.Files {
		read, err := readScenario(net, []File{file})
		if err != nil {
			return nil, aboutFile(err, i)
		}
		source.Given = append(source.Given, read.Plan)
		res.note(caveat.InScenario(read.Plan.Name, read.Notes...)...)
	}
	for i, p := range j.Scenarios.Plans {
		p = cmp.Or(p, &plan.Plan{})
		name := cmp.Or(p.Name, fmt.Sprintf("Scenario %d", i+1))
		given, caveats, err := scenario.Adopt(net, p)
		if err != nil {
			return nil, fmt.Errorf("the scenario %q: %w", name, err)
		}
		given.Name = name
		source.Given = append(source.Given, given)
		res.note(caveat.InScenario(name, caveat.Notes(caveat.Reading, caveats...)...)...)
	}
	return source, nil
}

// allScenarios makes the request's scenarios, with shortest restoration. Both results are nil if it has none.
func (j *job) allScenarios(net *network.Network, res *Response) (*scenario.Source, []scenario.Scenario, error) {
	if !j.Scenarios.Any() {
		return nil, nil, j.Scenarios.check()
	}
	source, err := j.scenarioSource(net, res)
	if err != nil {
		return nil, nil, err
	}
	all, err := source.All(func(count int) { j.tell("Making the scenarios", count, source.Count()) })
	if err != nil {
		return nil, nil, err
	}

	res.note(source.Notes...)
	return source, all, nil
}

// addLosses says so if some cuts lose lightpaths.
func (r *Response) addLosses(net *network.Network, all []scenario.Scenario) {
	if losses := scenario.LossCaveat(net, all); losses != "" {
		r.note(caveat.LostLightpaths.Notef("%s", losses))
	}
}

// restoreFor gives the cuts of allScenarios the request's restoration, for a plan's own equalizers.
func (j *job) restoreFor(ctx context.Context, p *equippedPlan, all []scenario.Scenario, res *Response) error {
	restorer := reroute.NewRestorer(p.net, p.equipped, j.attackAware())
	stopped, err := scenario.RestoreAll(ctx, p.net, restorer, all, func(done int) { j.tell("Restoring the cuts", done, len(all)) })
	res.Stopped = res.Stopped || stopped
	res.addLosses(p.net, all)
	return err
}

func labelOf(net *network.Network, index int, s *scenario.Scenario) ScenarioLabel {
	label := ScenarioLabel{Index: index, Kind: FileScenario, Name: s.Name}
	switch {
	case s.IsCut():
		link := net.Plan.Links[s.Failure[0]]
		label.Kind = CutScenario
		label.Cut = []string{link.From, link.To}
	case s.Drawn:
		label.Kind = DrawScenario
	}
	return label
}
