package scenario

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// Adopt returns another plan's traffic under the ids of net's nodes, as a plan with no nodes of its own. It
// has links only if the traffic depends on links that differ from net's, and then a caveat says so.
func Adopt(net *network.Network, other *plan.Plan) (given *plan.Plan, caveats []string, err error) {
	if len(other.Lightpaths)+len(other.Demands) == 0 {
		return nil, nil, errors.New("it has no routes and no demands; a scenario is other traffic for the plan's nodes")
	}
	names := newMatcher(net, other.Nodes)
	given = &plan.Plan{Format: plan.Format, Version: plan.Version, Name: other.Name}
	for _, link := range other.Links {
		given.Links = append(given.Links, plan.Link{ID: link.ID, From: names.id(link.From), To: names.id(link.To), Km: link.Km})
	}
	for _, lightpath := range other.Lightpaths {
		lightpath.Route = slices.Clone(lightpath.Route)
		for i, stop := range lightpath.Route {
			lightpath.Route[i] = names.id(stop)
		}
		given.Lightpaths = append(given.Lightpaths, lightpath)
	}
	if len(given.Lightpaths) == 0 {
		given.DemandKind = other.DemandKind
		for _, demand := range other.Demands {
			given.Demands = append(given.Demands, plan.Demand{From: names.id(demand.From), To: names.id(demand.To), Volume: demand.Volume})
		}
	}

	if len(names.unknown) > 0 {
		return nil, nil, fmt.Errorf("it names %s that the plan does not have: %s; a scenario is other traffic for the same nodes, so correct the names or add the nodes to the plan",
			spell.Count(len(names.unknown), "node"), draft.Quoted(names.unknown))
	}
	caveats = settleLinks(net, given)
	given.Version = given.NeededVersion()
	return given, caveats, nil
}

// settleLinks drops the links of given traffic if those of net serve as well, and otherwise returns a caveat.
func settleLinks(net *network.Network, given *plan.Plan) []string {
	var foreign []string
	twins := counterparts(net.Plan.Links, given.Links)
	for i, link := range given.Links {
		from, _ := net.Node(link.From)
		to, _ := net.Node(link.To)
		if twins[i] < 0 {
			foreign = append(foreign, net.Plan.Nodes[from].Name()+" – "+net.Plan.Nodes[to].Name())
		}
	}
	switch {
	case len(foreign) > 0:
		return []string{fmt.Sprintf("It runs on its own links, of which the plan lacks %d: %s.", len(foreign), draft.Quoted(foreign))}
	case len(given.Lightpaths) == 0 && len(given.Links) > 0 && len(given.Links) < len(net.Plan.Links):
		return []string{fmt.Sprintf("Its demands are routed on its own links, which are %d of the plan's %d.", len(given.Links), len(net.Plan.Links))}
	}
	renameHops(net, given, twins)
	given.Links = nil
	return nil
}

// counterparts finds each given link among the plan's: by its ends and its id, or else the first free one between its ends. It has -1 for none.
func counterparts(own, given []plan.Link) []int {
	free := map[[2]string][]int{}
	for i, link := range own {
		ends := draft.Ends(link.From, link.To)
		free[ends] = append(free[ends], i)
	}
	twins := slices.Repeat([]int{-1}, len(given))
	for _, byID := range []bool{true, false} {
		for i, link := range given {
			ends := draft.Ends(link.From, link.To)
			at := slices.IndexFunc(free[ends], func(twin int) bool { return !byID || own[twin].ID == link.ID })
			if twins[i] < 0 && at >= 0 {
				twins[i] = free[ends][at]
				free[ends] = slices.Delete(free[ends], at, at+1)
			}
		}
	}
	return twins
}

// renameHops has given lightpaths name the plan's links in place of their own. A wrong name stays, for the plan's check to find.
func renameHops(net *network.Network, given *plan.Plan, twins []int) {
	// A hop that names no link takes the first between its nodes, which need not be the first in the plan.
	byID, byEnds := map[string]string{}, map[[2]string]string{}
	for i, link := range slices.Backward(given.Links) {
		own := net.Plan.Links[twins[i]].ID
		byID[link.ID] = own
		if net.IsParallel(int32(twins[i])) {
			byEnds[draft.Ends(link.From, link.To)] = own
		}
	}
	for l, lightpath := range given.Lightpaths {
		ids := slices.Clone(lightpath.Links)
		if len(ids) == 0 {
			ids = make([]string, max(0, len(lightpath.Route)-1))
		}
		for hop, id := range ids {
			if own, known := byID[id]; known && id != "" {
				ids[hop] = own
			} else if id == "" && hop+1 < len(lightpath.Route) {
				ids[hop] = byEnds[draft.Ends(lightpath.Route[hop], lightpath.Route[hop+1])]
			}
		}
		if !slices.ContainsFunc(ids, func(id string) bool { return id != "" }) {
			ids = nil
		}
		given.Lightpaths[l].Links = ids
	}
}

// matcher finds the plan's node for each node of another file.
type matcher struct {
	net *network.Network
	// labels holds the other file's labels by id.
	labels map[string]string
	index  *nodename.Index
	// found holds the plan's id for each of the other file's so far, and unknown the names of those with none.
	found   map[string]string
	unknown []string
}

func newMatcher(net *network.Network, others []plan.Node) *matcher {
	m := &matcher{net: net, labels: map[string]string{}, index: nodename.NewIndex(net.Plan.Nodes), found: map[string]string{}}
	for _, node := range others {
		m.labels[node.ID] = node.Label
	}
	return m
}

func (m *matcher) id(other string) string {
	id, known := m.found[other]
	if !known {
		id = m.match(plan.Node{ID: other, Label: m.labels[other]})
		m.found[other] = id
	}
	return id
}

// match goes by the id unless the labels contradict it: two networks that number their nodes have the same ids.
func (m *matcher) match(other plan.Node) string {
	nodes := m.net.Plan.Nodes
	byID, _ := m.index.Find(other.ID)
	byLabel, _ := m.index.Find(other.Label)
	hasID := byID != nodename.Nobody
	switch {
	case hasID && (other.Label == "" || nodename.Fold(other.Label) == nodename.Fold(nodes[byID].Label)):
		return nodes[byID].ID
	case other.Label != "" && byLabel != nodename.Nobody:
		return nodes[byLabel].ID
	case hasID && nodes[byID].Label == "":
		return nodes[byID].ID
	}
	m.unknown = append(m.unknown, other.Name())
	return ""
}
