package state

import (
	"errors"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// CanAdd reports whether the plan has lightpaths, and demands of the user's to put on top of them.
func (s *Rerouting) CanAdd() bool {
	return s.Routed() && len(s.Plan.Demands) > 0 && !s.Plan.Generated.Demands
}

// Add gives the plan's demands lightpaths too. Its lightpaths and its equalizers stay as they are.
func (s *Rerouting) Add() { s.add(s.Plan.Demands, s.Plan.DemandKind) }

// AddRefused tries again the demands that were left out, and no others.
func (s *Rerouting) AddRefused(refused []solver.RefusedDemand) {
	demands := make([]plan.Demand, len(refused))
	for i := range refused {
		demands[i] = refused[i].Demand
	}
	s.add(demands, plan.Requests)
}

func (s *Rerouting) addFile(traffic *plan.Plan) error {
	if len(traffic.Demands) == 0 {
		return errors.New("it holds routes, not demands; use Open to add routes as they are")
	}
	s.add(traffic.Demands, traffic.DemandKind)
	return nil
}

func (s *Rerouting) add(demands []plan.Demand, kind plan.DemandKind) {
	live := s.Plan
	asked := *live
	asked.Demands = demands
	asked.DemandKind = kind
	asked.Generated.Demands = false

	job := s.routingJob(solver.Route, scenarioSet{})
	job.Request.Plan = &asked
	job.Request.Target = s.Settings.AddTarget
	job.Request.Traffic.Source = ""
	job.Request.Routing.Method = solver.AttackAware
	job.Request.Routing.Add = true

	s.reroute("Adding demands", job, func(next *Document, res *solver.Response) {
		// The plan keeps its own demands, and routes that the user gave stay the user's.
		grown := *s.Plan
		grown.Equalizers = live.Equalizers
		grown.Lightpaths = res.Plan.Lightpaths
		grown.Generated.Wavelengths = res.Plan.Generated.Wavelengths
		grown.Generated.Traffic = caveat.GeneratedTraffic(live)
		next.Plan = &grown
		next.origin = byHand
	})
}
