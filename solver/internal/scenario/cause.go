package scenario

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Cause is what makes links fail.
type Cause struct {
	Kind CauseKind
	// Of is the position in the plan of the link, the risk or the node.
	Of      int32
	Failure network.Failure
}

// CauseKind says what fails.
type CauseKind int

// The kinds.
const (
	Cut CauseKind = iota
	Risk
	Node
)

// Cuts has a cause for each link, in their order.
func Cuts(net *network.Network) []Cause { return causes(Cut, net.Cuts()) }

// Risks has a cause for each of the plan's risks.
func Risks(net *network.Network) []Cause { return causes(Risk, net.Risks) }

// NodeFailures has a cause for each node that has links.
func NodeFailures(net *network.Network) []Cause {
	failures := make([]network.Failure, len(net.Out))
	for v, arcs := range net.Out {
		for _, arc := range arcs {
			failures[v] = append(failures[v], arc.Fibre/2)
		}
	}
	return slices.DeleteFunc(causes(Node, failures), func(c Cause) bool { return len(c.Failure) == 0 })
}

func causes(kind CauseKind, failures []network.Failure) []Cause {
	list := make([]Cause, len(failures))
	for i, failure := range failures {
		list[i] = Cause{Kind: kind, Of: int32(i), Failure: failure}
	}
	return list
}

func (c Cause) name(net *network.Network) string {
	switch c.Kind {
	case Risk:
		return "Risk " + net.Plan.Risks[c.Of].Name
	case Node:
		return "Node " + net.Plan.Nodes[c.Of].Name() + " fails"
	case Cut:
	}
	return "Cut " + net.LinkName(c.Of)
}
