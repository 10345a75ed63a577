package vipr

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Placements lists those that CheckPlan will ask about, so that they can be measured together:
// the proof's solutions, and for each of its attacks all the free sites that do not stop it.
func (p *Proof) Placements(about *plan.Plan) (solutions, others [][]string, err error) {
	sites, free := freeSites(about)
	ids, err := p.nodes(sites)
	if err != nil {
		return nil, nil, err
	}
	for _, solution := range p.solutions {
		solutions = append(solutions, solution.ids(ids))
	}
	for _, r := range p.model {
		if !r.isBound() {
			others = append(others, r.others(ids, free))
		}
	}
	return solutions, others, nil
}

// FreeSites lists the nodes that may get an equalizer.
func FreeSites(about *plan.Plan) []string {
	_, ids := freeSites(about)
	return ids
}

// others lists the free sites that are not in the row.
func (r *row) others(ids, free []string) []string {
	own := r.terms.ids(ids)
	return slices.DeleteFunc(slices.Clone(free), func(id string) bool { return slices.Contains(own, id) })
}
