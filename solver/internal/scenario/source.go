package scenario

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// MostDraws bounds the draws of a source, and the fresh ones after them.
const MostDraws = 10_000

const (
	// mostOwnHops bounds the hops of the draws and files that are kept at once. Each hop takes about 50 bytes.
	mostOwnHops = 6_000_000
	// batchHops is roughly how many hops of detours Each has at a time.
	batchHops = 500_000
)

// Source makes a plan's scenarios: one for each failure, then the draws, then the given.
// Each is the same whichever others are asked for.
type Source struct {
	Net      *network.Network
	Failures []Cause
	Limits   routing.Limits
	// Restorer, if set, improves the cuts of Each and One.
	Restorer *reroute.Restorer

	Draws int
	// Given holds the user's own traffic, as Adopt returns it.
	Given []*plan.Plan
	// Traffic turns demands into lightpaths. Its seed fixes the draws.
	Traffic traffic.Options
	// Route, if set, gives other routes to new lightpaths, which have the shortest. It keeps some if ctx ends.
	Route func(ctx context.Context, net *network.Network, seed uint64) (_ *network.Network, stopped bool, _ error)

	// Notes say what was made up or left out in the scenarios made so far.
	Notes []caveat.Note
	// Stopped is true once the context has cut Route or the Restorer short.
	Stopped bool
}

// Count is the number of scenarios.
func (s *Source) Count() int { return len(s.Failures) + s.Draws + len(s.Given) }

// All makes every scenario, with shortest restoration. Nothing stops it, since other scenarios would make another question.
// made, which may be nil, hears how many there are so far.
func (s *Source) All(made func(count int)) ([]Scenario, error) {
	all, err := AfterEach(s.Net, s.Limits, s.Failures)
	if err != nil {
		return nil, err
	}

	hops := 0
	for len(all) < s.Count() {
		if made != nil {
			made(len(all))
		}
		next, err := s.One(context.Background(), len(all))
		if err != nil {
			return nil, err
		}
		all = append(all, next)
		hops += next.Own.Hops()
		if hops > mostOwnHops {
			return nil, fault.Impossible("the draws and files have more than %d hops together, which is the limit; use %d of them at most", mostOwnHops, len(all)-len(s.Failures)-1)
		}
	}
	return all, nil
}

// Each hands visit the scenarios in order, a few at a time, with the position of the first.
// If ctx ends, it leaves out the rest, and any that was cut short.
func (s *Source) Each(ctx context.Context, visit func(first int, batch []Scenario)) error {
	for first := 0; first < s.Count() && (first == 0 || !halt.Due(ctx)); {
		batch, err := s.batchFrom(ctx, first)
		if err != nil {
			return err
		}
		size := len(batch)
		if s.Restorer != nil {
			size = 1 // a search takes long enough to be worth news
		}
		for some := range slices.Chunk(batch, size) {
			if err := s.restore(ctx, some); err != nil || s.Stopped {
				return err
			}
			visit(first, some)
			first += size
		}
	}
	return nil
}

func (s *Source) restore(ctx context.Context, scenarios []Scenario) error {
	stopped, err := RestoreAll(ctx, s.Net, s.Restorer, scenarios, func(int) {})
	s.Stopped = s.Stopped || stopped
	return err
}

// batchFrom has shortest restoration.
func (s *Source) batchFrom(ctx context.Context, first int) ([]Scenario, error) {
	if first >= len(s.Failures) {
		one, err := s.One(ctx, first)
		return []Scenario{one}, err
	}
	end := first
	for hops := 0; end < len(s.Failures) && hops < batchHops; end++ {
		for _, l := range s.Net.Broken(s.Failures[end].Failure) {
			hops += len(s.Net.Routes[l])
		}
	}
	return AfterEach(s.Net, s.Limits, s.Failures[first:end])
}

// One makes the scenario at a position.
func (s *Source) One(ctx context.Context, i int) (Scenario, error) {
	switch {
	case i < 0 || i >= s.Count():
		return Scenario{}, fmt.Errorf("there is no scenario %d; the request has %d, counted from 0", i, s.Count())
	case i < len(s.Failures):
		cuts, err := AfterEach(s.Net, s.Limits, s.Failures[i:i+1])
		if err != nil {
			return Scenario{}, err
		}
		err = s.restore(ctx, cuts)
		return cuts[0], err
	case i < len(s.Failures)+s.Draws:
		return s.Draw(ctx, i-len(s.Failures)+1)
	}

	given := s.Given[i-len(s.Failures)-s.Draws]
	file, err := s.file(ctx, given)
	if low := fault.AsTooLow(err); low != nil {
		return Scenario{}, low.After(fmt.Sprintf("the scenario %q: ", given.Name))
	}
	if err != nil {
		return Scenario{}, fmt.Errorf("the scenario %q: %w", given.Name, err)
	}
	return file, nil
}

func (s *Source) file(ctx context.Context, given *plan.Plan) (Scenario, error) {
	own, err := s.light(ctx, given)
	if err != nil {
		return Scenario{}, err
	}
	own, fitted, err := wavelength.Conditions{Model: s.Net.Model, KeepProtection: s.Net.Kept}.Apply(own)
	if err != nil {
		return Scenario{}, err
	}
	if fitted != "" {
		s.note(given, caveat.GeneratedWavelengths.Notef("Its lightpaths without a wavelength get first-fit ones."))
	}
	return Other(given.Name, own), nil
}

func (s *Source) note(given *plan.Plan, note caveat.Note) {
	note.Scenario = given.Name
	if !slices.Contains(s.Notes, note) {
		s.Notes = append(s.Notes, note)
	}
}

// Draw makes the draw with a number from 1. Those beyond Draws are fresh ones.
func (s *Source) Draw(ctx context.Context, number int) (Scenario, error) {
	options := s.Traffic
	options.Source = traffic.Random
	// Not the seed plus the number: the draws of neighbouring seeds would be the same ones.
	options.Seed = rand.NewPCG(s.Traffic.Seed, uint64(number)).Uint64()

	own, _, err := s.newLightpaths(ctx, s.Net.WithPlan(Bare(s.Net.Plan)), options)
	if err == nil {
		own, _, err = wavelength.Conditions{Model: s.Net.Model}.Apply(own)
	}
	if err != nil {
		return Scenario{}, err
	}

	draw := Other("Draw "+strconv.Itoa(number), own)
	draw.Drawn = true
	return draw, nil
}

// light returns the network of given traffic, with lightpaths for its demands if it has none.
func (s *Source) light(ctx context.Context, given *plan.Plan) (*network.Network, error) {
	p := Bare(s.Net.Plan)
	p.Demands = given.Demands
	p.DemandKind = given.DemandKind
	p.Lightpaths = given.Lightpaths
	p.Generated = given.Generated
	if len(given.Links) > 0 {
		p.Links = given.Links
		p.Risks = nil
	}
	own, err := network.Compile(p)
	if err != nil || len(own.Routes) > 0 {
		return own, err
	}

	options := s.Traffic
	options.Source = ""
	own, notes, err := s.newLightpaths(ctx, own, options)
	for _, note := range append(notes, caveat.GeneratedRoutes.Notef("It has no lightpaths, so its routes are generated.")) {
		s.note(given, note)
	}
	return own, err
}

func (s *Source) newLightpaths(ctx context.Context, net *network.Network, options traffic.Options) (*network.Network, []caveat.Note, error) {
	own, notes, err := traffic.NewLightpaths(net, options, s.Limits)
	if err != nil || s.Route == nil {
		return own, notes, err
	}
	own, stopped, err := s.Route(ctx, own, options.Seed)
	s.Stopped = s.Stopped || stopped
	return own, notes, err
}

// Bare returns a plan's network alone, with no traffic and no new equalizers.
func Bare(p *plan.Plan) *plan.Plan {
	return &plan.Plan{
		Format: plan.Format, Version: plan.Version, Name: p.Name, Source: p.Source,
		Nodes: p.Nodes, Links: p.Links, Risks: p.Risks, Generated: plan.Generated{Links: p.Generated.Links},
	}
}
