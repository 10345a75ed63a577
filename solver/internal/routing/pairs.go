package routing

import "slices"

// The lightpaths of a protected connection share no link and no risk, or no more than they did as given.
// A backup's extra hops count from the shortest route that keeps that rule.

// Picker chooses one of a Finder's routes, or nil if it has none.
type Picker func(f *Finder, from, to int32) []int32

// KeepPairs takes new routes for the network's lightpaths, and picks those of the backups anew, so that each avoids its working path.
// Where a working path leaves no way, the connection's lightpaths leave their given routes one at a time, each avoiding the others.
func (f *Finder) KeepPairs(routes [][]int32, pick Picker) {
	for _, members := range f.net.Connections {
		if f.pickBackups(routes, members, pick) {
			continue
		}
		f.giveBack(routes, members)
		for _, l := range members {
			f.moveAlone(routes, l, pick)
		}
	}
}

// pickBackups reports whether each backup has found a route. If not, some have none.
func (f *Finder) pickBackups(routes [][]int32, members []int32, pick Picker) bool {
	backups := members[1:]
	for _, l := range backups {
		routes[l] = nil
	}
	return !slices.ContainsFunc(backups, func(l int32) bool { return !f.moveAlone(routes, l, pick) })
}

func (f *Finder) giveBack(routes [][]int32, members []int32) {
	for _, l := range members {
		routes[l] = f.net.Routes[l]
	}
}

// moveAlone gives a lightpath a route that suits the others of its connection, and reports whether there is one.
func (f *Finder) moveAlone(routes [][]int32, l int32, pick Picker) bool {
	ends := EndsOf(f.net, f.net.Routes[l])
	route := pick(f.Without(f.net.Barred(routes, l)), ends.From, ends.To)
	if route == nil || !f.keepsLimits(l, route) {
		return false
	}
	routes[l] = route
	return true
}

// keepsLimits is Allows, but takes a backup of any number of hops: a given one is as long as its network made it.
func (f *Finder) keepsLimits(l int32, route []int32) bool {
	if f.net.IsBackup(l) {
		return f.WithinReach(route)
	}
	return f.Allows(route)
}

// shortenConnection replaces the routes of a connection that break the limits, and reports whether it could. If not, all stay.
func (f *Finder) shortenConnection(routes [][]int32, members []int32) bool {
	stuck := func(l int32) bool { return !f.keepsLimits(l, routes[l]) && !f.moveAlone(routes, l, (*Finder).Shortest) }
	if !slices.ContainsFunc(members, stuck) {
		return true
	}

	working := members[0]
	ends := EndsOf(f.net, routes[working])
	routes[working] = f.Shortest(ends.From, ends.To)
	if routes[working] != nil && f.pickBackups(routes, members, (*Finder).Shortest) {
		return true
	}
	f.giveBack(routes, members)
	return false
}

// MayMove reports whether another route for a lightpath keeps the rule of its connection, and leaves no other backup of it too long.
// It does not hold that route itself against the limits. routes holds the present ones of all lightpaths.
func (f *Finder) MayMove(routes [][]int32, l int32, route []int32) bool {
	if f.net.Barred(routes, l).Breaks(route) {
		return false
	}
	for _, backup := range f.net.Members(l) {
		if backup == l || !f.net.IsBackup(backup) {
			continue
		}
		present := routes[l]
		routes[l] = route
		after := f.excessHops(routes, backup)
		routes[l] = present
		if after > 0 && after > f.excessHops(routes, backup) {
			return false
		}
	}
	return true
}

// excessHops is how far a backup is beyond the limit on hops.
func (f *Finder) excessHops(routes [][]int32, backup int32) int {
	route := routes[backup]
	ends, avoiding := EndsOf(f.net, route), f.Without(f.net.Barred(routes, backup))
	avoiding.aim(ends.To)
	return len(route) - avoiding.maxHops(ends.From)
}
