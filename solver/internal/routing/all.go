package routing

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

// maxTotalHops keeps a routed plan within a browser's memory.
const maxTotalHops = 10_000_000

// Ends are the nodes where a lightpath starts and ends.
type Ends struct{ From, To int32 }

// EndsOf returns the ends of each route.
func EndsOf(routes [][]int32) []Ends {
	ends := make([]Ends, len(routes))
	for i, route := range routes {
		ends[i] = Ends{route[0], route[len(route)-1]}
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
		if ends[i].From != ends[i].To {
			routes[i] = f.Shortest(ends[i].From, ends[i].To)
		}
		hops += max(0, len(routes[i])-1)
		if hops > maxTotalHops {
			return nil, fmt.Errorf("the routes of %d lightpaths would have more than %d hops in all, which is the limit; use fewer transceivers or demands",
				len(ends), maxTotalHops)
		}
	}
	return routes, nil
}

// DrawAmongShortest replaces each route by a random one of the k shortest between
// its ends. If ctx ends first, the rest stay as they are and finished is false.
func (f *Finder) DrawAmongShortest(ctx context.Context, routes [][]int32, k int, seed uint64, report func(done int)) (finished bool) {
	random := rand.New(rand.NewPCG(seed, 0))
	ends := EndsOf(routes)
	for done, i := range f.ByDestination(ends) {
		if done%16 == 0 {
			if halt.Due(ctx) {
				return false
			}
			report(done)
		}
		if ends[i].From == ends[i].To {
			continue
		}
		if choices := f.Yen(ends[i].From, ends[i].To, k); len(choices) > 0 {
			routes[i] = choices[random.Uint64N(uint64(len(choices)))]
		}
	}
	return true
}
