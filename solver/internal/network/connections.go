package network

import "slices"

// Protection says which lightpaths back one another up. Its zero value has no backups.
type Protection struct {
	// Connections lists, for each protected connection, its working lightpath and then its backups. They are in the order of the working ones.
	Connections [][]int32
	// connectionOf holds, by lightpath, a position in Connections from 1, or zero.
	connectionOf []int32
	// Kept is true if no attack may take down a connection, unless one does so with every allowed node equipped.
	Kept bool
}

// newProtection indexes connections among so many lightpaths.
func newProtection(connections [][]int32, lightpaths int) Protection {
	p := Protection{Connections: connections, connectionOf: make([]int32, lightpaths)}
	for c, own := range connections {
		for _, l := range own {
			p.connectionOf[l] = int32(c + 1)
		}
	}
	return p
}

// ConnectionOf returns a lightpath's position in Connections, or -1 if it has no backup and is none.
func (p *Protection) ConnectionOf(lightpath int32) int32 {
	if int(lightpath) >= len(p.connectionOf) {
		return -1
	}
	return p.connectionOf[lightpath] - 1
}

func (n *Network) addConnections() error {
	if !n.Plan.HasBackups() {
		return nil
	}
	const several = -1
	lightpaths := n.Plan.Lightpaths
	byID := make(map[string]int32, len(lightpaths))
	for i := range lightpaths {
		if _, taken := byID[lightpaths[i].ID]; taken {
			byID[lightpaths[i].ID] = several
		} else {
			byID[lightpaths[i].ID] = int32(i)
		}
	}

	backups := make([][]int32, len(lightpaths))
	for i := range lightpaths {
		id := lightpaths[i].Protects
		switch working, known := byID[id]; {
		case id == "":
		case !known:
			return invalid("lightpaths", i, "it protects %q, but no lightpath has that id; correct the name, or give the working lightpath that id", id)
		case working == several:
			return invalid("lightpaths", i, "it protects %q, but several lightpaths have that id; give each its own", id)
		case int(working) == i:
			return invalid("lightpaths", i, "%q protects itself; name the working lightpath that it stands in for", id)
		case lightpaths[working].Protects != "":
			return invalid("lightpaths", i, "it protects %q, which is a backup itself; name the working lightpath", id)
		default:
			backups[working] = append(backups[working], int32(i))
		}
	}

	var connections [][]int32
	for working, own := range backups {
		if own != nil {
			connections = append(connections, append([]int32{int32(working)}, own...))
		}
	}
	n.Protection = newProtection(connections, len(lightpaths))
	return nil
}

// Rerouted is WithRoutes for the same lightpaths in the same order, which keep their backups. More may follow them.
func (n *Network) Rerouted(routes [][]int32) *Network {
	c := n.WithRoutes(routes)
	c.Protection = n.Protection
	return c
}

// WithConnections returns the same network with the backups that its plan states. The plan must have its lightpaths.
func (n *Network) WithConnections() (*Network, error) {
	c := *n
	err := c.addConnections()
	return &c, err
}

// KeepingProtection is WithConnections with the rule of Kept.
func (n *Network) KeepingProtection() (*Network, error) {
	c, err := n.WithConnections()
	c.Kept = true
	return c, err
}

// Covered reports whether another lightpath of the same connection survives a failure. A broken one is then neither restored nor lost.
func (n *Network) Covered(failure Failure, lightpath int32) bool {
	c := n.ConnectionOf(lightpath)
	return c >= 0 && slices.ContainsFunc(n.Connections[c], func(l int32) bool { return l != lightpath && !failure.Breaks(n.Routes[l]) })
}

// Among returns the connections that are left among some of the network's lightpaths, under their positions in that list.
func (n *Network) Among(lightpaths []int32) Protection {
	if len(n.Connections) == 0 {
		return n.Protection
	}
	positions := slices.Repeat([]int32{-1}, len(n.Routes))
	for position, l := range lightpaths {
		positions[l] = int32(position)
	}

	connections, store := make([][]int32, 0, len(n.Connections)), make([]int32, 0, len(positions))
	for _, before := range n.Connections {
		store = store[len(store):]
		for _, l := range before {
			if positions[l] >= 0 {
				store = append(store, positions[l])
			}
		}
		if len(store) > 1 {
			connections = append(connections, slices.Clip(store))
		}
	}
	left := newProtection(connections, len(positions))
	left.Kept = n.Kept
	return left
}
