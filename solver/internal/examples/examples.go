// Package examples holds the built-in networks.
package examples

import (
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/globe"
	"github.com/lightfence/lightfence/solver/plan"
)

// Example is a built-in network.
type Example struct {
	Name, Title   string
	source, links string
}

const sndlib = "SNDlib (Orlowski, Wessäly, Pióro and Tomaszewski)"

// All lists the examples from small to large.
var All = []Example{
	{Name: "six-node", Title: "The paper's six-node example",
		source: "Rebuilt from the text of section 3.2 of Jirattigalachote et al., " +
			"“Sparse power equalization placement for limiting jamming attack propagation in transparent optical networks” (2011)"},
	{"nsfnet", "NSFNET, 14 nodes", "The NSFNET backbone, with the links of nobel-us in " + sndlib, nsfnetLinks},
	{"nobel-eu", "Europe, 28 nodes", "The COST 266 reference network, with the links of nobel-eu in " + sndlib, nobelEULinks},
	{"cost266", "Europe, 37 nodes", "The large COST 266 network, with the links of cost266 in " + sndlib, cost266Links},
	{"germany50", "Germany, 50 nodes", "The links of germany50 in " + sndlib, germany50Links},
}

// Plan builds the example. Only the six-node example has lightpaths.
func (e Example) Plan() *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version, Name: e.Name, Source: e.source}
	if e.links == "" {
		addSixNodes(p)
		return p
	}
	named := strings.Fields(e.links)
	nodes := map[string]plan.Node{}
	for _, city := range cities {
		if slices.Contains(named, city.id) {
			nodes[city.id] = plan.Node{ID: city.id, Label: labels[city.id], Lon: &city.lon, Lat: &city.lat}
			p.Nodes = append(p.Nodes, nodes[city.id])
		}
	}
	for line := range strings.Lines(strings.TrimSpace(e.links)) {
		ids := strings.Fields(line)
		for _, to := range ids[1:] {
			p.Links = append(p.Links, plan.Link{From: ids[0], To: to, Km: wholeKm(nodes[ids[0]], nodes[to])})
		}
	}
	return p
}

// wholeKm is the great-circle distance. Rounding hides the last bits, in which targets differ.
func wholeKm(a, b plan.Node) float64 {
	return math.Round(globe.Km([2]float64{*a.Lon, *a.Lat}, [2]float64{*b.Lon, *b.Lat}))
}

func addSixNodes(p *plan.Plan) {
	for i, at := range [][2]float64{{0, 100}, {150, 0}, {150, 200}, {300, 100}, {450, 0}, {450, 200}} {
		p.Nodes = append(p.Nodes, plan.Node{ID: string(rune('1' + i)), X: &at[0], Y: &at[1]})
	}
	for _, ends := range []string{"12", "13", "24", "34", "45", "46", "56"} {
		p.Links = append(p.Links, plan.Link{From: ends[:1], To: ends[1:]})
	}
	for i, route := range []string{"1246", "124", "245", "346"} {
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: "LP" + string(rune('1'+i)), Route: strings.Split(route, "")})
	}
}
