package network

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/plan"
)

// nameLink records a link's id. twin is a fibre of the first link between the same nodes, or -1 if this is the first.
func (n *Network) nameLink(i int, twin int32) error {
	link := n.Plan.Links[i]
	if twin >= 0 {
		if link.ID == "" {
			return invalid("links", i, "links[%d] already joins %q and %q in both directions; keep one, or give each an id", twin/2, link.From, link.To)
		}
		if n.parallel == nil {
			n.parallel = make([]bool, len(n.Plan.Links))
		}
		n.parallel[i] = true
		n.parallel[twin/2] = true
	}
	if link.ID == "" {
		return nil
	}

	if first, taken := n.linkByID[link.ID]; taken {
		return invalid("links", i, "the id %q is already that of links[%d]; give each link its own", link.ID, first)
	}
	if n.linkByID == nil {
		n.linkByID = make(map[string]int32, len(n.Plan.Links))
	}
	n.linkByID[link.ID] = int32(i)
	return nil
}

// takeNamedLinks moves the hops of a lightpath from the first links to those that it names.
func (n *Network) takeNamedLinks(i int, nodes, fibres []int32) error {
	lightpath := &n.Plan.Lightpaths[i]
	if count := len(lightpath.Links); count > 0 && count != len(fibres) {
		return invalid("lightpaths", i, "the route has %s, but names %s; name one link for each hop, or none",
			spell.Count(len(fibres), "hop"), spell.Count(count, "link"))
	}
	for hop, id := range lightpath.Links {
		if id == "" {
			continue
		}
		link, known := n.linkByID[id]
		if !known {
			return unknownLink("lightpaths", i, id)
		}
		switch n.ends[link] {
		case [2]int32{nodes[hop], nodes[hop+1]}:
			fibres[hop] = 2 * link
		case [2]int32{nodes[hop+1], nodes[hop]}:
			fibres[hop] = 2*link + 1
		default:
			named := n.Plan.Links[link]
			return invalid("lightpaths", i, "the hop from %q to %q is on the link %q, which joins %q and %q; name a link between the hop's nodes",
				lightpath.Route[hop], lightpath.Route[hop+1], id, named.From, named.To)
		}
	}
	return nil
}

func unknownLink(list string, index int, id string) error {
	return invalid(list, index, "there is no link %q; give a link that id or correct the name", id)
}

func (n *Network) addRisks() error {
	for i, risk := range n.Plan.Risks {
		if risk.Name == "" {
			return invalid("risks", i, "the risk has no name; give it one")
		}
		if len(risk.Links) == 0 {
			return invalid("risks", i, "the risk %q has no links; list the ids of those that fail together", risk.Name)
		}
		var links Failure
		for _, id := range risk.Links {
			link, known := n.linkByID[id]
			if !known {
				return invalid("risks", i, "the risk %q has the link %q, which does not exist; give a link that id or correct the name", risk.Name, id)
			}
			links = append(links, link)
		}
		slices.Sort(links)
		n.Risks = append(n.Risks, slices.Compact(links))
	}
	return nil
}

// HasParallelLinks reports whether some two nodes have several links.
func (n *Network) HasParallelLinks() bool { return n.parallel != nil }

// IsParallel reports whether another link joins the same nodes.
func (n *Network) IsParallel(link int32) bool { return n.parallel != nil && n.parallel[link] }

// LinkName is for people, such as "Paris – Lyon". One of several links has its id too.
func (n *Network) LinkName(link int32) string {
	ends := n.ends[link]
	name := n.Plan.Nodes[ends[0]].Name() + " – " + n.Plan.Nodes[ends[1]].Name()
	if id := n.Plan.Links[link].ID; id != "" && n.IsParallel(link) {
		return fmt.Sprintf("%s (%s)", name, id)
	}
	return name
}

// LinkIDs names the link of each hop. It is nil if the route's nodes say all, since no hop has a choice.
func (n *Network) LinkIDs(route []int32) []string {
	if n.parallel == nil || !slices.ContainsFunc(route, func(fibre int32) bool { return n.parallel[fibre/2] }) {
		return nil
	}
	ids := make([]string, len(route))
	for hop, fibre := range route {
		ids[hop] = n.Plan.Links[fibre/2].ID
	}
	return ids
}

// Along returns a lightpath on another route. It is the one way from fibres back to names.
func (n *Network) Along(lightpath plan.Lightpath, route []int32) plan.Lightpath {
	lightpath.Route = n.IDs(n.NodesOf(route))
	lightpath.Links = n.LinkIDs(route)
	return lightpath
}

// Takes reports whether a lightpath of a valid plan with the network's links is on a route.
func (n *Network) Takes(lightpath *plan.Lightpath, route []int32) bool {
	if len(lightpath.Route) != len(route)+1 {
		return false
	}
	for hop, fibre := range route {
		from, to := n.Ends(fibre)
		if lightpath.Route[hop] != n.Plan.Nodes[from].ID || lightpath.Route[hop+1] != n.Plan.Nodes[to].ID {
			return false
		}
		if !n.IsParallel(fibre / 2) {
			continue
		}
		if id := lightpath.LinkID(hop); id == "" && fibre != n.Fibre(from, to) || id != "" && id != n.Plan.Links[fibre/2].ID {
			return false
		}
	}
	return true
}
