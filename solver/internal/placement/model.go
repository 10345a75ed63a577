package placement

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Model is the hitting-set problem of a target, with the origin of each row.
type Model struct {
	// Target has its default applied, and PlanTarget bounds the plan's own maxLAR.
	Target, PlanTarget int
	// Rows contain no other row. Origins has one for each.
	Rows    [][]int32
	Origins []Origin
	// Stopped is true if the context ended first. There are no rows then.
	Stopped bool
}

// Origin says where a row's attack runs, and why it is too harmful.
type Origin struct {
	// Scenario is the position of one, or scenario.ThePlan.
	Scenario int
	// Protection is true if the attack takes down a protected connection, and false if it is above the target.
	Protection bool
}

// NewModel lists the rows for the options' targets and scenarios.
func NewModel(ctx context.Context, net *network.Network, opt Options) (*Model, error) {
	s, err := newSolver(ctx, net, Options{Target: opt.Target, Scenarios: opt.Scenarios, NormalTarget: opt.NormalTarget})
	if err != nil {
		return nil, err
	}
	target, err := s.target()
	if err != nil {
		return nil, err
	}

	m := &Model{Target: target, PlanTarget: s.planTarget(target)}
	rows, complete := s.stretches.Rows(ctx, m.PlanTarget)
	m.add(rows, Origin{Scenario: scenario.ThePlan})
	m.Rows = append(m.Rows, s.protection.Rows...)
	m.Origins = append(m.Origins, s.protection.Origins...)
	m.keepMinimal(len(s.cost))
	if complete && s.scenarioRows != nil {
		complete = m.addScenarios(ctx, s.scenarioRows)
	}

	if !complete {
		return &Model{Target: m.Target, PlanTarget: m.PlanTarget, Stopped: true}, nil
	}
	return m, nil
}

// addScenarios reports whether it got through them all.
func (m *Model) addScenarios(ctx context.Context, p *scenarioRows) bool {
	p.aim(m.Target, forcedBy(m.Rows))

	const slack = 10_000
	limit := len(m.Rows) + slack
	for _, i := range p.order {
		if halt.Due(ctx) {
			return false
		}
		m.add(p.missedIn(i), Origin{Scenario: i})
		if len(m.Rows) > limit {
			m.keepMinimal(len(p.cost))
			limit = 2*len(m.Rows) + slack
		}
	}
	m.keepMinimal(len(p.cost))
	return true
}

func (m *Model) add(rows [][]int32, origin Origin) {
	m.Rows = append(m.Rows, rows...)
	m.Origins = append(m.Origins, slices.Repeat([]Origin{origin}, len(rows))...)
}

func (m *Model) keepMinimal(columns int) {
	var rows [][]int32
	var origins []Origin
	for _, i := range hitting.MinimalPositions(m.Rows, columns) {
		rows = append(rows, m.Rows[i])
		origins = append(origins, m.Origins[i])
	}
	m.Rows, m.Origins = compacted(rows), origins
}

// forcedBy lists the nodes that are a row on their own. No other row with one of them is minimal.
func forcedBy(rows [][]int32) (forced []int32) {
	for _, row := range rows {
		if len(row) == 1 {
			forced = append(forced, row[0])
		}
	}
	return forced
}
