package network

import (
	"github.com/lightfence/lightfence/solver/plan"
)

// RoutedPlan returns a copy of the network's plan whose lightpaths have the network's routes.
func (n *Network) RoutedPlan() *plan.Plan {
	p := n.Plan.Clone()
	for l, route := range n.Routes {
		if !n.Takes(&p.Lightpaths[l], route) {
			p.Lightpaths[l] = n.Along(p.Lightpaths[l], route)
			p.Generated.Lightpaths = true
		}
	}
	return p
}

// Placed returns the nodes of the plan's own equalizers.
func (n *Network) Placed() []int32 {
	nodes := make([]int32, len(n.Plan.Equalizers))
	for i, id := range n.Plan.Equalizers {
		nodes[i], _ = n.Node(id)
	}
	return nodes
}

// WithPlan returns the same network with another plan, which must have the same nodes and links.
func (n *Network) WithPlan(p *plan.Plan) *Network {
	c := *n
	c.Plan = p
	return &c
}
