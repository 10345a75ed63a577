// Package layout finds a place in a drawing for every node. Its positions never become lengths.
package layout

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/network"
)

type point = [2]float64

// Place returns each node's position, and whether these are longitudes and latitudes.
//
// Given positions are kept. Nodes without one are placed among their neighbours,
// and a network with too few positions to go by is laid out afresh.
func Place(net *network.Network) (points [][2]float64, geographic bool) {
	nodes := net.Plan.Nodes
	onGlobe, onPaper := 0, 0
	for i := range nodes {
		if nodes[i].Lon != nil {
			onGlobe++
		}
		if nodes[i].X != nil {
			onPaper++
		}
	}
	geographic = onGlobe > 0 && onGlobe >= onPaper
	points, known := make([]point, len(nodes)), make([]bool, len(nodes))
	distinct := map[point]bool{}
	for i, node := range nodes {
		x, y := node.X, node.Y
		if geographic {
			x, y = node.Lon, node.Lat
		}
		if x != nil {
			points[i], known[i] = point{*x, *y}, true
			distinct[points[i]] = true
		}
	}
	if 4*len(distinct) < len(nodes) || len(distinct) < min(2, len(nodes)) {
		return byStress(net), false
	}
	placeAmongNeighbours(net, points, known)
	separate(points, known)
	return points, geographic
}

// placeAmongNeighbours puts each node without a position at the mean of its neighbours, and
// those that no link ties to a known node in a row below the rest.
func placeAmongNeighbours(net *network.Network, points []point, known []bool) {
	var queue []int32
	reached := make([]bool, len(points))
	for v := range points {
		reached[v] = known[v]
		if known[v] {
			queue = append(queue, int32(v))
		}
	}
	anchors := len(queue)
	low, high := bounds(points, known)
	for at := 0; at < len(queue); at++ {
		for _, arc := range net.Out[queue[at]] {
			if !reached[arc.To] {
				reached[arc.To], points[arc.To] = true, points[queue[at]]
				queue = append(queue, arc.To)
			}
		}
	}
	for range 50 {
		for _, v := range queue[anchors:] {
			var sum point
			for _, arc := range net.Out[v] {
				sum[0], sum[1] = sum[0]+points[arc.To][0], sum[1]+points[arc.To][1]
			}
			points[v] = point{sum[0] / float64(len(net.Out[v])), sum[1] / float64(len(net.Out[v]))}
		}
	}
	strays, placed := len(points)-len(queue), 0
	for v := range points {
		if !reached[v] {
			placed++
			points[v] = point{low[0] + (high[0]-low[0])*float64(placed)/float64(strays+1), low[1]}
		}
	}
}

// separate moves nodes that share a spot onto a small spiral, so that each can be seen and clicked.
// A node with a given position has the first claim to it.
func separate(points []point, known []bool) {
	low, high := bounds(points, nil)
	gap := max(high[0]-low[0], high[1]-low[1]) / 90
	if gap == 0 {
		return
	}
	// Steps of the golden angle fill a disc evenly.
	const cos, sin = -0.7373688780783197, 0.6754902942615238
	type crowd struct {
		size    float64
		heading point
	}
	crowds := map[point]crowd{}
	for _, given := range []bool{true, false} {
		for v, at := range points {
			if known[v] != given {
				continue
			}
			spot := point{math.Round(at[0] / gap * 100), math.Round(at[1] / gap * 100)}
			c, taken := crowds[spot]
			if !taken {
				c.heading = point{1, 0}
			}
			radius := gap * math.Sqrt(c.size)
			points[v] = point{at[0] + radius*c.heading[0], at[1] + radius*c.heading[1]}
			crowds[spot] = crowd{c.size + 1, point{c.heading[0]*cos - c.heading[1]*sin, c.heading[0]*sin + c.heading[1]*cos}}
		}
	}
}

// bounds returns the corners of the box around the points, or around those that are marked.
func bounds(points []point, marked []bool) (low, high point) {
	low, high = point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for v, p := range points {
		if marked == nil || marked[v] {
			low, high = point{min(low[0], p[0]), min(low[1], p[1])}, point{max(high[0], p[0]), max(high[1], p[1])}
		}
	}
	return low, high
}
