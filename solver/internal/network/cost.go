package network

import (
	"math"
	"strconv"

	"github.com/lightfence/lightfence/solver/plan"
)

// Cost is the price of equalizers at the given nodes, rounded by RoundCost. Installed nodes are free.
func (n *Network) Cost(nodes []int32) float64 {
	// Neumaier's sum keeps the error below what RoundCost removes, however many nodes there are.
	var sum, lost float64
	for _, v := range nodes {
		if node := &n.Plan.Nodes[v]; node.Site != plan.Installed {
			price := node.Price()
			next := sum + price
			lost += (max(sum, price) - next) + min(sum, price)
			sum = next
		}
	}
	return RoundCost(sum + lost)
}

// RoundCost rounds a fraction to 15 significant digits, so that 0.1 + 0.2 is 0.3.
func RoundCost(cost float64) float64 {
	if cost == math.Trunc(cost) {
		return cost
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(cost, 'e', 14, 64), 64) // a formatted number parses
	return rounded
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
