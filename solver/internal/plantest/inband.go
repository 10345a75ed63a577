package plantest

import (
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Neighbours lists the wavelengths of the lightpaths that travel any fibre of one.
func Neighbours(p *plan.Plan, lightpath plan.Lightpath) []int {
	var taken []int
	for _, l := range OnFibres(p, Fibres(p.Links, lightpath)...) {
		if w := p.Lightpaths[l].Wavelength; w != nil {
			taken = append(taken, *w)
		}
	}
	return taken
}

// SetWavelengths gives each lightpath a low wavelength that is free on its fibres, and often not the lowest.
func SetWavelengths(rng *rand.Rand, p *plan.Plan) {
	for l := range p.Lightpaths {
		taken := Neighbours(p, p.Lightpaths[l])
		w := rng.IntN(3)
		for slices.Contains(taken, w) {
			w++
		}
		p.Lightpaths[l].Wavelength = &w
	}
}

// InSwitch lists the lightpaths that start, pass or end at a node on a wavelength.
func InSwitch(p *plan.Plan, node string, wavelength int) []int {
	var victims []int
	for l, lightpath := range p.Lightpaths {
		if *lightpath.Wavelength == wavelength && slices.Contains(lightpath.Route, node) {
			victims = append(victims, l)
		}
	}
	return victims
}

// InBandRadiusOf is the largest attack radius on one lightpath with in-band crosstalk, with or without the fibres.
func InBandRadiusOf(p *plan.Plan, l int, equalizers []string, fibres bool) int {
	route := p.Lightpaths[l].Route
	worst := 0
	hit := []int{l}
	for i, id := range route {
		installed := slices.ContainsFunc(p.Nodes, func(n plan.Node) bool { return n.ID == id && n.Site == plan.Installed })
		if installed || slices.Contains(equalizers, id) {
			hit = []int{l}
		} else {
			hit = append(hit, InSwitch(p, id, *p.Lightpaths[l].Wavelength)...)
		}
		if fibres && i+1 < len(route) {
			hit = append(hit, OnFibres(p, fibreOf(p.Links, &p.Lightpaths[l], i))...)
		}

		slices.Sort(hit)
		hit = slices.Compact(hit)
		worst = max(worst, len(hit))
	}
	return worst
}

// InBandMaxLAR is the largest InBandRadiusOf in the plan.
func InBandMaxLAR(p *plan.Plan, equalizers []string, fibres bool) int {
	worst := 0
	for l := range p.Lightpaths {
		worst = max(worst, InBandRadiusOf(p, l, equalizers, fibres))
	}
	return worst
}
