package placement

import (
	"math"
	"slices"
)

// curve is what is known about the least cost of each target. That cost never rises
// with the target, so a placement serves all higher targets, and a bound all lower ones.
type curve struct {
	floor int
	// points are the placements that no other beats, in rising cost and falling maxLAR. The first
	// is the empty one, unless that breaks a normal target or protection. Then there are none until the top target is tried.
	points []Result
	// bounds[t-floor] is a lower bound for target t.
	bounds []float64
}

func (s *solver) newCurve() *curve {
	empty := Result{Scenarios: s.Scenarios}
	empty.setWorst(s.meter.Worst(s.net.EquippedAt(nil)))
	c := &curve{floor: s.floor, bounds: make([]float64, empty.MaxLAR-s.floor+1)}
	if empty.Normal <= s.planTarget(empty.MaxLAR) && len(s.protection.Rows) == 0 {
		c.points = []Result{empty}
	}
	return c
}

// top is the unprotected maxLAR: a target that asks for nothing but the normal target and protection.
func (c *curve) top() int { return c.floor + len(c.bounds) - 1 }

// add takes in a placement and its bound, and reports whether the placement is a new point.
func (c *curve) add(r Result) bool {
	for t := r.Target - c.floor; t >= 0 && c.bounds[t] < r.LowerBound; t-- {
		c.bounds[t] = r.LowerBound
	}
	return c.insert(r)
}

// insert is add without the bound.
func (c *curve) insert(r Result) bool {
	if c.cheapest(r.MaxLAR).Cost <= r.Cost {
		return false
	}
	from := c.reach(r.MaxLAR)
	to := from
	for from > 0 && c.points[from-1].Cost >= r.Cost {
		from--
	}
	if to < len(c.points) && c.points[to].MaxLAR == r.MaxLAR {
		to++
	}
	c.points = slices.Replace(c.points, from, to, r)
	return true
}

// reach returns the position of the first point that reaches a target, or the number of points.
func (c *curve) reach(target int) int {
	at := 0
	for at < len(c.points) && c.points[at].MaxLAR > target {
		at++
	}
	return at
}

// cheapest returns the best placement for a target. Its cost is infinite if there is none yet.
func (c *curve) cheapest(target int) Result {
	if at := c.reach(target); at < len(c.points) {
		return c.points[at]
	}
	return Result{Cost: math.Inf(1)}
}

// bound is infinite below the floor.
func (c *curve) bound(target int) float64 {
	if target < c.floor {
		return math.Inf(1)
	}
	return c.bounds[target-c.floor]
}

func (c *curve) proven(target int) bool { return c.bound(target) >= c.cheapest(target).Cost }

// within returns the point with the lowest maxLAR for a budget, and what is proven about it.
func (c *curve) within(budget float64) Result {
	at := len(c.points) - 1
	for c.points[at].Cost > budget {
		at--
	}
	return c.withProof(c.points[at], budget)
}

func (c *curve) withProof(r Result, budget float64) Result {
	r.Target, r.LowerBound, r.Stopped = r.MaxLAR, min(c.bound(r.MaxLAR), r.Cost), false
	r.Optimal = r.LowerBound == r.Cost && (r.MaxLAR == c.floor || c.bound(r.MaxLAR-1) > budget)
	return r
}

// provenPoints returns a copy of the points, each with what is proven of it for its own cost as the budget.
func (c *curve) provenPoints() []Result {
	points := make([]Result, len(c.points))
	for i, r := range c.points {
		points[i] = c.withProof(r, r.Cost)
	}
	return points
}

// neighbours returns the nodes of the points on either side of a target.
func (c *curve) neighbours(target int) [][]int32 {
	var hints [][]int32
	at := c.reach(target)
	for _, r := range c.points[max(at-1, 0):min(at+1, len(c.points))] {
		if len(r.Nodes) > 0 {
			hints = append(hints, r.Nodes)
		}
	}
	return hints
}
