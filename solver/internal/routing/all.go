package routing

import (
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// maxTotalHops keeps a routed plan within a browser's memory.
const maxTotalHops = 10_000_000

// Ends are the nodes where a lightpath starts and ends.
type Ends struct{ From, To int32 }

// EndsOf returns those of a route.
func EndsOf(net *network.Network, route []int32) Ends {
	from, _ := net.Ends(route[0])
	_, to := net.Ends(route[len(route)-1])
	return Ends{from, to}
}

// AllEnds returns those of each lightpath.
func AllEnds(net *network.Network) []Ends {
	ends := make([]Ends, len(net.Routes))
	for l, nodes := range net.RouteNodes {
		ends[l] = Ends{nodes[0], nodes[len(nodes)-1]}
	}
	return ends
}

// ByDestination returns the positions of the ends, grouped by To: the order in which a Finder is fastest.
func (f *Finder) ByDestination(ends []Ends) []int {
	next := make([]int, len(f.net.Out)+1)
	for _, e := range ends {
		next[e.To+1]++
	}
	for v := range f.net.Out {
		next[v+1] += next[v]
	}
	order := make([]int, len(ends))
	for i, e := range ends {
		order[next[e.To]] = i
		next[e.To]++
	}
	return order
}

// AllShortest returns the shortest route for each of the ends. It is nil where
// no route is allowed, and where both ends are one node.
func (f *Finder) AllShortest(ends []Ends) ([][]int32, error) {
	routes := make([][]int32, len(ends))
	hops := 0
	for _, i := range f.ByDestination(ends) {
		routes[i] = f.Shortest(ends[i].From, ends[i].To)
		hops += len(routes[i])
		if hops > maxTotalHops {
			return nil, fault.Impossible("the routes of %d lightpaths would have more than %d hops in all, which is the limit; use fewer transceivers or demands",
				len(ends), maxTotalHops)
		}
	}
	return routes, nil
}
