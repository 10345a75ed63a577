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

	rows := []report.Scenario{{Name: "The plan", Kind: "normal", MaxLAR: table.MaxLAR, Congestion: table.Congestion}}
	for _, s := range table.Scenarios {
		rows = append(rows, report.Scenario{
			Name: s.Name, Kind: string(s.Kind), Cut: s.Cut, MaxLAR: s.MaxLAR, Congestion: s.Congestion, Moved: s.Moved, Lost: s.LostLightpaths,
		})
	}
	return report.Stress(rows), nil
}

func (j *job) restorationTable(ctx context.Context, res *Response) ([]byte, error) {
	j.Scenarios = ScenarioOptions{Cuts: true, Restoration: j.Scenarios.Restoration}
	p, source, started, err := j.stressed(ctx)
	if err != nil {
		return nil, err
	}
	*res = *started

	table := report.NewRestoration(p.net.Plan)
	done := 0
	err = source.Each(ctx, func(_ int, cuts []scenario.Scenario) {
		for _, cut := range cuts {
			for _, detour := range cut.Detours {
				table.Add(int(cut.Failure[0]), int(detour.Lightpath), p.net.IDs(detour.Nodes))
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
