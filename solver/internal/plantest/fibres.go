package plantest

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Fibre is one direction of the link at a position.
type Fibre struct {
	Link     int
	From, To string
}

// Fibres lists those of a lightpath. A hop that names no link takes the first between its nodes.
func Fibres(links []plan.Link, lightpath plan.Lightpath) (fibres []Fibre) {
	for hop := 0; hop+1 < len(lightpath.Route); hop++ {
		fibres = append(fibres, fibreOf(links, &lightpath, hop))
	}
	return fibres
}

func fibreOf(links []plan.Link, lightpath *plan.Lightpath, hop int) Fibre {
	fibre := Fibre{From: lightpath.Route[hop], To: lightpath.Route[hop+1]}
	id := lightpath.LinkID(hop)
	fibre.Link = slices.IndexFunc(links, func(link plan.Link) bool { return link.Joins(fibre.From, fibre.To) && (id == "" || id == link.ID) })
	return fibre
}

// BothWays lists the two fibres of each link at some positions.
func BothWays(p *plan.Plan, links ...int) (fibres []Fibre) {
	for _, at := range links {
		link := p.Links[at]
		fibres = append(fibres, Fibre{at, link.From, link.To}, Fibre{at, link.To, link.From})
	}
	return fibres
}

// OnFibres lists the lightpaths that travel any of some fibres.
func OnFibres(p *plan.Plan, fibres ...Fibre) (lightpaths []int) {
	for l := range p.Lightpaths {
		if slices.ContainsFunc(fibres, func(fibre Fibre) bool { return travels(p.Links, &p.Lightpaths[l], fibre) }) {
			lightpaths = append(lightpaths, l)
		}
	}
	return lightpaths
}

func travels(links []plan.Link, lightpath *plan.Lightpath, fibre Fibre) bool {
	for hop := 0; hop+1 < len(lightpath.Route); hop++ {
		if lightpath.Route[hop] == fibre.From && lightpath.Route[hop+1] == fibre.To && fibreOf(links, lightpath, hop) == fibre {
			return true
		}
	}
	return false
}

// SameRoute reports whether two lightpaths take the same fibres.
func SameRoute(links []plan.Link, a, b plan.Lightpath) bool {
	return slices.Equal(Fibres(links, a), Fibres(links, b))
}

// Length is that of a lightpath, to the millimetre, so that the order of adding makes no difference.
func Length(links []plan.Link, lightpath plan.Lightpath) (km float64) {
	for _, fibre := range Fibres(links, lightpath) {
		km += links[fibre.Link].Km
	}
	return math.Round(km*1e6) / 1e6
}
