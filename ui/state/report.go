package state

import (
	"fmt"
	"math"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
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

	claim, _ := r.CurveClaim()
	figure := claim.Figure()
	if r.Holding() {
		figure = "the " + figure
	}
	for _, point := range r.Curve() {
		if reached := max(point.MaxLAR, point.WorstMaxLAR); reached < now {
			text := fmt.Sprintf("For %s in all, %s, %s falls from %d to %d.", claim.Spending(point.Cost), r.extra(point.Cost, m.Cost), figure, now, reached)
			return sentences(text, r.beyondCount(point))
		}
	}
	if claim.Complete {
		return fmt.Sprintf("More equalizers buy nothing: %s stays at %d.", figure, now)
	}
	return fmt.Sprintf("The search found no placement that brings %s below %d.", figure, now)
}

// beyondCount keeps a cheaper point, with more equalizers than the goal allows, from seeming to beat a proven answer.
func (r *Report) beyondCount(point solver.Point) string {
	if !r.Settings.Counted() || !r.Priced() || float64(len(point.Equalizers)) <= *r.Settings.Budget {
		return ""
	}
	return "That takes " + spell.Count(len(point.Equalizers), "new equalizer") + ", which is more than the goal allows."
}

// CurveClaim says what the Curve holds under, and how far it is proven.
func (r *Report) CurveClaim() (claim wording.Claim, known bool) { return r.page.Curves.Claim() }

func (r *Report) extra(cost, present float64) string {
	if Number(cost) == Number(present) || cost < present {
		return "no more than now but at other sites"
	}
	if !r.Priced() {
		return Number(cost-present) + " more than now"
	}
	return r.Money(spell.Less(cost, present)) + " more than now"
}

// Benefit gives the worst attack as a share of all lightpaths, with and without the new equalizers. It needs a Measure.
func (r *Report) Benefit() string {
	m := r.page.Headline.Measure()
	all := len(m.Plan.Lightpaths)
	text := fmt.Sprintf("One jamming signal can hit %s of the %s", percent(m.MaxLAR, all), spell.Count(all, "lightpath"))
	if r.Holding() {
		text += " in normal operation"
	}
	// What designed routes would suffer without equalizers is no fair "before".
	if m.MaxLAR < m.Unprotected && !r.Settings.Designed {
		text += ", down from " + percent(m.Unprotected, all)
	}
	return text + "."
}

// percent has one decimal, or as many more as it takes to tell a share from none and from all.
func percent(part, whole int) string {
	share := 100 * float64(part) / float64(whole)
	scale := 10.0
	for part > 0 && part < whole && min(share, 100-share)*scale < 0.5 {
		scale *= 10
	}
	return spell.Decimal(math.Round(share*scale)/scale) + "%"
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

// UnderFailures gives the worst case among the shared risks and the node failures. It is empty unless they were tried.
func (r *Report) UnderFailures() string {
	tried := r.TriedFailures()
	tried.Cuts = false
	worst := r.page.Stress.worst(scenarioSet{failures: tried})
	if !tried.Any() || worst == 0 {
		return ""
	}
	return fmt.Sprintf("maxLAR is at most %d after any single %s.", worst, tried.String())
}
