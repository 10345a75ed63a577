package network

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/plan"
)

// Cost is the price of equalizers at the given nodes, rounded as price.Round does. Installed nodes are free.
func (n *Network) Cost(nodes []int32) float64 {
	var sum price.Sum
	for _, v := range nodes {
		if node := &n.Plan.Nodes[v]; node.Site != plan.Installed {
			sum.Add(node.Price())
		}
	}
	return sum.Total()
}

// EquippedAt marks the nodes that equalize: the installed ones and the given ones.
func (n *Network) EquippedAt(nodes []int32) []bool {
	equipped := make([]bool, len(n.Plan.Nodes))
	for v := range equipped {
		equipped[v] = n.Plan.Nodes[v].Site == plan.Installed
	}
	for _, v := range nodes {
		equipped[v] = true
	}
	return equipped
}

// Allowed marks the nodes that are not forbidden. With all of them equipped, maxLAR is at its floor.
func (n *Network) Allowed() []bool {
	allowed := make([]bool, len(n.Plan.Nodes))
	for v := range allowed {
		allowed[v] = n.Plan.Nodes[v].Site != plan.Forbidden
	}
	return allowed
}

// HasForbidden reports whether some node is not allowed.
func (n *Network) HasForbidden() bool {
	return slices.ContainsFunc(n.Plan.Nodes, func(node plan.Node) bool { return node.Site == plan.Forbidden })
}

// FreeSites lists the nodes that can take a new equalizer: those that are neither installed nor forbidden.
func (n *Network) FreeSites() (nodes []int32) {
	for v := range n.Plan.Nodes {
		if n.Plan.Nodes[v].Site == "" {
			nodes = append(nodes, int32(v))
		}
	}
	return nodes
}

// Prices lists the price of an equalizer at each node.
func (n *Network) Prices() []float64 {
	prices := make([]float64, len(n.Plan.Nodes))
	for v := range prices {
		prices[v] = n.Plan.Nodes[v].Price()
	}
	return prices
}

// Counting returns the same network with a cost of 1 at each node, so that a cost is a number of equalizers.
// A surcharge is shared out among the nodes by their real costs.
func (n *Network) Counting(surcharge float64) *Network {
	p := *n.Plan
	p.Nodes = slices.Clone(p.Nodes)
	total := 0.0
	for v := range p.Nodes {
		total += p.Nodes[v].Price()
	}
	for v := range p.Nodes {
		p.Nodes[v].Cost = 1 + surcharge*p.Nodes[v].Price()/total
	}
	return n.WithPlan(&p)
}

// FloorIsCongestion reports whether the floor needs no measuring: every node is allowed, and every lightpath on a fibre is hit.
func (n *Network) FloorIsCongestion() bool { return n.Harm == nil && !n.HasForbidden() }
