// Package network checks a plan and numbers its parts, which is the form that every search works on.
package network

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Network is a valid plan with numbers in place of names. Nodes, links and
// lightpaths keep their positions in the plan. Link i has the fibres 2i
// (From to To) and 2i+1 (back). A Network is never changed once it is built.
type Network struct {
	// Plan is the source of names, costs, sites and lengths. After WithRoutes its lightpaths are stale.
	Plan *plan.Plan
	// Out lists the fibres that leave each node, in the order of the links.
	Out [][]Arc
	// Routes holds each lightpath's fibres, and RouteNodes the nodes that those join.
	Routes, RouteNodes [][]int32
	// Users holds the lightpaths on each fibre, in ascending order.
	Users [][]int32
	// Model is SharedFibres, with an empty Spectrum, until WithModel sets both.
	Model Model
	Spectrum
	Protection
	// Risks holds the links of each of the plan's risks.
	Risks []Failure

	ends  [][2]int32
	index index
	// parallel marks the links that have a twin, and linkByID finds those that have an id. Each is nil if there are none.
	parallel []bool
	linkByID map[string]int32
}

// Arc is a fibre as seen from the node that it leaves.
type Arc struct{ To, Fibre int32 }

// Node returns the number of the node with the given id.
func (n *Network) Node(id string) (int32, bool) {
	var node, entering [1]int32
	found := n.index.follow([]string{id}, node[:], entering[:])
	return node[0], found == 1
}

// IDs returns the ids of the given nodes. It is never nil, so that JSON shows a list.
func (n *Network) IDs(nodes []int32) []string {
	ids := make([]string, len(nodes))
	for i, v := range nodes {
		ids[i] = n.Plan.Nodes[v].ID
	}
	return ids
}

// Ends returns the node that a fibre leaves and the node that it enters.
func (n *Network) Ends(fibre int32) (from, to int32) {
	link := n.ends[fibre/2]
	return link[fibre%2], link[1-fibre%2]
}

// Fibre returns the fibre of the first link from one node to another, or -1 if no link joins them.
func (n *Network) Fibre(from, to int32) int32 {
	// Scanning the shorter list keeps a hub with thousands of links cheap.
	var back int32
	if len(n.Out[to]) < len(n.Out[from]) {
		from, to, back = to, from, 1
	}
	for _, arc := range n.Out[from] {
		if arc.To == to {
			return arc.Fibre ^ back
		}
	}
	return -1
}

// Congestion is the most lightpaths on one fibre.
func (n *Network) Congestion() int {
	most := 0
	for _, users := range n.Users {
		most = max(most, len(users))
	}
	return most
}

// Hops is the number of fibres on all routes together.
func (n *Network) Hops() int {
	hops := 0
	for _, users := range n.Users {
		hops += len(users)
	}
	return hops
}

// LinkLoads counts the lightpaths on each link's two fibres: From to To, then back.
func (n *Network) LinkLoads() [][2]int {
	loads := make([][2]int, len(n.Plan.Links))
	for f, users := range n.Users {
		loads[f/2][f%2] = len(users)
	}
	return loads
}

// Loads counts, for each node, the lightpaths that start at it or pass through it.
func (n *Network) Loads() []int {
	loads := make([]int, len(n.Out))
	last := make([]int, len(n.Out)) // a route may come by a node twice
	for l, route := range n.RouteNodes {
		for _, v := range route[:len(route)-1] {
			if last[v] != l+1 {
				last[v] = l + 1
				loads[v]++
			}
		}
	}
	return loads
}

// Touching lists the lightpaths that an equalizer at a node bears on: those that
// leave it, and those that end there too if its switch is a place of harm.
func (n *Network) Touching(node int32) []int32 {
	var lightpaths []int32
	for _, arc := range n.Out[node] {
		lightpaths = append(lightpaths, n.Users[arc.Fibre]...)
		if n.HasSwitches() {
			lightpaths = append(lightpaths, n.Users[arc.Fibre^1]...)
		}
	}
	slices.Sort(lightpaths)
	return slices.Compact(lightpaths)
}

// NodesOf lists the nodes along a route. It is nil for an empty one.
func (n *Network) NodesOf(route []int32) []int32 {
	if len(route) == 0 {
		return nil
	}
	return n.appendNodes(make([]int32, 0, len(route)+1), route)
}

func (n *Network) appendNodes(nodes, route []int32) []int32 {
	nodes = append(nodes, n.ends[route[0]>>1][route[0]&1])
	for _, f := range route {
		nodes = append(nodes, n.ends[f>>1][f&1^1])
	}
	return nodes
}

// WithRoutes returns the same network with other lightpaths. They have no backups and no wavelengths, so the model is the paper's.
func (n *Network) WithRoutes(routes [][]int32) *Network {
	loads, hops := make([]int32, 2*len(n.ends)), 0
	for _, route := range routes {
		hops += len(route)
		for _, f := range route {
			loads[f]++
		}
	}

	c := n.Plain()
	c.Protection = Protection{}
	c.Routes = routes
	c.Users = usersOf(routes, loads)
	c.RouteNodes = make([][]int32, len(routes))
	store := make([]int32, 0, hops+len(routes))
	for l, route := range routes {
		store = n.appendNodes(store[len(store):], route)
		c.RouteNodes[l] = slices.Clip(store)
	}
	return c
}

// usersOf lists the lightpaths at each place, from the places of each lightpath. It needs their number at each place, and overwrites it.
func usersOf(places [][]int32, loads []int32) [][]int32 {
	var total int32
	for _, load := range loads {
		total += load
	}
	store, next := make([]int32, total), loads
	users := make([][]int32, len(loads))
	total = 0
	for place, load := range loads {
		users[place], next[place] = store[total:total+load:total+load], total
		total += load
	}
	for lightpath, own := range places {
		for _, place := range own {
			store[next[place]] = int32(lightpath)
			next[place]++
		}
	}
	return users
}

// MeanKm is the mean length of the routes, or zero if a link's length is not known.
func (n *Network) MeanKm() float64 {
	count := float64(len(n.Routes))
	mean := 0.0
	for fibre, users := range n.Users {
		km := n.Plan.Links[fibre/2].Km
		if km == 0 {
			return 0
		}
		// The conversion rules out a fused multiply-add, which only some targets have.
		mean = min(mean+float64(km*(float64(len(users))/count)), math.MaxFloat64)
	}
	return mean
}

// Components lists the nodes of each connected part, the nearest to its first node first.
func (n *Network) Components() (components [][]int32) {
	seen := make([]bool, len(n.Out))
	for root := range n.Out {
		if seen[root] {
			continue
		}
		seen[root] = true

		nodes := []int32{int32(root)}
		for i := 0; i < len(nodes); i++ {
			for _, arc := range n.Out[nodes[i]] {
				if !seen[arc.To] {
					seen[arc.To] = true
					nodes = append(nodes, arc.To)
				}
			}
		}
		components = append(components, nodes)
	}
	return components
}
