package draft

import (
	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/plan"
)

// Known is the nodes and links that other tables give, as evidence for one that is hard to read. A nil Known has none.
type Known struct {
	names map[string]bool
	links map[[2]string]bool
}

// KnownFrom gathers the networks among some drafts. It is nil if there is none.
func KnownFrom(drafts []*Draft) *Known {
	k := &Known{names: map[string]bool{}, links: map[[2]string]bool{}}
	for _, d := range drafts {
		if d.Plan != nil {
			k.addPlan(d.Plan, true)
		}
		for _, node := range d.Nodes {
			k.names[nodename.Fold(node.Key)] = true
			k.names[nodename.Fold(node.Name)] = true
		}
		for _, pairs := range [][]Pair{d.Links, d.Pairs[:min(len(d.Pairs), MaxLinks)]} {
			for _, pair := range pairs {
				k.addLink(pair.From, pair.To, true)
			}
		}
	}

	delete(k.names, "")
	if len(k.names) == 0 {
		return nil
	}
	return k
}

// KnownOpen gathers the open plan. Its numbers are no evidence as names, since any other network has them too.
func KnownOpen(p *plan.Plan) *Known {
	if p == nil {
		return nil
	}
	k := &Known{names: map[string]bool{}, links: map[[2]string]bool{}}
	k.addPlan(p, false)
	return k
}

func (k *Known) addPlan(p *plan.Plan, numbers bool) {
	for _, link := range p.Links {
		k.addLink(link.From, link.To, numbers)
	}
}

func (k *Known) addLink(from, to string, numbers bool) {
	ends := Ends(nodename.Fold(from), nodename.Fold(to))
	k.links[ends] = true
	for _, name := range ends {
		if numbers || !nodename.Digits(name) {
			k.names[name] = true
		}
	}
}

// Has reports whether a node has the name.
func (k *Known) Has(name string) bool { return k != nil && k.names[nodename.Fold(name)] }

// Joins reports whether a link joins two nodes.
func (k *Known) Joins(from, to string) bool {
	return k != nil && k.links[Ends(nodename.Fold(from), nodename.Fold(to))]
}
