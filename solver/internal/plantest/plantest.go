// Package plantest gives tests small plans, and their attack radii straight from the definition.
package plantest

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// FromRoutes builds a plan from routes such as "A B C", with the nodes and links that they use.
func FromRoutes(routes ...string) *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	for _, text := range routes {
		route := strings.Fields(text)
		for i, id := range route {
			if !slices.ContainsFunc(p.Nodes, func(n plan.Node) bool { return n.ID == id }) {
				p.Nodes = append(p.Nodes, plan.Node{ID: id})
			}
			if i > 0 && !slices.Contains(p.Links, plan.Link{From: id, To: route[i-1]}) &&
				!slices.Contains(p.Links, plan.Link{From: route[i-1], To: id}) {
				p.Links = append(p.Links, plan.Link{From: route[i-1], To: id})
			}
		}
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{Route: route})
	}
	return p
}

// Random draws a plan with up to the given numbers of nodes and lightpaths. Its
// routes are random walks, so they part and meet again, and may come by a node
// twice. Its costs are of one of several kinds, and some plans have sites.
func Random(rng *rand.Rand, nodes, lightpaths int) *plan.Plan {
	nodes = max(2, nodes-rng.IntN(nodes/2+1))
	neighbours := make([][]int, nodes)
	for i := 1; i < nodes+nodes/2; i++ {
		a, b := i, rng.IntN(min(i, nodes))
		if i >= nodes {
			a = rng.IntN(nodes)
		}
		if a != b {
			neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
		}
	}
	routes := make([]string, lightpaths-rng.IntN(lightpaths/2+1))
	for i := range routes {
		at := rng.IntN(nodes)
		routes[i] = strconv.Itoa(at)
		used := map[[2]int]bool{}
		for range 1 + rng.IntN(10) {
			next := neighbours[at][rng.IntN(len(neighbours[at]))]
			if !used[[2]int{at, next}] && (!used[[2]int{next, at}] || rng.IntN(8) == 0) {
				used[[2]int{at, next}] = true
				at = next
				routes[i] += " " + strconv.Itoa(at)
			}
		}
	}
	p := FromRoutes(routes...)
	kind, sites := rng.IntN(6), rng.IntN(2) == 0
	for v := range p.Nodes {
		p.Nodes[v].Cost = []float64{
			0, 0, float64(1 + rng.IntN(5)), float64(1+rng.IntN(30)) / 10, 0.1 + rng.Float64(),
			[]float64{0.001, 1, 3, 1e4, 1e9}[rng.IntN(5)],
		}[kind]
		if sites && rng.IntN(4) == 0 {
			p.Nodes[v].Site = []plan.Site{plan.Installed, plan.Forbidden}[rng.IntN(2)]
		}
	}
	return p
}

// Compile fails the test if the plan is not valid.
func Compile(tb testing.TB, p *plan.Plan) *network.Network {
	tb.Helper()
	net, err := network.Compile(p)
	if err != nil {
		tb.Fatal(err)
	}
	return net
}

// Victims lists the lightpaths that travel any fibre of a run of nodes.
func Victims(p *plan.Plan, run []string) []int {
	var victims []int
	for l, lightpath := range p.Lightpaths {
		shares := false
		for i := 1; i < len(run); i++ {
			for k := 1; k < len(lightpath.Route); k++ {
				shares = shares || lightpath.Route[k] == run[i] && lightpath.Route[k-1] == run[i-1]
			}
		}
		if shares {
			victims = append(victims, l)
		}
	}
	return victims
}

// Segments splits a route at the given equalizers and the plan's installed nodes.
func Segments(p *plan.Plan, route, equalizers []string) [][]string {
	var segments [][]string
	from := 0
	for i := 1; i < len(route); i++ {
		installed := slices.ContainsFunc(p.Nodes, func(n plan.Node) bool { return n.ID == route[i] && n.Site == plan.Installed })
		if i == len(route)-1 || installed || slices.Contains(equalizers, route[i]) {
			segments, from = append(segments, route[from:i+1]), i
		}
	}
	return segments
}

// Radius is the largest attack radius on one route.
func Radius(p *plan.Plan, route, equalizers []string) int {
	worst := 0
	for _, segment := range Segments(p, route, equalizers) {
		worst = max(worst, len(Victims(p, segment)))
	}
	return worst
}

// MaxLAR is the largest attack radius in the plan.
func MaxLAR(p *plan.Plan, equalizers []string) int {
	worst := 0
	for _, lightpath := range p.Lightpaths {
		worst = max(worst, Radius(p, lightpath.Route, equalizers))
	}
	return worst
}

// Hub draws a plan whose routes mostly cross one node with the given number of links.
func Hub(rng *rand.Rand, links, lightpaths int) *plan.Plan {
	routes := make([]string, lightpaths)
	for i := range routes {
		from := rng.IntN(links)
		to := (from + 2 + rng.IntN(links-3)) % links
		stops := []string{strconv.Itoa((from + 1) % links), strconv.Itoa(from), "hub", strconv.Itoa(to), strconv.Itoa((to + 1) % links)}
		routes[i] = strings.Join(stops[rng.IntN(3):4+rng.IntN(2)], " ")
	}
	return FromRoutes(routes...)
}

// Ring draws lightpaths that each go the given number of hops one way round a ring.
func Ring(rng *rand.Rand, nodes, lightpaths, hops int) *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	ids := make([]string, nodes+hops)
	for i := range ids {
		ids[i] = strconv.Itoa(i % nodes)
	}
	for i, id := range ids[:nodes] {
		p.Nodes, p.Links = append(p.Nodes, plan.Node{ID: id}), append(p.Links, plan.Link{From: id, To: ids[i+1]})
	}
	for range lightpaths {
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{Route: ids[rng.IntN(nodes):][:hops+1]})
	}
	return p
}
