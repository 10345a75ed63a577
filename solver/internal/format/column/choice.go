package column

import "slices"

const (
	// fewRows are too few for the values to say much.
	fewRows = 3
	// weak is the least score of a pair that is worth a question.
	weak = plausible / 2
)

// choice is the two columns that are likeliest to be the ends.
type choice struct {
	pair
	basis Basis
	// rival is set if the evidence does not settle it. It is the pair itself if that is weak and alone.
	rival *pair
}

// chooseEnds weighs the titles first, then the usual places, then the values alone.
func (p *proposer) chooseEnds() choice {
	if len(p.pairs) == 0 {
		return choice{}
	}

	best := p.pairs[0]
	if best.isTitled() {
		return choice{best, Titles, p.rivalOfTitled(best)}
	}

	usual, hasUsual := p.usualPair()
	if hasUsual {
		if c, holds := p.tryUsual(usual); holds {
			return c
		}
	}

	isNamed := p.columns[best.from].isText()
	hasWords := best.words >= 2*partialWord && (best.shared > 0 || best.Edges == 1)
	rival := p.rivalOf(best)
	switch {
	case best.values < plausible && !hasWords:
		return p.chooseWeak(best)
	case rival != nil && (best.total()-rival.total() < p.clearLead() || rival.words > best.words || p.countsRowsAsEnd(best)):
		return choice{best, Values, rival}
	case hasUsual && !isNamed && !best.isKnown() && best.values < 2*usual.values:
		return choice{best, Values, &usual}
	}
	return choice{pair: best, basis: Values}
}

// clearLead is how far ahead a pair must be. Among few rows, any column of small numbers may look like an end by chance.
func (p *proposer) clearLead() float64 { return 0.15 + 1/float64(len(p.Rows)) }

func (p *proposer) countsRowsAsEnd(c pair) bool {
	return (p.columns[c.from].counts || p.columns[c.to].counts) && len(p.Rows) > fewRows && c.shared < c.Nodes
}

// rivalOf is the best other reading than the given one, or nil.
func (p *proposer) rivalOf(chosen pair) *pair {
	i := slices.IndexFunc(p.pairs, func(c pair) bool { return !c.isTwin(chosen) && c.values >= weak })
	if i < 0 {
		return nil
	}
	return &p.pairs[i]
}

// tryUsual keeps the ends where people put them, unless other columns fit better. The wider the table, the less custom counts.
func (p *proposer) tryUsual(usual pair) (c choice, holds bool) {
	const slight = 0.075
	best := p.pairs[0]
	c = choice{pair: usual, basis: Position}
	if usual.values >= plausible {
		c.basis = Values
	}

	needed := p.clearLead()
	switch {
	case len(p.Titles)-usual.from <= 3 && !p.isUnderstood():
		needed = -slight
	case len(p.Titles)-usual.from == 4 && !p.isTitled():
		needed = slight
	}

	rival := p.rivalOf(usual)
	isNamed := p.columns[usual.from].isText()
	switch {
	case usual.words < best.words, isNamed && best.isKnown() && !usual.isKnown(), isNamed && usual.shared == 0 && best.shared > 0:
		return c, false
	case rival == nil, len(p.Rows) <= fewRows && usual.Loops == 0, usual.total()-rival.total() >= needed:
		return c, true
	}
	return choice{usual, Values, rival}, rival.total()-usual.total() < p.clearLead()
}

// chooseWeak takes columns that share a few names, as those of a tree do. Numbers do that by chance, so they are in doubt.
func (p *proposer) chooseWeak(best pair) choice {
	switch {
	case best.words >= 2*partialWord:
		return choice{best, Position, &best}
	case best.shared == 0 || best.Loops > 0 || best.values < weak:
		return choice{pair: best}
	case p.columns[best.from].isText():
		return choice{pair: best, basis: Position}
	}
	return choice{best, Position, &p.pairs[min(1, len(p.pairs)-1)]}
}

// rivalOfTitled trusts plain titles, unless others are as plain or the values speak for other columns.
func (p *proposer) rivalOfTitled(best pair) *pair {
	for i, c := range p.pairs {
		if c.isTwin(best) || c.values < plausible {
			continue
		}
		tied := c.isTitled() && best.values-c.values < 0.1 && c.Nodes != best.Nodes
		contradicted := best.values < weak && c.values > 1.5*plausible && len(p.Rows) > fewRows && c.words < best.words
		if tied || contradicted {
			return &p.pairs[i]
		}
	}
	return nil
}

// usualPair is where a table without a known header has its ends: first, or behind the rows' ids.
func (p *proposer) usualPair() (pair, bool) {
	if p.Keyed || p.pairs[0].words > 2*nodeWord {
		return pair{}, false
	}

	first := slices.IndexFunc(p.columns, func(c profile) bool { return c.filled > 0 })
	if p.startsWithIDs(first) {
		first++
	}
	for _, second := range []int{first + 1, first + 2} {
		i := slices.IndexFunc(p.pairs, func(c pair) bool { return c.from == first && c.to == second })
		if i >= 0 && (p.columns[first].isText() == p.columns[second].isText() || p.pairs[i].shared > 0) {
			return p.pairs[i], true
		}
		if !p.profileAt(first).isText() {
			break // only between two names can a number stand
		}
	}
	return pair{}, false
}

func (p *proposer) profileAt(column int) *profile {
	if column < 0 || column >= len(p.columns) {
		return &profile{}
	}
	return &p.columns[column]
}

// startsWithIDs knows a first column such as L1, L2, L3, or one that counts the rows.
func (p *proposer) startsWithIDs(first int) bool {
	c := p.profileAt(first)
	switch {
	case c.is(id, reference):
		return true
	case !c.counts || p.profileAt(first+2).filled == 0:
		return false
	case c.isText() || p.profileAt(first+1).isText():
		return !p.recurs(first)
	}
	return len(p.Rows) > 3 && p.profileAt(first+2).wholes == len(p.Rows) && p.profileAt(first+3).filled == len(p.Rows)
}
