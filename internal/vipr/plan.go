package vipr

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/lightfence/lightfence/solver/plan"
)

// Reaches reports whether new equalizers at the nodes with these ids reach the target.
type Reaches func(equalizers []string) bool

// CheckPlan verifies that the proof is about a plan and a target: its objective is the cost,
// each of its rows stands for an attack above the target, and each of its solutions reaches the target.
func (p *Proof) CheckPlan(about *plan.Plan, reaches Reaches) error {
	sites, free := freeSites(about)
	ids, err := p.nodes(sites)
	if err != nil {
		return err
	}
	for _, r := range p.model {
		if !r.isEmpty() && !r.isBound() && !r.isAttack(ids, free, reaches) {
			return fmt.Errorf("the row %.40q stands for no attack above the target", r.name)
		}
	}

	for _, solution := range p.solutions {
		if !solution.allOne() || !reaches(solution.ids(ids)) {
			return errors.New("its placement misses the target")
		}
	}
	return nil
}

// freeSites gives the nodes that may get an equalizer: by their variable, which is x and the position from 1, and as ids.
func freeSites(about *plan.Plan) (sites map[string]*plan.Node, ids []string) {
	sites = map[string]*plan.Node{}
	for v := range about.Nodes {
		if node := &about.Nodes[v]; node.Site != plan.Installed && node.Site != plan.Forbidden {
			sites["x"+strconv.Itoa(v+1)] = node
			ids = append(ids, node.ID)
		}
	}
	return sites, ids
}

// nodes returns the id of each variable's node, and takes those out of sites.
func (p *Proof) nodes(sites map[string]*plan.Node) (ids []string, err error) {
	for i, name := range p.variables {
		node := sites[name]
		if node == nil {
			return nil, fmt.Errorf("the variable %.40q is no free site of the plan, or comes twice", name)
		}
		delete(sites, name)

		cost, _ := new(big.Rat).SetString(strconv.FormatFloat(node.Price(), 'f', -1, 64))
		if p.objective[i] == nil || p.objective[i].Cmp(cost) != 0 {
			return nil, fmt.Errorf("the objective does not have the cost of node %.60q", node.ID)
		}
		ids = append(ids, node.ID)
	}
	return ids, nil
}

func (t terms) allOne() bool {
	for _, factor := range t {
		if !isOne(factor) {
			return false
		}
	}
	return true
}

func (t terms) ids(ofVariable []string) (ids []string) {
	for variable := range t {
		ids = append(ids, ofVariable[variable])
	}
	return ids
}

// isEmpty reports whether the row has no variable and always holds.
func (r *row) isEmpty() bool { return len(r.terms) == 0 && r.allows(new(big.Rat)) }

// isBound reports whether the row only keeps a variable from below 0 or from above 1.
func (r *row) isBound() bool {
	natural := r.sense == atLeast && r.bound.Sign() == 0 || r.sense == atMost && isOne(r.bound)
	return natural && len(r.terms) == 1 && r.terms.allOne()
}

// isAttack reports whether the row asks for one of some nodes, without which all the other free sites miss the target.
func (r *row) isAttack(ids, free []string, reaches Reaches) bool {
	return r.sense == atLeast && isOne(r.bound) && r.terms.allOne() && !reaches(r.others(ids, free))
}
