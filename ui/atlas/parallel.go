package atlas

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Hop is a fibre as it is drawn: from one node to another, and beside the straight line if they have several links.
type Hop struct {
	From, To int
	// Side counts the places to the right of that line.
	Side float64
}

// Reversed is the other fibre of the same link.
func (h Hop) Reversed() Hop { return Hop{h.To, h.From, -h.Side} }

// Undirected is the same for both fibres of a link.
func (h Hop) Undirected() Hop {
	if h.From > h.To {
		return h.Reversed()
	}
	return h
}

func unordered(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

// groupParallel finds the links that join the same nodes. Of those, only the first can lack an id.
func (g *Graph) groupParallel() {
	if !slices.ContainsFunc(g.given, func(link plan.Link) bool { return link.ID != "" }) {
		return
	}
	g.between = map[[2]int][]int{}
	for i, link := range g.Links {
		ends := unordered(link[0], link[1])
		g.between[ends] = append(g.between[ends], i)
	}
}

// OnLink is the fibre of link i that leaves its first node.
func (g *Graph) OnLink(i int) Hop {
	return g.hop(g.Links[i][0], g.Links[i][1], i)
}

func (g *Graph) hop(from, to, link int) Hop {
	h := Hop{From: from, To: to}
	parallel := g.between[unordered(from, to)]
	if place := slices.Index(parallel, link); place >= 0 {
		h.Side = float64(place) - float64(len(parallel)-1)/2
	}
	if from > to {
		h.Side = -h.Side
	}
	return h
}

// Hops follows a route over the links that it names. A hop that names none takes the first that has not failed.
// Hops whose nodes are not in the graph are left out.
func (g *Graph) Hops(route, links []string, failed ...int) (hops []Hop) {
	named := plan.Lightpath{Links: links}
	for at := 1; at < len(route); at++ {
		from, knowsFrom := g.Index[route[at-1]]
		to, knowsTo := g.Index[route[at]]
		if knowsFrom && knowsTo {
			hops = append(hops, g.hop(from, to, g.linkNamed(from, to, named.LinkID(at-1), failed)))
		}
	}
	return hops
}

// linkNamed is -1 if there is no such link, or if no link has an id.
func (g *Graph) linkNamed(from, to int, id string, failed []int) int {
	for _, link := range g.between[unordered(from, to)] {
		if (id == "" || id == g.given[link].ID) && !slices.Contains(failed, link) {
			return link
		}
	}
	return -1
}

// Trace is how a hop is drawn.
func (f *Frame) Trace(h Hop) []Line { return f.Beside(h, 0) }

// Beside is a hop's Trace, moved some way to its right.
func (f *Frame) Beside(h Hop, right float64) []Line {
	lines := f.Lines(h.From, h.To)
	right += h.Side * f.linkGap
	if right == 0 {
		return lines
	}
	for i, line := range lines {
		lines[i] = Line{line.At(0, right), line.At(line.Length(), right)}
	}
	return lines
}
