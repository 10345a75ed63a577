package state

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/plan"
)

// Fibre is one direction of a link. Link is the link's id, if it has one.
type Fibre struct{ From, To, Link string }

// on reports whether it is one of a link's two.
func (f Fibre) on(link plan.Link) bool { return link.ID == f.Link && link.Joins(f.From, f.To) }

// Fibres lists the ids of the links from one node to another. It is nil if no link has an id, since nodes then say all.
type Fibres map[[2]string][]string

// FibresOf indexes a plan's links.
func FibresOf(p *plan.Plan) Fibres {
	if !namesLinks(p) {
		return nil
	}
	return allFibres(p)
}

func allFibres(p *plan.Plan) Fibres {
	fibres := Fibres{}
	for _, link := range p.Links {
		there := [2]string{link.From, link.To}
		fibres[there] = append(fibres[there], link.ID)
		fibres[[2]string{link.To, link.From}] = fibres[there]
	}
	return fibres
}

func namesLinks(p *plan.Plan) bool {
	return slices.ContainsFunc(p.Links, func(link plan.Link) bool { return link.ID != "" })
}

// Fibres are those of the document's plan.
func (d *Document) Fibres() Fibres {
	if r := d.network; !r.indexed {
		r.fibres = FibresOf(d.Plan)
		r.indexed = true
	}
	return d.network.fibres
}

// Between lists the links that join two nodes, in the plan's order.
func (all Fibres) Between(a, b string) []string { return all[[2]string{a, b}] }

// Parallel reports whether another link joins a fibre's nodes.
func (all Fibres) Parallel(f Fibre) bool { return len(all.Between(f.From, f.To)) > 1 }

// At is the fibre that a hop of a lightpath takes.
func (all Fibres) At(l *plan.Lightpath, hop int) Fibre {
	f := Fibre{l.Route[hop], l.Route[hop+1], l.LinkID(hop)}
	if links := all.Between(f.From, f.To); f.Link == "" && links != nil {
		f.Link = links[0]
	}
	return f
}

// of lists the fibres of a lightpath.
func (all Fibres) of(l *plan.Lightpath) []Fibre {
	route := make([]Fibre, len(l.Route)-1)
	for hop := range route {
		route[hop] = all.At(l, hop)
	}
	return route
}

// hopOver is the hop of a lightpath that takes a fibre, or -1.
func (all Fibres) hopOver(l *plan.Lightpath, f Fibre) int {
	for hop := range len(l.Route) - 1 {
		if l.Route[hop] == f.From && all.At(l, hop) == f {
			return hop
		}
	}
	return -1
}

// Users lists the lightpaths of a plan that take a fibre.
func (all Fibres) Users(p *plan.Plan, f Fibre) (users []int) {
	for i := range p.Lightpaths {
		if all.hopOver(&p.Lightpaths[i], f) >= 0 {
			users = append(users, i)
		}
	}
	return users
}

// setCourse puts a lightpath on some fibres. It names their links if they have ids.
func setCourse(l *plan.Lightpath, route []Fibre) {
	l.Route = nil
	l.Links = nil
	for hop, f := range route {
		if hop == 0 {
			l.Route = []string{f.From}
		}
		l.Route = append(l.Route, f.To)
		l.Links = append(l.Links, f.Link)
	}
	if !slices.ContainsFunc(route, func(f Fibre) bool { return f.Link != "" }) {
		l.Links = nil
	}
}

// courseKey is the same for lightpaths on the same nodes and links. A first link needs no name, so that ids given later change nothing.
func (all Fibres) courseKey(l *plan.Lightpath) string {
	key := strings.Join(l.Route, "\x00")
	for hop, id := range l.Links {
		if slices.Index(all.Between(l.Route[hop], l.Route[hop+1]), id) > 0 {
			key += "\x01" + l.Route[hop] + "\x00" + id
		}
	}
	return key
}
