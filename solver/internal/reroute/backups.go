package reroute

import (
	"context"
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// RouteBackups moves the backups that follow the Pinned lightpaths: for the fewest exposed connections with the plan's
// equalizers, and then for the lowest maxLAR. The network must keep the limits and the Capacity. listen may be nil.
//
// It anneals, since many connections stay exposed whatever it does. The tabu search then lowers maxLAR, and exposes no more.
func (s Settings) RouteBackups(ctx context.Context, net *network.Network, listen Listener) (_ *network.Network, stopped bool, _ error) {
	opt := s.Options(net.WithRoutes(net.Routes[s.Pinned:]), backupWork)
	opt.Report = listen.reportFor(net)
	search, err := newSearch(ctx, net, net.Placed(), opt)
	if err != nil {
		return nil, false, err
	}
	if search.Stopped {
		return net, true, nil
	}
	search.tolls.most = mostBackups
	search.watchExposure(nil, exposedPrice)

	b := &backupSearch{search: search, fewest: search.exposure.count, lowest: search.maxLAR()}
	b.anneal()
	b.lowerMaxLAR()
	found := b.finish(0)
	return net.Rerouted(found.Routes), found.Stopped, nil
}

// backupSearch remembers the figures of its best routes: the exposed connections, and maxLAR.
type backupSearch struct {
	*search
	fewest, lowest int
}

// recordIfBetter reports whether the present routes are the best so far.
func (b *backupSearch) recordIfBetter() bool {
	count := b.exposure.count
	if count > b.fewest || count == b.fewest && b.worst() >= b.lowest {
		return false
	}
	b.fewest, b.lowest = count, b.maxLAR()
	b.record()
	return true
}

// anneal goes through the backups again and again, with less and less noise on their prices.
func (b *backupSearch) anneal() {
	limit := b.WorkLimit / 100 * annealShare
	for b.Work < limit {
		maxLAR := b.maxLAR()
		b.setTarget(max(1, maxLAR-1-maxLAR/targetGap))
		for l := b.Pinned; l < len(b.routes) && b.Work < limit; l++ {
			if !b.going() {
				return
			}
			b.redraw(int32(l), firstNoise-int((firstNoise-lastNoise)*b.Work/limit))
			b.recordIfBetter()
		}
	}
}

// redraw gives a backup the route whose price is lowest, once a random amount is taken off each.
func (b *backupSearch) redraw(l int32, noise int) {
	b.steps++
	old := b.routes[l]
	best, least := old, -b.exponential(noise)
	routes := b.routesOfBackup(l)
	for i := range min(len(routes), triedBackups) {
		route := routes[i]
		if len(routes) > triedBackups {
			route = routes[b.intN(len(routes))]
		}
		b.Work += 5
		if slices.Equal(route, old) || b.overfills(l, route) {
			continue
		}
		price := hopPrice*(len(route)-len(old)) - b.exponential(noise)
		if price += b.price(l, route, least-price); price < least && b.keepsPair(l, route) {
			best, least = route, price
		}
	}
	b.endPricing()
	b.Work += 20
	if !sameRoute(best, old) {
		b.reroute(l, best)
	}
}

// exponential draws from about that distribution, in whole numbers so that every machine draws the same.
func (b *backupSearch) exponential(mean int) int {
	r := b.random.Uint64()
	return mean * (256*bits.LeadingZeros64(r) + int(r&255)) / 384
}

// routesOfBackup returns all of a backup's routes, or else a promising one, which avoids the segments that meet its working path.
func (b *backupSearch) routesOfBackup(l int32) [][]int32 {
	if list := b.list(l); list.complete {
		return list.routes
	}
	b.refreshTolls(b.layer)
	b.exposure.findPartners(b.net.ConnectionOf(l), l)
	partners := b.exposure.partners.appendTo(nil)
	charge := func(toll int) {
		for _, id := range partners {
			b.tolls.charge(b.segments[id].fibres, toll)
			b.Work += int64(2 * len(b.segments[id].fibres))
		}
	}
	charge(partnerToll)
	defer charge(-partnerToll)

	route := b.tolls.cheapest(l)
	b.Work += int64(2 * b.tolls.steps)
	if route == nil {
		return nil
	}
	return [][]int32{slices.Clone(route)}
}

func (b *backupSearch) lowerMaxLAR() {
	if b.Stopped {
		return
	}
	b.revert(&b.best)
	b.watchExposure(nil, prohibitive)
	b.aimBelow(b.lowest, 1)
	for b.lowest > 1 && b.going() {
		b.step()
		if b.recordIfBetter() {
			b.aimBelow(b.lowest, 1)
		}
	}
}
