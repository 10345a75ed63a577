package plan

import "strconv"

// NameLinks gives an id to each link that has none: "L" and its number from 1, or the next number that is free.
// It writes into the plan's Links, so Clone a plan that others hold.
func (p *Plan) NameLinks() {
	taken := make(map[string]bool, len(p.Links))
	for _, link := range p.Links {
		taken[link.ID] = true
	}
	number := 0
	for i := range p.Links {
		for p.Links[i].ID == "" {
			number = max(number, i) + 1
			if id := "L" + strconv.Itoa(number); !taken[id] {
				p.Links[i].ID = id
			}
		}
	}
}

// Joins reports whether the link is between two nodes, in either direction.
func (l Link) Joins(a, b string) bool { return l.From == a && l.To == b || l.From == b && l.To == a }

// LinkID is the id of the link that a hop names, counted from 0. It is empty if the hop takes the first link between its nodes.
func (l *Lightpath) LinkID(hop int) string {
	if hop < len(l.Links) {
		return l.Links[hop]
	}
	return ""
}

// CountParallelLinks counts the links that join the same nodes as an earlier one.
func (p *Plan) CountParallelLinks() int {
	pairs := make(map[[2]string]bool, len(p.Links))
	for _, link := range p.Links {
		pairs[[2]string{min(link.From, link.To), max(link.From, link.To)}] = true
	}
	return len(p.Links) - len(pairs)
}
