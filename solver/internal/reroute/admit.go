package reroute

import (
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Add puts lightpaths on top of a live network, with its plan's equalizers in place. It takes their shortest routes and
// returns those that the method gives them, or nil for one that is left out to keep the target or the Capacity. listen may be nil.
func (s Settings) Add(ctx context.Context, method Method, live *network.Network, shortest [][]int32, target int, listen func(percent int, better [][]int32)) (_ [][]int32, stopped bool, err error) {
	if len(shortest) == 0 {
		return nil, false, nil
	}
	s.Bound = nil
	fresh := live.WithRoutes(shortest)
	if method == KShortest {
		fresh, stopped, err = s.Route(ctx, method, fresh, nil)
		if err != nil {
			return nil, false, err
		}
	}
	rules := admission{first: len(live.Routes), most: target, fixed: method != AttackAware}
	if target == 0 && s.Capacity > 0 {
		rules.most = len(live.Routes) + len(shortest) // which no radius can pass
	}
	if rules.fixed && rules.most == 0 {
		return fresh.Routes, stopped, nil
	}

	net := live.WithRoutes(slices.Concat(live.Routes, fresh.Routes))
	opt := s.Options(net, attackAwareWork)
	if listen != nil {
		opt.Report = func(percent int, better *Design) {
			var routes [][]int32
			if better != nil {
				routes = better.Routes[rules.first:]
			}
			listen(percent, routes)
		}
	}
	found, err := admit(ctx, net, rules, opt)
	if err != nil {
		return nil, false, err
	}
	return found.Routes[rules.first:], stopped || found.Stopped, nil
}

// admission says which lightpaths are new, and how they may be fitted in. The others stay as they are.
type admission struct {
	// first is the position of the first new lightpath.
	first int
	// most, unless it is zero, is the highest maxLAR to accept. The lightpaths that stay must keep it.
	most int
	// fixed keeps the new ones on the routes that they have.
	fixed bool
}

// admitter is a search for room for new lightpaths. One that is left out has an empty route.
type admitter struct {
	*search
	admission
	fresh []int32
}

// admit routes new lightpaths for the lowest maxLAR, and leaves out as few as it can to keep the target.
// Those have nil for a route.
func admit(ctx context.Context, net *network.Network, rules admission, opt Options) (*Design, error) {
	s, err := newSearch(ctx, net, net.Placed(), opt)
	if err != nil {
		return nil, err
	}
	a := &admitter{search: s, admission: rules}
	for l := a.first; l < len(s.routes); l++ {
		a.fresh = append(a.fresh, int32(l))
	}
	if a.most > 0 {
		clear(s.best.routes[a.first:])
	}
	if s.Stopped {
		return s.design(), nil
	}

	a.pinAllBut(nil)
	for _, l := range a.fresh {
		a.reroute(l, nil)
	}
	least := a.maxLAR()
	if a.most > 0 {
		a.fill()
	} else {
		for _, l := range a.fresh {
			a.enter(l, net.Routes[l])
		}
	}

	if a.fixed || a.Stopped {
		return a.design(), nil
	}
	a.lower(least, 0, never)
	return a.finish(0), nil
}

func (a *admitter) enter(l int32, route []int32) {
	a.reroute(l, route)
	if !a.fixed {
		a.freeAt[l] = 0
	}
}

// fill records as many of the new lightpaths as it can fit within the target, and leaves the search there.
func (a *admitter) fill() {
	a.setTarget(a.most)
	a.record()
	// Short lightpaths take the least room.
	order := slices.Clone(a.fresh)
	slices.SortStableFunc(order, func(k, l int32) int { return len(a.net.Routes[k]) - len(a.net.Routes[l]) })
	a.takeWhatFits(order)

	for a.count() < len(a.fresh) && !a.fixed && a.going() {
		a.forceOneIn()
	}
	a.revert(&a.best)
	a.repin()
	a.takeWhatFits(order)
}

// count is the number of new lightpaths that have a route.
func (a *admitter) count() int { return a.countIn(a.routes) }

func (a *admitter) countIn(routes [][]int32) (count int) {
	for _, route := range routes[a.first:] {
		if len(route) > 0 {
			count++
		}
	}
	a.Work += int64(len(a.fresh))
	return count
}

// repin frees the new lightpaths that have a route, and no others.
func (a *admitter) repin() {
	for _, l := range a.fresh {
		a.freeAt[l] = never
		if len(a.routes[l]) > 0 && !a.fixed {
			a.freeAt[l] = 0
		}
	}
}

// takeWhatFits adds each lightpath that fits without moving another.
func (a *admitter) takeWhatFits(order []int32) {
	defer a.record()
	for _, l := range order {
		if a.Due() {
			return
		}
		if len(a.routes[l]) > 0 {
			continue
		}
		if route, price := a.cheapestEntry(l); price <= 0 {
			a.enter(l, route)
		}
	}
}

// cheapestEntry returns the route that adds least to the penalty, and of those the shortest.
func (a *admitter) cheapestEntry(l int32) (best []int32, least int) {
	defer a.endPricing()
	best = a.net.Routes[l]
	least = a.entryPrice(l, best, math.MaxInt/2)
	if a.fixed || least <= 0 {
		return best, least
	}
	for _, route := range a.entries(l) {
		price := a.entryPrice(l, route, least)
		if price < least || price == least && a.tolls.finder.Shorter(route, best) {
			best = route
			least = price
		}
	}
	return best, least
}

// noRoom is the price of a route over a full fibre.
const noRoom = math.MaxInt / 2

func (a *admitter) entryPrice(l int32, route []int32, limit int) int {
	if a.overfills(l, route) {
		return noRoom
	}
	return a.price(l, route, limit)
}

// entries returns all of a lightpath's routes, or else a promising one.
func (a *admitter) entries(l int32) [][]int32 {
	if list := a.list(l); list.complete {
		return list.routes
	}
	a.steps++
	a.refreshTolls(a.layer)
	route := a.tolls.cheapest(l)
	a.Work += int64(2 * a.tolls.steps)
	if route == nil {
		return nil
	}
	return [][]int32{slices.Clone(route)}
}

// forceOneIn adds a lightpath that was left out, and lets the new ones make way. If they cannot, it leaves one out again.
func (a *admitter) forceOneIn() {
	waiting := slices.DeleteFunc(slices.Clone(a.fresh), func(l int32) bool { return len(a.routes[l]) > 0 })
	l, route := a.cheapestOfAFew(waiting)
	if a.overfills(l, route) {
		a.Work += 10 * idleWork
		return
	}
	a.enter(l, route)
	for steps := 0; a.excess > 0 && steps < forcingSteps && a.going(); steps++ {
		a.step()
	}
	for a.excess > 0 {
		a.leaveOneOut()
	}
	if a.count() > a.countIn(a.best.routes) {
		a.record()
	}
}

func (a *admitter) cheapestOfAFew(waiting []int32) (best int32, bestRoute []int32) {
	least := math.MaxInt
	for range forcingDraws {
		l := waiting[a.intN(len(waiting))]
		route, price := a.cheapestEntry(l)
		if price < least {
			best = l
			bestRoute = route
			least = price
		}
	}
	return best, bestRoute
}

// leaveOneOut takes the new lightpath whose going helps most from a segment that is over the target.
func (a *admitter) leaveOneOut() {
	id := a.drawViolated(a.layer).id
	a.movers = a.on(a.segments[id].fibres, a.movers[:0])
	var best int32
	least := math.MaxInt
	for _, l := range a.movers {
		if int(l) < a.first {
			continue
		}
		price := a.price(l, nil, math.MaxInt/2) - hopPrice*len(a.routes[l])
		a.endPricing()
		if price < least {
			best = l
			least = price
		}
	}
	a.reroute(best, nil)
	a.freeAt[best] = never
}
