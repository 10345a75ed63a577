package scenario

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// afterFailure is the plan without the links that fail, the lightpaths that have no route, and any mention of either.
func (s *Scenario) afterFailure(net *network.Network) *plan.Plan {
	p := net.Plan.Clone()
	p.Links = p.Links[:0]
	failed := map[string]bool{}
	for i, link := range net.Plan.Links {
		if s.Failure.Has(int32(2 * i)) {
			failed[link.ID] = true
		} else {
			p.Links = append(p.Links, link)
		}
	}
	for i := range p.Risks {
		p.Risks[i].Links = slices.DeleteFunc(slices.Clone(p.Risks[i].Links), func(id string) bool { return failed[id] })
	}
	p.Risks = slices.DeleteFunc(p.Risks, func(risk plan.Risk) bool { return len(risk.Links) == 0 })

	if p.HasBackups() {
		network.NameLightpaths(p) // any of them may be the one that a backup names afterwards
	}
	for l := range p.Lightpaths {
		p.Lightpaths[l].ID = p.LightpathName(l)
		p.Lightpaths[l].Protects = ""
	}
	for _, detour := range s.Detours {
		p.Lightpaths[detour.Lightpath] = net.Along(p.Lightpaths[detour.Lightpath], detour.Route)
	}
	for _, connection := range net.Connections {
		regroup(p, connection)
	}
	p.Lightpaths = slices.DeleteFunc(p.Lightpaths, func(l plan.Lightpath) bool { return len(l.Route) == 0 })
	if p.HasWavelengths() {
		return wavelength.Apply(p, s.wavelengthsAfter(net))
	}
	return p
}

// regroup makes the first lightpath of a connection that has a route its working one.
func regroup(p *plan.Plan, connection []int32) {
	working := ""
	for _, l := range connection {
		if lightpath := &p.Lightpaths[l]; len(lightpath.Route) > 0 {
			lightpath.Protects = working
			working = cmp.Or(working, lightpath.ID)
		}
	}
}

// wavelengthsAfter lists those of the lightpaths that a cut leaves. If the network has none, they come from what its plan states.
func (s *Scenario) wavelengthsAfter(net *network.Network) []int32 {
	detours := s.Detours
	if net.Wavelengths == nil {
		net = net.WithModel(net.Model, wavelength.Of(net.Plan))
		detours = slices.Clone(detours)
		wavelength.NewRetuner(net).Retune(detours)
	}
	return net.WithDetours(detours).Wavelengths
}
