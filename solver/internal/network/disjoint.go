package network

import "slices"

// SharedWith lists the links that a route must avoid to share no link and no risk with another.
// What its present route, which may be nil, shares with the other already is left out.
func (n *Network) SharedWith(other, present []int32) (links Failure) {
	for _, fibre := range other {
		if link := fibre >> 1; !(Failure{link}).Breaks(present) {
			links = append(links, link)
		}
	}
	for _, risk := range n.Risks {
		if risk.Breaks(other) && !risk.Breaks(present) {
			links = append(links, risk...)
		}
	}
	return links
}

// Barred lists the links that a lightpath may not move to, since it would share more with the others of its connection.
// routes holds the present ones of all lightpaths. The list is empty for a lightpath that has no backup and is none.
func (n *Network) Barred(routes [][]int32, lightpath int32) (links Failure) {
	for _, other := range n.Members(lightpath) {
		if other != lightpath {
			links = append(links, n.SharedWith(routes[other], routes[lightpath])...)
		}
	}
	return links
}

// Members lists the lightpaths of the same connection, the working one first. It is nil for one that has no backup and is none.
func (p *Protection) Members(lightpath int32) []int32 {
	if c := p.ConnectionOf(lightpath); c >= 0 {
		return p.Connections[c]
	}
	return nil
}

// IsBackup reports whether a lightpath protects another.
func (p *Protection) IsBackup(lightpath int32) bool {
	members := p.Members(lightpath)
	return members != nil && members[0] != lightpath
}

// Overlapping lists the working lightpaths of the connections in which two share a link or a risk.
func (n *Network) Overlapping() (working []int32) {
	for _, members := range n.Connections {
		var taken Failure
		overlaps := slices.ContainsFunc(members, func(l int32) bool {
			shares := taken.Breaks(n.Routes[l])
			taken = append(taken, n.SharedWith(n.Routes[l], nil)...)
			return shares
		})
		if overlaps {
			working = append(working, members[0])
		}
	}
	return working
}
