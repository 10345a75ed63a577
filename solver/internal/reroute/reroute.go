package reroute

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// Options say how to search. The network's routes are the start. Those that move keep the limits.
type Options struct {
	Limits routing.Limits
	// Seed and Stream fix the random choices.
	Seed, Stream uint64
	// WorkLimit ends the search. A million is about 3 ms native, and 8 ms as WebAssembly.
	WorkLimit int64
	// Bound, if set, limits the lightpaths that move. The start must keep it.
	Bound *Bound
	// Capacity, unless it is zero, is the most lightpaths that a fibre may carry. The start must keep it.
	Capacity int
	// Pinned is how many of the lightpaths, from the first, stay where they are.
	Pinned int
	// Scenarios, if set, are for the joint searches.
	Scenarios *Scenarios
	// Report, if set, hears several times a second how much of the work is done,
	// and less often of a better design, which is otherwise nil.
	Report func(percent int, better *Design)
}

// Design is a set of routes and equalizers.
type Design struct {
	// Routes holds each lightpath's fibres.
	Routes [][]int32
	// Equalizers are the new ones, in ascending order.
	Equalizers []int32
	// Stopped is true if the context cut the search short.
	Stopped bool
}

const (
	// workPerReportedHop spaces the designs reported, so that checking and sending them takes little of the time.
	workPerReportedHop = 1000
	// mostBits bounds lightpaths times fibres, which the memory of a search follows.
	mostBits = 1.5e9
)

// search is a tabu search with its limits, and the best design that it has met.
type search struct {
	*tabu
	Options
	ctx context.Context

	// shortest holds the shortest routes met so far, by lightpath.
	shortest map[int32][]int32

	best snapshot
	// unreported is true if Report has not heard of best.
	unreported bool
	err        error
	// designAt is the work from which the next design may be reported.
	designAt int64
	// giveUpAt ends a try before the search is over.
	giveUpAt int64
}

func newSearch(ctx context.Context, net *network.Network, equalizers []int32, opt Options) (*search, error) {
	if err := checkSize(net); err != nil {
		return nil, err
	}
	finder, err := routing.NewFinder(net, opt.Limits)
	if err != nil {
		return nil, err
	}
	own := newLayer(newState(net, net.EquippedAt(equalizers)), finder)
	own.capacity = opt.Capacity
	if len(net.Connections) > 0 {
		own.tolls.present = own.routes
	}
	// If the context ends here, the search makes no move, and its start is its answer.
	own.addAllSegments(ctx)
	s := searchOn(ctx, own, opt)
	s.bound = newBound(opt.Bound, s.routes)
	if s.frozen() {
		s.pinAllBut(nil)
	}
	for l := range opt.Pinned {
		s.freeAt[l] = never
	}
	s.save(&s.best)
	s.Work = 0
	return s, nil
}

func searchOn(ctx context.Context, own *layer, opt Options) *search {
	own.Counter = halt.NewCounter(ctx, opt.WorkLimit)
	own.Poll()
	return &search{tabu: newTabu(own, rand.NewPCG(opt.Seed, opt.Stream)), Options: opt, ctx: ctx, shortest: map[int32][]int32{}, giveUpAt: math.MaxInt64}
}

func checkSize(net *network.Network) error {
	if float64(len(net.Routes))*float64(len(net.Users)) > mostBits {
		return fault.Impossible("%d lightpaths on %d links are too many for a rerouting search; use %d lightpaths at most, or shortest or k-shortest routing",
			len(net.Routes), len(net.Plan.Links), mostBits/len(net.Users))
	}
	return nil
}

// frozen reports whether no lightpath may leave its route.
func (s *search) frozen() bool { return s.bound != nil && s.bound.Most == 0 }

// fail ends the search, for the given error if there is one.
func (s *search) fail(err error) {
	s.Stopped = true
	s.err = err
}

// going reports whether the search may go on.
func (s *search) going() bool {
	if s.Report != nil && s.ReportDue() {
		s.report()
	}
	return s.Going() && s.Work < s.giveUpAt
}

func (s *search) report() {
	var better *Design
	if s.unreported && s.Work >= s.designAt {
		better = s.design()
		s.unreported = false
		s.designAt = s.Work
		for _, route := range better.Routes {
			s.designAt += int64(workPerReportedHop * (len(route) + 1))
		}
	}
	s.Report(s.Percent(), better)
}

// record takes the present state as the best.
func (s *search) record() {
	s.save(&s.best)
	s.unreported = true
}

// finish returns the best design, polished.
func (s *search) finish(enough int) *Design {
	s.polish(enough)
	return s.design()
}

// polish gives the best design shorter routes where its maxLAR, or else enough, leaves room.
func (s *search) polish(enough int) {
	if s.Stopped {
		return
	}
	s.revert(&s.best)
	s.setTarget(max(enough, s.maxLAR()))
	s.shorten()
	s.record()
}

func (s *search) design() *Design {
	d := &Design{Routes: slices.Clone(s.best.routes), Stopped: s.Stopped}
	for v, installed := range s.net.EquippedAt(nil) {
		if s.best.equipped[v] && !installed {
			d.Equalizers = append(d.Equalizers, int32(v))
		}
	}
	return d
}
