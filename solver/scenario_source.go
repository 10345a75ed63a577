package solver

import (
	"cmp"
	"context"
	"errors"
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
	if !j.Scenarios.Fails() || j.Scenarios.Restoration != AttackAwareRestoration {
		return nil
	}
	return new(j.routingSettings())
}

// failures lists those that the options ask for, in the order of their numbers.
func (o ScenarioOptions) failures(net *network.Network) (causes []scenario.Cause) {
	if o.Cuts {
		causes = scenario.Cuts(net)
	}
	if o.Risks {
		causes = append(causes, scenario.Risks(net)...)
	}
	if o.NodeFailures {
		causes = append(causes, scenario.NodeFailures(net)...)
	}
	return causes
}

// scenarioSource checks the request's scenarios and reads their files. What it assumes goes into res.
func (j *job) scenarioSource(net *network.Network, res *Response) (*scenario.Source, error) {
	if err := cmp.Or(j.Scenarios.check(), j.Routing.check()); err != nil {
		return nil, err
	}
	if j.Scenarios.Risks && len(net.Risks) == 0 {
		return nil, errors.New(`the plan has no shared risks to fail; list them under "risks" in the plan file, or in a column "srlg" or "duct" of a table of links`)
	}
	source := &scenario.Source{Net: net, Failures: j.Scenarios.failures(net), Limits: j.limits(), Draws: j.Scenarios.Draws, Traffic: j.trafficOptions()}

	if method := j.Routing.Method; method != "" && method != Shortest {
		source.Route = func(ctx context.Context, net *network.Network, seed uint64) (*network.Network, bool, error) {
			settings := j.routingSettings()
			settings.Seed = seed
			return settings.Route(ctx, reroute.Method(method), net, nil)
		}
	}
	if j.Scenarios.Fails() && net.Plan.Generated.Links {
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
	label := ScenarioLabel{Index: index, Name: s.Name}
	for _, link := range s.Failure {
		label.Links = append(label.Links, int(link))
	}
	switch {
	case s.Drawn:
		label.Kind = DrawScenario
	case !s.IsCut():
		label.Kind = FileScenario
	case s.Kind == scenario.Risk:
		label.Kind = RiskScenario
	case s.Kind == scenario.Node:
		label.Kind = NodeScenario
		label.Node = net.Plan.Nodes[s.Of].ID
	default:
		label.Kind = CutScenario
		label.Cut = []string{net.Plan.Links[s.Of].From, net.Plan.Links[s.Of].To}
	}
	return label
}
