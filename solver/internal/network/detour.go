package network

import "slices"

// Failure is a set of one or more links that fail together, in both directions. A cut is a failure of one link.
type Failure []int32

// Cuts returns a failure for each link, in their order.
func (n *Network) Cuts() []Failure {
	links, cuts := make([]int32, len(n.ends)), make([]Failure, len(n.ends))
	for link := range links {
		links[link] = int32(link)
		cuts[link] = links[link : link+1 : link+1]
	}
	return cuts
}

// Has reports whether a fibre fails.
func (f Failure) Has(fibre int32) bool {
	return f[0] == fibre>>1 || len(f) > 1 && slices.Contains(f[1:], fibre>>1) // a single cut spares the call
}

// Breaks reports whether any fibre of a route fails.
func (f Failure) Breaks(route []int32) bool {
	for _, link := range f {
		for _, fibre := range route {
			if fibre>>1 == link {
				return true
			}
		}
	}
	return false
}

// Detour is what becomes of a lightpath that a failure breaks.
// A failure's detours, in ascending order of Lightpath, describe the network after it without building one.
type Detour struct {
	Lightpath int32
	// Wavelength is set if the network has wavelengths.
	Wavelength int32
	// Route lists fibres, and Nodes their ends. Both are nil if the lightpath is lost.
	Route, Nodes []int32
	// Switches has the switch at each node, if the network has switches.
	// One that no lightpath passed before the failure has a number beyond the network's SwitchUsers.
	Switches []int32
}

// Lost reports whether the lightpath has no route left. That includes one that is Covered, and needs none.
func (d *Detour) Lost() bool { return d.Route == nil }

// DetourAlong puts a lightpath on a route, or loses it if the route is empty.
func (n *Network) DetourAlong(lightpath int32, route []int32) Detour {
	if len(route) == 0 {
		return Detour{Lightpath: lightpath}
	}
	return Detour{Lightpath: lightpath, Route: route, Nodes: n.NodesOf(route)}
}

// WithDetours builds the network after a failure, under the same model. The lightpaths keep their order, without the lost ones.
func (n *Network) WithDetours(detours []Detour) *Network {
	count := len(n.Routes)
	routes, wavelengths, left := make([][]int32, 0, count), make([]int32, 0, count), make([]int32, 0, count)
	for l, route := range n.Routes {
		after := Detour{Route: route}
		if len(detours) > 0 && int(detours[0].Lightpath) == l {
			after, detours = detours[0], detours[1:]
		} else if n.Wavelengths != nil {
			after.Wavelength = n.Wavelengths[l]
		}
		if !after.Lost() {
			left = append(left, int32(l))
			routes = append(routes, after.Route)
			wavelengths = append(wavelengths, after.Wavelength)
		}
	}

	after := n.WithRoutes(routes)
	after.Protection = n.Among(left)
	if n.Wavelengths == nil {
		return after
	}
	return after.WithModel(n.Model, wavelengths)
}

// Broken lists the lightpaths that a failure breaks, in ascending order.
func (n *Network) Broken(failure Failure) (broken []int32) {
	for _, link := range failure {
		broken = append(append(broken, n.Users[2*link]...), n.Users[2*link+1]...)
	}
	slices.Sort(broken)
	return slices.Compact(broken)
}

// Without returns a network in which to look for detours: no node has a failed fibre among
// those that leave it. All numbers stay, and so do the lightpaths that used those fibres.
func (n *Network) Without(failure Failure) *Network {
	c := *n
	c.Out = slices.Clone(n.Out)
	for _, link := range failure {
		for _, v := range n.ends[link] {
			c.Out[v] = slices.DeleteFunc(slices.Clone(n.Out[v]), func(arc Arc) bool { return failure.Has(arc.Fibre) })
		}
	}
	return &c
}
