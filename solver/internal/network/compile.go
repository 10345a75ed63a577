package network

import (
	"fmt"
	"math"

	"github.com/lightfence/lightfence/solver/plan"
)

// The range of costs keeps every sum exact to well below one unit, and every ratio finite.
const minCost, maxCost = 1e-100, 1e12

// Fault is the first thing wrong with a plan.
type Fault struct {
	// List is the plan file's key ("nodes", "links", …) and Index the entry's position in it.
	List  string
	Index int
	Cause string
}

func (f *Fault) Error() string { return fmt.Sprintf("%s[%d]: %s", f.List, f.Index, f.Cause) }

func invalid(list string, index int, format string, args ...any) error {
	return &Fault{List: list, Index: index, Cause: fmt.Sprintf(format, args...)}
}

// Compile checks a plan and numbers its parts. Its error is a *Fault.
func Compile(p *plan.Plan) (*Network, error) {
	n := &Network{Plan: p, Model: SharedFibres{}}
	for _, step := range []func() error{n.addNodes, n.addLinks, n.checkDemands, n.addLightpaths, n.addConnections, n.addRisks} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	if _, err := n.Equipped(p.Equalizers); err != nil {
		return nil, err
	}
	return n, nil
}

// Equipped marks the nodes that equalize: the installed ones and those in ids.
func (n *Network) Equipped(ids []string) ([]bool, error) {
	equipped := n.EquippedAt(nil)
	for i, id := range ids {
		v, ok := n.Node(id)
		if !ok {
			return nil, unknownNode("equalizers", i, id)
		}
		if n.Plan.Nodes[v].Site == plan.Forbidden {
			return nil, invalid("equalizers", i, "node %q is forbidden; drop the equalizer or change the node's site", id)
		}
		equipped[v] = true
	}
	return equipped, nil
}

func unknownNode(list string, index int, id string) error {
	return invalid(list, index, "there is no node %q; add it to the nodes or correct the name", id)
}

func (n *Network) addNodes() error {
	n.index = newIndex(len(n.Plan.Nodes), 2*len(n.Plan.Links))
	for i := range n.Plan.Nodes {
		node := &n.Plan.Nodes[i]
		if first, taken := n.Node(node.ID); taken {
			return invalid("nodes", i, "the id %q is already that of nodes[%d]; give each node its own", node.ID, first)
		}
		if cause := checkNode(node); cause != "" {
			return invalid("nodes", i, "node %q %s", node.ID, cause)
		}
		n.index.addNode(node.ID)
	}
	return nil
}

func checkNode(node *plan.Node) string {
	switch {
	case node.ID == "":
		return "has no id; give it one"
	case !(node.Cost >= 0 && node.Cost <= maxCost):
		return fmt.Sprintf("costs %v; use a positive number up to %g", node.Cost, maxCost)
	case node.Price() < minCost:
		return fmt.Sprintf(`costs %v; use %g or more, or the site "installed" for an equalizer that is free`, node.Cost, minCost)
	case node.Site != "" && node.Site != plan.Installed && node.Site != plan.Forbidden:
		return fmt.Sprintf(`has the site %q; use "installed" or "forbidden", or leave it out`, node.Site)
	case (node.Lon == nil) != (node.Lat == nil), (node.X == nil) != (node.Y == nil):
		return "has half a position; give both lon and lat, or both x and y"
	case node.Lon != nil && !(math.Abs(*node.Lon) <= 360 && math.Abs(*node.Lat) <= 90):
		return fmt.Sprintf("is off the globe at lon %v, lat %v; use x and y for a drawing's coordinates", *node.Lon, *node.Lat)
	case node.X != nil && !(finite(*node.X) && finite(*node.Y)):
		return "has an x or y that is not a finite number"
	}
	return ""
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// pair resolves the two ends of a link or demand.
func (n *Network) pair(list string, index int, from, to string) (ends [2]int32, err error) {
	for side, id := range [2]string{from, to} {
		v, ok := n.Node(id)
		if !ok {
			return ends, unknownNode(list, index, id)
		}
		ends[side] = v
	}
	if from == to {
		return ends, invalid(list, index, "both ends are %q; join two different nodes", from)
	}
	return ends, nil
}

func (n *Network) addLinks() error {
	n.Out = make([][]Arc, len(n.Plan.Nodes))
	n.ends = make([][2]int32, len(n.Plan.Links))
	const usualDegree = 4 // one allocation serves most nodes
	arcs := make([]Arc, usualDegree*len(n.Out))
	for v := range n.Out {
		n.Out[v] = arcs[usualDegree*v:][:0:usualDegree]
	}
	for i, link := range n.Plan.Links {
		ends, err := n.pair("links", i, link.From, link.To)
		if err != nil {
			return err
		}
		twin := n.Fibre(ends[0], ends[1])
		if err := n.nameLink(i, twin); err != nil {
			return err
		}
		if link.Km < 0 || !finite(link.Km) {
			return invalid("links", i, "the length is %v km; use a positive number or leave it out", link.Km)
		}
		n.ends[i] = ends
		n.Out[ends[0]] = append(n.Out[ends[0]], Arc{To: ends[1], Fibre: int32(2 * i)})
		n.Out[ends[1]] = append(n.Out[ends[1]], Arc{To: ends[0], Fibre: int32(2*i + 1)})
		if twin < 0 {
			n.index.addFibre(ends[0], ends[1], int32(2*i))
			n.index.addFibre(ends[1], ends[0], int32(2*i+1))
		}
	}
	return nil
}

func (n *Network) checkDemands() error {
	for i, demand := range n.Plan.Demands {
		if _, err := n.pair("demands", i, demand.From, demand.To); err != nil {
			return err
		}
		if demand.Volume < 0 || !finite(demand.Volume) {
			return invalid("demands", i, "the volume is %v; use zero or more", demand.Volume)
		}
	}
	return nil
}

func (n *Network) addLightpaths() error {
	lightpaths := n.Plan.Lightpaths
	stops := 0
	for i := range lightpaths {
		stops += len(lightpaths[i].Route)
	}
	store := make([]int32, 2*stops)
	n.RouteNodes, n.Routes = make([][]int32, len(lightpaths)), make([][]int32, len(lightpaths))
	lastUser, loads := make([]int32, 2*len(n.ends)), make([]int32, 2*len(n.ends))
	for i := range lightpaths {
		ids := lightpaths[i].Route
		if len(ids) < 2 {
			return invalid("lightpaths", i, "the route has %d of the two or more nodes that it needs", len(ids))
		}
		if w := lightpaths[i].Wavelength; w != nil && (*w < 0 || *w > plan.MaxWavelength) {
			return invalid("lightpaths", i, "the wavelength is %d; use a number from 0 to %d, or leave it out", *w, plan.MaxWavelength)
		}
		route, entering := store[:len(ids):len(ids)], store[len(ids):2*len(ids):2*len(ids)]
		store = store[2*len(ids):]
		if at := n.index.follow(ids, route, entering); at < len(ids) {
			if _, known := n.Node(ids[at]); !known {
				return unknownNode("lightpaths", i, ids[at])
			}
			return invalid("lightpaths", i, "no link joins %q and %q; add the link or correct the route", ids[at-1], ids[at])
		}
		if lightpaths[i].Links != nil {
			if err := n.takeNamedLinks(i, route, entering[1:]); err != nil {
				return err
			}
		}
		for hop, f := range entering[1:] {
			if lastUser[f] == int32(i+1) {
				return invalid("lightpaths", i, "the route uses the fibre from %q to %q twice; take out the loop", ids[hop], ids[hop+1])
			}
			lastUser[f] = int32(i + 1)
			loads[f]++
		}
		n.RouteNodes[i], n.Routes[i] = route, entering[1:]
	}
	n.Users = usersOf(n.Routes, loads)
	return nil
}
