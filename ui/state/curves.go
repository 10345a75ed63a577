package state

import (
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// Curves sweeps the trade-off between cost and maxLAR by each method, once its panel is open.
// It obeys the same conditions as the placement. The report needs the exact curve, so that is also swept when a report is asked for, and unasked on a small plan.
type Curves struct {
	*Store
	Sweeps ByMethod

	placing *Placing
}

// sync runs the exact sweep beside the two others, which take turns.
func (c *Curves) sync(forReport bool) {
	goal, known := c.placing.Goal()
	for i, method := range Methods {
		q := c.search(method, Goal{NormalTarget: goal.NormalTarget})
		waits := method == solver.GRASP && c.Sweeps[i-1].Running
		needed := c.Panel == PanelCurve || forReport && method == solver.Exact
		if c.Sweeps[i].expect(q) && !waits && needed && known && c.Routed() {
			c.run(&c.Sweeps[i], "Trade-off curve: "+MethodName(method), c.job(solver.Sweep, q), nil)
		}
	}
}

// Adopt takes a point of a method's trade-off curve as the placement, and its maxLAR as the target or its cost as the budget.
func (c *Curves) Adopt(method solver.Method, point solver.Point) {
	next := c.withEqualizers(point.Equalizers, solved)
	next.Settings.Method = method
	next.Settings.Aim(Goal{Target: max(point.MaxLAR, point.WorstMaxLAR)})

	// Who has a budget keeps one, so that a later change of costs cannot overspend.
	if c.Settings.Counted() {
		next.Settings.Aim(Goal{Budget: new(float64(len(point.Equalizers))), ByCount: true})
	} else if c.Settings.Budget != nil {
		next.Settings.Aim(Goal{Budget: &point.Cost})
	}
	c.commit(next)
}

// NormalLimit is the limit in normal operation that every point keeps, or zero.
func (c *Curves) NormalLimit() int {
	goal, _ := c.placing.Goal()
	return goal.NormalTarget
}

// Claim is that of the exact curve. It is not known until that has a point.
func (c *Curves) Claim() (claim wording.Claim, known bool) {
	res := c.Exact().Response
	if res == nil || res.Claim == nil {
		return claim, false
	}
	return c.worded(*res.Claim), true
}

// Exact is the exact method's sweep.
func (c *Curves) Exact() *Result { return &c.Sweeps[len(Methods)-1] }
