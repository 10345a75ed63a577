package hitting

const (
	// reliable is how often a column is tried before its record is trusted.
	reliable = 2
	// lookahead ends the trials after that many in a row that found no better column.
	lookahead   = 4
	trialPivots = 20
	whole       = 1e-5 // a value this close to 0 or 1 is not fractional
)

// gains records how much the objective has risen, for each unit that a branch moved a column: its pseudo-costs.
type gains struct {
	sum   [2]float64
	count [2]float64
}

// branch is a decision, with the column's value and the objective before it.
type branch struct {
	column           int32
	to               fix
	value, objective float64
}

func (b branch) distance() float64 {
	if b.to == in {
		return 1 - b.value
	}
	return b.value
}

func (t *tree) learn(b branch, after *node) {
	if b.column >= 0 && b.distance() > whole {
		g := &t.gains[b.column]
		g.sum[b.to-out] += max(0, after.objective-b.objective) / b.distance()
		g.count[b.to-out]++
	}
}

// choose returns the column to branch on, by Achterberg, Koch and Martin's reliability branching.
// If a trial rules out one side, it fixes the column in the node instead, and reports that as settled.
func (t *tree) choose(n *node) (column int32, settled bool) {
	type candidate struct {
		column int32
		score  float64
	}
	var store [64]candidate
	untried := store[:0]
	best := candidate{-1, -1}
	for _, c := range n.basic {
		x, g := n.value[c], &t.gains[c]
		if n.fixing[c] != free || !(x > whole && x < 1-whole) {
			continue
		}
		// A column's cost stands in for a record that it lacks.
		prior := float64(t.part.cost[c] / 8)
		down, up := (g.sum[0]+prior)/(g.count[0]+0.25), (g.sum[1]+prior)/(g.count[1]+0.25)
		next := candidate{c, t.score(x*down, (1-x)*up)}
		if min(g.count[0], g.count[1]) < reliable {
			untried = append(untried, next)
		} else if next.score > best.score {
			best = next
		}
	}
	for failures := 0; len(untried) > 0 && failures < lookahead && !t.search.over; failures++ {
		first := 0
		for i := range untried {
			if untried[i].score > untried[first].score {
				first = i
			}
		}
		c := untried[first].column
		untried[first] = untried[len(untried)-1]
		untried = untried[:len(untried)-1]
		var rise [2]float64
		for _, to := range [2]fix{out, in} {
			if t.try(n, c, to) {
				n.decide(t.part, c, in+out-to)
				return c, true
			}
			rise[to-out] = t.trial.objective - n.objective
		}
		if score := t.score(rise[0], rise[1]); score > best.score {
			best, failures = candidate{c, score}, -1
		}
	}
	if best.column >= 0 {
		return best.column, false
	}
	return t.chooseInWhole(n)
}

func (t *tree) score(down, up float64) float64 {
	least := float64(1e-6 * t.part.least)
	return (max(down, 0) + least) * (max(up, 0) + least)
}

// try takes a few pivots on one side of a branch, and reports whether they rule it out.
func (t *tree) try(n *node, c int32, to fix) bool {
	t.search.spend(t.trial.copyFrom(n))
	t.trial.decide(t.part, c, to)
	t.solve(&t.trial, t.cutoff(), trialPivots)
	t.learn(branch{c, to, n.value[c], n.objective}, &t.trial)
	return t.trial.objective > t.cutoff() && t.cutsOff(t.certify(&t.trial))
}

// chooseInWhole handles a relaxation with no fractional column. It is a cover, which
// normally ends the node. If rounding kept the bound short of it, the dearest column is to blame.
func (t *tree) chooseInWhole(n *node) (column int32, settled bool) {
	before := t.part.bestCost
	if t.round(n); t.part.bestCost < before {
		return -1, true
	}
	column = -1
	for _, r := range n.open {
		if int(r) >= len(t.part.rows) {
			break
		}
		for _, c := range t.part.rows[r] {
			if n.fixing[c] == free && (column < 0 || t.part.cost[c]*(n.value[c]+whole) > t.part.cost[column]*(n.value[column]+whole)) {
				column = c
			}
		}
	}
	return column, false
}
