package solver

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// routingMethods is in the order of the paper's tables.
var routingMethods = []RoutingMethod{Shortest, AttackAware, KShortest}

// attackAwareWork is the search's work for each lightpath.
const attackAwareWork = 400_000

// routeListener hears how far a routing method is, and sometimes of better routes, which are otherwise nil.
type routeListener func(percent int, better *network.Network)

func (j *job) route(ctx context.Context) (*Response, error) {
	r, err := j.startRerouting()
	if err != nil {
		return nil, err
	}
	if count := len(j.Plan.Equalizers); count > 0 {
		r.warnings = append(r.warnings, fmt.Sprintf("The plan's equalizers (%d) were placed for the earlier routes; place them again.", count))
	}
	var listen routeListener
	if j.progress != nil {
		listen = func(percent int, better *network.Network) {
			news := Progress{Stage: "Routing", Done: percent, Total: 100}
			if better != nil {
				news.Best = r.response(better)
			}
			j.progress(news)
		}
		if j.Routing.Method == AttackAware {
			listen(0, r.start)
		}
	}
	net, stopped, err := j.routeBy(ctx, j.Routing.Method, r.start, listen)
	if err != nil {
		return nil, err
	}
	res := r.response(net)
	res.Stopped = stopped
	return res, nil
}

// routeBy gives other routes to a network whose routes keep the limits. listen may be nil.
func (j *job) routeBy(ctx context.Context, method RoutingMethod, net *network.Network, listen routeListener) (_ *network.Network, stopped bool, _ error) {
	if method == AttackAware {
		return j.lowerMaxLAR(ctx, net, nil, 0, listen)
	}
	finder, err := routing.NewFinder(net, j.limits())
	if err != nil {
		return nil, false, err
	}
	if method == KShortest {
		routes, last := slices.Clone(net.Routes), -1
		finished := finder.DrawAmongShortest(ctx, routes, cmp.Or(j.Routing.K, 3), j.seed(), func(done int) {
			if percent := 100 * done / len(routes); listen != nil && percent > last {
				last = percent
				listen(percent, nil)
			}
		})
		return net.WithRoutes(routes), !finished, nil
	}
	routes, err := finder.AllShortest(routing.EndsOf(net.Routes))
	if err != nil {
		return nil, false, err
	}
	for l, route := range routes {
		if route == nil { // it ends where it starts
			routes[l] = net.Routes[l]
		}
	}
	return net.WithRoutes(routes), false, nil
}

// lowerMaxLAR runs the attack-aware search with the given equalizers, until its work is done or maxLAR is down to enough.
func (j *job) lowerMaxLAR(ctx context.Context, net *network.Network, equalizers []int32, enough int, listen routeListener) (_ *network.Network, stopped bool, _ error) {
	opt := j.searchOptions(net, attackAwareWork)
	if listen != nil {
		opt.Report = func(percent int, better *reroute.Design) {
			if better == nil {
				listen(percent, nil)
			} else {
				listen(percent, net.WithRoutes(better.Routes))
			}
		}
	}
	found, err := reroute.LowestMaxLAR(ctx, net, equalizers, enough, opt)
	if err != nil {
		return nil, false, err
	}
	return net.WithRoutes(found.Routes), found.Stopped, nil
}
