package state

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// quickSweep is the most nodes for which the exact curve is swept unasked.
const quickSweep = 60

// Report gathers what the printed page says beside the placement.
type Report struct {
	*Store
	page *Page
	// waiting is true while a report to be printed waits for its figures.
	waiting bool
}

// Print prints the report, once its curve and its cuts are known or stopped.
func (r *Report) Print() { r.waiting = r.Plan != nil }

// needsCurve includes small plans at rest, because the browser's own Print cannot be made to wait.
func (r *Report) needsCurve() bool {
	if r.Challenge || r.origin == wanted {
		return false
	}
	quick := len(r.Plan.Nodes) <= quickSweep && !r.Holding() && !r.Options.Embedded
	return r.waiting || quick && r.page.Stress.Table() != nil
}

func (r *Report) sync() {
	p := r.page
	pending := p.Placing.Chosen().Running || p.Measuring.job.Running || p.Stress.Job.Running || p.Curves.Exact().Running
	if r.waiting && !pending {
		r.waiting = false
		r.Host.Print()
	}
}

// Curve is the exact trade-off curve, or nil if it is not known whole.
func (r *Report) Curve() []solver.Point {
	sweep := r.page.Curves.Exact()
	if r.Challenge || sweep.Running || sweep.Stopped || sweep.Response == nil || sweep.Response.Stopped {
		return nil
	}
	return sweep.Response.Points
}

// NextStep says what the cheapest better placement buys. It is empty until that is known.
func (r *Report) NextStep() string {
	m, now := r.page.Headline.Measure(), r.page.Headline.Worst()
	if r.Curve() == nil || now == 0 {
		return ""
	}

	figure := "maxLAR"
	if r.Holding() {
		figure = "the worst case"
	}
	for _, point := range r.Curve() {
		reached := max(point.MaxLAR, point.WorstMaxLAR)
		if reached >= now {
			continue
		}

		text := fmt.Sprintf("For %s in all, %s, %s falls from %d to %d.", r.Spending(point.Cost), extra(point.Cost, m.Cost), figure, now, reached)
		if !point.Optimal {
			text += " A cheaper way may exist."
		}
		return text
	}
	return fmt.Sprintf("More equalizers buy nothing: on these routes %s cannot fall below %d.", figure, now)
}

func extra(cost, present float64) string {
	if Number(cost) == Number(present) || cost < present {
		return "no more than now but at other sites"
	}
	return spell.Difference(cost, present) + " more than now"
}

// UnderCut gives the worst case under a single cut. It is empty until that is known.
func (r *Report) UnderCut() string {
	worst := r.page.Stress.WorstCut()
	if worst == 0 {
		return ""
	}

	table := r.page.Stress.Table()
	text := fmt.Sprintf("No single cut raises maxLAR above %d.", worst)
	for _, scenario := range table.Scenarios {
		if scenario.Kind == solver.CutScenario && scenario.MaxLAR == worst && worst > table.MaxLAR {
			text = fmt.Sprintf("%s is the worst: maxLAR rises from %d to %d.", scenario.Name, table.MaxLAR, worst)
			break
		}
	}
	return text + r.page.Headline.lossesInCuts()
}
