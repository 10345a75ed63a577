package solver

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// stressed is the start of the tasks that go through scenarios one by one, with the plan's own equalizers.
func (j *job) stressed(ctx context.Context) (*equippedPlan, *scenario.Source, *Response, error) {
	j.Scenarios.Cuts = j.Scenarios.Cuts || !j.Scenarios.Any()
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, nil, nil, err
	}
	source, err := j.scenarioSource(p.net, res)
	if err != nil {
		return nil, nil, nil, err
	}
	source.Restorer = reroute.NewRestorer(p.net, p.equipped, j.attackAware())
	return p, source, res, nil
}

func (j *job) stress(ctx context.Context) (*Response, error) {
	p, source, res, err := j.stressed(ctx)
	if err != nil {
		return nil, err
	}
	normal := p.meter.Worst(p.equipped).Radius
	table := StressTable{MaxLAR: normal, Congestion: p.net.Congestion(), WorstMaxLAR: normal, Scenarios: []ScenarioFigures{}, Total: source.Count()}
	table.InBand = j.InBand
	table.Exposed, table.Avoidable = p.countExposed(scenario.NewMeter(p.net, nil), scenario.ThePlan)
	answer := func() *Response {
		soFar := *res
		soFar.Stress = new(table)
		soFar.Stress.Scenarios = slices.Clip(table.Scenarios)
		soFar.note(source.Notes...)
		soFar.Stopped = len(table.Scenarios) < table.Total
		return &soFar
	}

	// Sending the table with each scenario would take time in step with the square of their number.
	const mostTablesSent = 50
	sendAt := 0
	err = source.Each(ctx, func(first int, batch []scenario.Scenario) {
		meter := scenario.NewMeter(p.net, batch)
		for i, maxLAR := range meter.Each(p.equipped, 0) {
			figures := scenarioFigures(p.net, first+i, &batch[i], maxLAR)
			figures.Exposed, figures.Avoidable = p.countExposed(meter, i)
			table.Scenarios = append(table.Scenarios, figures)
			table.WorstMaxLAR = max(table.WorstMaxLAR, maxLAR)
		}
		news := Progress{Stage: "Measuring the scenarios", Done: len(table.Scenarios), Total: table.Total}
		if j.progress == nil || news.Done == news.Total {
			return
		}
		if news.Done > sendAt {
			news.Best = answer()
			sendAt = news.Done + news.Total/mostTablesSent
		}
		j.progress(news)
	})
	if err != nil {
		return nil, err
	}
	return answer(), nil
}

func scenarioFigures(net *network.Network, index int, s *scenario.Scenario, maxLAR int) ScenarioFigures {
	figures := ScenarioFigures{ScenarioLabel: labelOf(net, index, s), MaxLAR: maxLAR, Congestion: s.Congestion}
	if !s.IsCut() {
		figures.Lightpaths = len(s.Own.Routes)
		return figures
	}
	lost, covered := s.Lost(net)
	for _, l := range lost {
		figures.LostLightpaths = append(figures.LostLightpaths, net.Plan.LightpathName(int(l)))
	}
	figures.Lost = len(figures.LostLightpaths)
	figures.Covered = covered
	figures.Moved = len(s.Detours) - len(lost) - covered
	figures.Lightpaths = len(net.Routes) - len(lost) - covered
	return figures
}
