package plantest

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Connections lists the lightpaths of each protected connection, the working one first.
func Connections(p *plan.Plan) (connections [][]int) {
	for l, working := range p.Lightpaths {
		connection := []int{l}
		for k, backup := range p.Lightpaths {
			if working.ID != "" && backup.Protects == working.ID {
				connection = append(connection, k)
			}
		}
		if len(connection) > 1 {
			connections = append(connections, connection)
		}
	}
	return connections
}

// Partners lists the other lightpaths of one's connection.
func Partners(p *plan.Plan, l int) []int {
	for _, connection := range Connections(p) {
		if at := slices.Index(connection, l); at >= 0 {
			return slices.Delete(connection, at, at+1)
		}
	}
	return nil
}

// Exposed lists the ids of the working lightpaths whose connection one attack takes down.
func (a Attacks) Exposed(equalizers []string) []string {
	down := make([]bool, len(a.connections))
	a.Each(equalizers, func(hit []int) {
		for c, connection := range a.connections {
			down[c] = down[c] || !slices.ContainsFunc(connection, func(l int) bool { return !slices.Contains(hit, l) })
		}
	})

	ids := []string{}
	for c, connection := range a.connections {
		if down[c] {
			ids = append(ids, a.plan.Lightpaths[connection[0]].ID)
		}
	}
	return ids
}

// AtRisk lists the links whose failure can come with one that breaks a lightpath: its own, and those that share a risk with them.
func AtRisk(p *plan.Plan, lightpath plan.Lightpath) (links []int) {
	var own []int
	for _, fibre := range Fibres(p.Links, lightpath) {
		own = append(own, fibre.Link)
	}
	for _, risk := range p.Risks {
		if members := LinksOf(p, risk); slices.ContainsFunc(members, func(link int) bool { return slices.Contains(own, link) }) {
			links = append(links, members...)
		}
	}
	return append(links, own...)
}

// Disjoint reports whether two lightpaths share no link and no risk.
func Disjoint(p *plan.Plan, a, b plan.Lightpath) bool {
	atRisk := AtRisk(p, a)
	return !slices.ContainsFunc(Fibres(p.Links, b), func(fibre Fibre) bool { return slices.Contains(atRisk, fibre.Link) })
}

// LinksOf lists the positions of a risk's links.
func LinksOf(p *plan.Plan, risk plan.Risk) (links []int) {
	for at, link := range p.Links {
		if slices.Contains(risk.Links, link.ID) {
			links = append(links, at)
		}
	}
	return links
}
