package certificate

const (
	// A column is tried out until reliable gains of it are known, and at most mostTrials columns are tried in a case.
	reliable   = 2
	mostTrials = 8
	// trialPivots ends a trial early.
	trialPivots = 20
	// nearlyWhole is how close to 0 or 1 a value counts as that.
	nearlyWhole = 1e-4
)

// gain records how much fixing a column one way has raised the objective, for each unit that its value had to move.
type gain struct {
	sum   float64
	count int
}

func (g gain) mean() float64 { return g.sum / float64(max(g.count, 1)) }

// candidate is a column to split on. Its score is the product of the gains in both cases.
type candidate struct {
	column int32
	score  float64
	trials int
}

// choose returns the free column to split a case on, by reliability branching (Achterberg, Koch and Martin).
func (t *tree) choose(r *relaxation) int32 {
	candidates := t.candidates(r)
	if len(candidates) == 0 {
		return t.favourite(r)
	}

	for range mostTrials {
		next := mostUrgent(candidates)
		if next.trials >= reliable {
			break
		}
		next.score = score(t.try(r, next.column, taken), t.try(r, next.column, excluded))
		next.trials = reliable // for this case
	}

	best := candidates[0]
	for _, next := range candidates {
		if next.score > best.score {
			best = next
		}
	}
	return best.column
}

// candidates lists the columns with a fractional value, scored by their earlier gains.
func (t *tree) candidates(r *relaxation) (list []candidate) {
	for c, x := range r.x {
		if r.fixings[c] == free && x > nearlyWhole && x < 1-nearlyWhole {
			with, without := t.gains[c][0], t.gains[c][1]
			list = append(list, candidate{int32(c), score(with.mean()*(1-x), without.mean()*x), min(with.count, reliable)})
		}
	}
	t.allowance.spend(50 * len(list))
	return list
}

// mostUrgent is the most promising of the candidates that have had the fewest trials.
func mostUrgent(candidates []candidate) *candidate {
	urgent := &candidates[0]
	for i := range candidates {
		next := &candidates[i]
		if next.trials < urgent.trials || next.trials == urgent.trials && next.score > urgent.score {
			urgent = next
		}
	}
	return urgent
}

func score(with, without float64) float64 {
	const least = 1e-4
	return max(with, least) * max(without, least)
}

// favourite is the free column of an open row that has the highest value, and among those the highest weight.
func (t *tree) favourite(r *relaxation) int32 {
	chosen := int32(-1)
	best := 0.0
	for _, i := range r.open {
		for _, c := range t.rows[i] {
			appeal := r.x[c] * float64(t.weight[c]+1)
			if r.fixings[c] == free && (chosen < 0 || appeal > best) {
				chosen = c
				best = appeal
			}
		}
	}
	return chosen
}

// try returns what a fixing gains, and leaves the relaxation as it is.
func (t *tree) try(r *relaxation, column int32, to fixing) float64 {
	t.trial.copyFrom(r)
	t.allowance.spend(len(r.tableau) / 2)
	t.branch(&t.trial, column, to, trialPivots)
	return t.trial.objective - r.objective
}

// branch fixes a column, solves the relaxation again, and learns from the gain.
func (t *tree) branch(r *relaxation, column int32, to fixing, pivots int) {
	before := r.objective
	distance := r.x[column]
	if to == taken {
		distance = 1 - distance
	}

	r.fix(column, to)
	t.allowance.spend(4 * len(r.open))
	r.solve(t.cutoff(), pivots, t.allowance)

	if distance > nearlyWhole {
		g := &t.gains[column][to-taken]
		g.sum += (r.objective - before) / distance
		g.count++
	}
}
