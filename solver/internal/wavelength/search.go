package wavelength

import (
	"cmp"
	"context"
	"math/rand/v2"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// Options say how to search. A search counts its work and ends after a set amount, so a seed gives the same answer everywhere.
type Options struct {
	// Most is how many wavelengths a fibre has, or zero for any number.
	Most int
	// Model, if it has power levels, is the one that AttackAware and Curve search under. It must pass CheckModel.
	Model network.Model
	Seed  uint64
	// Effort scales the work. Zero stands for 1.
	Effort float64
	// Report, if set, hears how much of the work is done, and sometimes of a better assignment, which is otherwise nil.
	Report func(percent int, better []int32)
}

// Result is an assignment without a clash.
type Result struct {
	Assignment []int32
	// Stopped is true if the context cut the search short.
	Stopped bool
}

const (
	// workEach is a search's work for each lightpath. Few lightpaths count as leastCounted, and many as mostCounted.
	workEach                  = 300_000
	leastCounted, mostCounted = 20, 3000
)

// search is what the searches share: their counter of work, their random choices and their best assignment.
type search struct {
	Options
	halt.Counter
	net    *network.Network
	random *rand.PCG

	best []int32
	// reported is true once Report has been called, and unreported if it has not heard of best.
	reported, unreported bool
}

func newSearch(ctx context.Context, net *network.Network, opt Options) *search {
	counted := min(max(len(net.Routes), leastCounted), mostCounted)
	limit := int64(float64(workEach*counted) * cmp.Or(opt.Effort, 1))
	s := &search{Options: opt, Counter: halt.NewCounter(ctx, limit), net: net, random: rand.NewPCG(opt.Seed, 0)}
	s.Poll()
	return s
}

func (s *search) intN(n int) int { return int(s.random.Uint64() >> 32 * uint64(n) >> 32) }

// record takes an assignment as the best. Nothing may write into it afterwards.
func (s *search) record(assignment []int32) {
	s.best = assignment
	s.unreported = true
}

// going reports whether the search may go on.
func (s *search) going() bool {
	if s.Report != nil && (s.ReportDue() || !s.reported) {
		s.report()
	}
	return s.Going()
}

func (s *search) report() {
	var better []int32
	if s.unreported {
		better = s.best
	}
	s.unreported = false
	s.reported = true
	s.Report(s.Percent(), better)
}

func (s *search) result() Result { return Result{Assignment: s.best, Stopped: s.Stopped} }

// cheapest returns the position of the lowest price, with ties drawn at random.
func (s *search) cheapest(prices []int) int32 {
	best := 0
	ties := 0
	for w, price := range prices {
		if price > prices[best] {
			continue
		}
		if price < prices[best] {
			ties = 0
		}
		ties++
		if ties == 1 || s.intN(ties) == 0 {
			best = w
		}
	}
	s.Work += int64(len(prices) + 2*ties)
	return int32(best)
}
