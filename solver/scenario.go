package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

func (j *job) scenario(ctx context.Context) (*Response, error) {
	p, source, res, err := j.stressed(ctx)
	if err != nil {
		return nil, err
	}
	s, err := source.One(ctx, j.ScenarioIndex)
	if err != nil {
		return nil, err
	}
	res.note(source.Notes...)
	res.Stopped = source.Stopped

	net, err := s.Compile(p.net)
	if err != nil {
		return nil, err
	}
	res.Plan = net.Plan
	res.Evaluation = withEqualizers(net).evaluation(j.Detail)
	res.Scenario = &ScenarioDetail{ScenarioFigures: scenarioFigures(p.net, j.ScenarioIndex, &s, res.Evaluation.MaxLAR), Moves: movesOf(p.net, &s)}
	res.Exposure = exposureOf(net, p.equipped)
	res.Scenario.Exposed, res.Scenario.Avoidable = p.countExposed(scenario.NewMeter(net, nil), scenario.ThePlan)
	return res, nil
}

func movesOf(net *network.Network, s *scenario.Scenario) []Restored {
	var moves []Restored
	lost := 0
	for _, detour := range s.Detours {
		l := int(detour.Lightpath)
		move := Restored{Lightpath: l, Position: l - lost, Name: net.Plan.LightpathName(l)}
		if detour.Lost() {
			move.Position = -1
			move.Covered = net.Covered(s.Failure, detour.Lightpath)
			lost++
		} else {
			move.Route = net.IDs(detour.Nodes)
			move.Links = net.LinkIDs(detour.Route)
		}
		moves = append(moves, move)
	}
	return moves
}
