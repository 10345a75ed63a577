package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/format/report"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// errUnfinished keeps a part of a table from passing for the whole, since a file cannot say that it was stopped.
var errUnfinished = fault.Impossible("the export was stopped before it had every scenario; give it more time")

func (j *job) stressTable(ctx context.Context, res *Response) ([]byte, error) {
	table := j.Stress
	if table == nil {
		stressed, err := j.stress(ctx)
		if err != nil {
			return nil, err
		}
		if stressed.Stopped {
			return nil, errUnfinished
		}
		table = stressed.Stress
		res.Plan = stressed.Plan
		res.note(stressed.Notes...)
	}

	rows := []report.Scenario{{Name: "The plan", Kind: "normal", MaxLAR: table.MaxLAR, Congestion: table.Congestion, Exposed: table.Exposed}}
	for _, s := range table.Scenarios {
		rows = append(rows, report.Scenario{
			Name: s.Name, Kind: string(s.Kind), Cut: s.Cut, MaxLAR: s.MaxLAR, Congestion: s.Congestion, Moved: s.Moved, Lost: s.LostLightpaths,
			Covered: s.Covered, Exposed: s.Exposed,
		})
	}
	return report.Stress(rows), nil
}

func (j *job) restorationTable(ctx context.Context, res *Response) ([]byte, error) {
	o := j.Scenarios
	j.Scenarios = ScenarioOptions{Cuts: o.Cuts, Risks: o.Risks, NodeFailures: o.NodeFailures, Restoration: o.Restoration}
	p, source, started, err := j.stressed(ctx)
	if err != nil {
		return nil, err
	}
	*res = *started

	table := report.NewRestoration(p.net.Plan, o.Risks || o.NodeFailures || p.net.HasParallelLinks())
	done := 0
	err = source.Each(ctx, func(_ int, cuts []scenario.Scenario) {
		for _, cut := range cuts {
			failure := report.Scenario{Name: cut.Name, Cut: labelOf(p.net, 0, &cut).Cut}
			for _, move := range movesOf(p.net, &cut) {
				table.Add(failure, report.Restored{Name: move.Name, Route: move.Route, Links: move.Links, Covered: move.Covered})
			}
		}
		done += len(cuts)
		j.tell("Restoring the cuts", done, source.Count())
	})
	if err == nil && done < source.Count() {
		err = errUnfinished
	}
	return table.Bytes(), err
}
