package atlas

import (
	"math"
	"slices"
)

// MaxStrands is how many lightpaths can be told apart as strands.
const MaxStrands = 48

// lane is the place of one hop of a lightpath on its link.
type lane struct {
	// right counts lanes from the middle of the link, as the lightpath runs.
	right float64
	// bundle is the number of lanes on the link.
	bundle int
}

// passage is a lightpath on a link, before it has a lane.
type passage struct {
	lightpath, hop int
	// way is 1 if it runs from the link's lower node to its higher, and otherwise -1.
	way float64
	// pull grows as the rest of its route lies further to the right of the link.
	pull float64
}

// assignLanes gives each lightpath its own lane on every link. Traffic keeps to the right,
// so that each fibre is one bundle, and within it strands lie on the side that they turn to.
func (f *Frame) assignLanes() {
	f.lanes = make([][]lane, len(f.Routes))
	passages := map[Hop][]passage{}
	for lightpath, route := range f.Routes {
		f.lanes[lightpath] = make([]lane, len(route))
		for hop := range f.lanes[lightpath] {
			link := route[hop].Undirected()
			p := passage{lightpath: lightpath, hop: hop, way: 1}
			if link != route[hop] {
				p.way = -1
			}
			p.pull = p.way * (100 + f.pull(route, hop))
			passages[link] = append(passages[link], p)
		}
	}

	widest, widestParallel := 1, 0
	for link, bundle := range passages {
		pulls := make([]int, len(bundle))
		for i := range pulls {
			pulls[i] = i
		}
		slices.SortStableFunc(pulls, func(a, b int) int { return int(1e4*bundle[a].pull) - int(1e4*bundle[b].pull) })

		for place, i := range pulls {
			p := bundle[i]
			f.lanes[p.lightpath][p.hop] = lane{p.way * (float64(place) - float64(len(bundle)-1)/2), len(bundle)}
		}
		widest = max(widest, len(bundle))
		if len(f.between[unordered(link.From, link.To)]) > 1 {
			widestParallel = max(widestParallel, len(bundle))
		}
	}
	f.LaneWidth = max(2, min(f.Radius*0.85, 3.6*f.Radius/float64(widest)))
	f.linkGap = max(f.linkGap, f.LaneWidth*float64(widestParallel+1))
}

// pull sums the turns of a route before and after one hop. Nearer turns count for more.
func (f *Frame) pull(route []Hop, hop int) (pull float64) {
	for at := 1; at < len(route); at++ {
		before := f.Trace(route[at-1])[0].Heading()
		after := f.Trace(route[at])[0].Heading()
		turn := math.Atan2(before.X*after.Y-before.Y*after.X, before.X*after.X+before.Y*after.Y)
		pull += turn / math.Pow(4, math.Abs(float64(at-hop)-0.5))
	}
	return pull
}

// Lane is how one hop of a lightpath's strand is drawn: like its fibre, but beside the other strands.
func (f *Frame) Lane(lightpath, hop int) []Line {
	return f.Beside(f.Routes[lightpath][hop], f.lanes[lightpath][hop].right*f.LaneWidth)
}

// BadgeSpots lists where a strand's name may go, the best first.
func (f *Frame) BadgeSpots(lightpath int) []Point {
	spots := []Point{f.bestBadgeSpot(lightpath)}
	for _, part := range [...]float64{0.5, 0.35, 0.65, 0.2, 0.8} {
		for hop := range f.lanes[lightpath] {
			line := f.Lane(lightpath, hop)[0]
			spots = append(spots, line.At(line.Length()*part, 0))
		}
	}
	return spots
}

// bestBadgeSpot is on the hop with most room, staggered against the names of the strand's neighbours.
func (f *Frame) bestBadgeSpot(lightpath int) (at Point) {
	most := -1.0
	for hop, lane := range f.lanes[lightpath] {
		line := f.Lane(lightpath, hop)[0]
		room := line.Length() / float64(lane.bundle)
		if room <= most {
			continue
		}

		most = room
		place := math.Abs(lane.right + float64(lane.bundle-1)/2)
		if h := f.Routes[lightpath][hop]; h.From > h.To {
			place = float64(lane.bundle-1) - place
			line = Line{line[1], line[0]}
		}
		at = line.At(line.Length()*(0.15+0.7*(place+0.5)/float64(lane.bundle)), 0)
	}
	return at
}

// StrandAt is the hop of a lightpath that is drawn nearest to p. The lightpath is -1 if none passes close by.
func (f *Frame) StrandAt(p Point) (lightpath, hop int) {
	lightpath = -1
	reach := 14.0
	for candidate, lanes := range f.lanes {
		for at := range lanes {
			for _, line := range f.Lane(candidate, at) {
				if d := line.Distance(p); d < reach {
					lightpath, hop = candidate, at
					reach = d
				}
			}
		}
	}
	return lightpath, hop
}
