package network

import "slices"

// Detour is what becomes of a lightpath that a cut breaks. Route and Fibres are nil if it is lost.
// A cut's detours, in ascending order of Lightpath, describe the network after it without building one.
type Detour struct {
	Lightpath    int32
	Nodes, Route []int32
}

// Lost reports whether the lightpath has no route left.
func (d *Detour) Lost() bool { return d.Nodes == nil }

// DetourAlong puts a lightpath on a route that follows links, or loses it if the route is nil.
func (n *Network) DetourAlong(lightpath int32, route []int32) Detour {
	detour := Detour{Lightpath: lightpath, Nodes: route}
	for i := 1; i < len(route); i++ {
		detour.Route = append(detour.Route, n.Fibre(route[i-1], route[i]))
	}
	return detour
}

// WithDetours is WithRoutes for the lightpaths after a cut, in their order and without the lost ones. It shares the routes.
func (n *Network) WithDetours(detours []Detour) *Network {
	c := *n
	c.Spectrum = Spectrum{}
	c.RouteNodes, c.Routes = slices.Clone(n.RouteNodes), slices.Clone(n.Routes)
	for _, detour := range detours {
		c.RouteNodes[detour.Lightpath] = detour.Nodes
		c.Routes[detour.Lightpath] = detour.Route
	}
	lost := func(list []int32) bool { return list == nil }
	c.RouteNodes = slices.DeleteFunc(c.RouteNodes, lost)
	c.Routes = slices.DeleteFunc(c.Routes, lost)

	loads := make([]int32, len(n.Users))
	for _, fibres := range c.Routes {
		for _, f := range fibres {
			loads[f]++
		}
	}
	c.listUsers(loads)
	return &c
}

// Broken lists the lightpaths that use a link in either direction, in ascending order.
func (n *Network) Broken(link int) []int32 {
	broken := slices.Concat(n.Users[2*link], n.Users[2*link+1])
	slices.Sort(broken)
	return slices.Compact(broken)
}

// WithoutLink returns a network in which to look for detours: no node has the link's
// fibres among those that leave it. All numbers stay, and so do the lightpaths that used it.
func (n *Network) WithoutLink(link int) *Network {
	c := *n
	c.Out = slices.Clone(n.Out)
	for _, v := range n.ends[link] {
		c.Out[v] = slices.DeleteFunc(slices.Clone(n.Out[v]), func(arc Arc) bool { return int(arc.Fibre/2) == link })
	}
	return &c
}
