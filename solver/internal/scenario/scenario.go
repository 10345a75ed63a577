// Package scenario holds the other sets of lightpaths that a plan's equalizers must serve: the plan
// after each cut, draws of traffic and the user's own. It restores lightpaths, and measures a placement in them all.
package scenario

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// Scenario is a set of lightpaths on a plan's nodes. Its lists are replaced, and never written into, so a copy is cheap.
type Scenario struct {
	Name       string
	Congestion int

	// Own is the network of a draw or a file. Its nodes are the plan's. It is nil for a cut.
	Own   *network.Network
	Drawn bool

	// Failure has the links that are cut, and Detours says what becomes of the lightpaths that used them.
	Failure network.Failure
	Detours []network.Detour
}

// Other is the scenario of other lightpaths on the same nodes.
func Other(name string, own *network.Network) Scenario {
	return Scenario{Name: name, Congestion: own.Congestion(), Own: own}
}

// IsCut is false for a draw or a file.
func (s *Scenario) IsCut() bool { return s.Own == nil }

// Lost lists the positions in the plan of the lightpaths that have no route left, or no wavelength on it.
func (s *Scenario) Lost() []int32 {
	var lost []int32
	for i := range s.Detours {
		if s.Detours[i].Lost() {
			lost = append(lost, s.Detours[i].Lightpath)
		}
	}
	return lost
}

// LightpathName names the one at a position in the scenario's Network. After a cut it keeps its name, though lost ones leave gaps.
func (s *Scenario) LightpathName(net *network.Network, lightpath int) string {
	if !s.IsCut() {
		return s.Own.Plan.LightpathName(lightpath)
	}

	for _, lost := range s.Lost() {
		if int(lost) <= lightpath {
			lightpath++
		}
	}
	return net.Plan.LightpathName(lightpath)
}

// Network builds the scenario's network. After a cut it keeps the numbers of net's
// links and the order of its lightpaths, without the lost ones, and its Plan is stale.
func (s *Scenario) Network(net *network.Network) *network.Network {
	if !s.IsCut() {
		return s.Own
	}
	return net.WithDetours(s.Detours)
}

// Plan is the scenario as a plan of its own, with the equalizers of net's.
// After a cut it lacks the link and the lost lightpaths, and the others keep their names.
func (s *Scenario) Plan(net *network.Network) *plan.Plan {
	var p *plan.Plan
	if s.IsCut() {
		p = s.afterCut(net)
	} else {
		p = s.Own.Plan.Clone()
		for l, route := range s.Own.RouteNodes {
			p.Lightpaths[l].Route = s.Own.IDs(route)
		}
	}

	p.Equalizers = slices.Clone(net.Plan.Equalizers)
	p.Name = s.Name
	if net.Plan.Name != "" {
		p.Name = fmt.Sprintf("%s: %s", net.Plan.Name, s.Name)
	}
	return p
}

// Compile checks the scenario's Plan, and gives its network the model of net.
func (s *Scenario) Compile(net *network.Network) (*network.Network, error) {
	own, err := network.Compile(s.Plan(net))
	if err != nil || !net.Model.NeedsWavelengths() {
		return own, err
	}
	return own.WithModel(net.Model, wavelength.Of(own.Plan)), nil
}

func (s *Scenario) afterCut(net *network.Network) *plan.Plan {
	p := net.Plan.Clone()
	p.Links = p.Links[:0]
	for i, link := range net.Plan.Links {
		if !s.Failure.Has(int32(2 * i)) {
			p.Links = append(p.Links, link)
		}
	}
	for l := range p.Lightpaths {
		p.Lightpaths[l].ID = p.LightpathName(l)
	}
	for _, detour := range s.Detours {
		p.Lightpaths[detour.Lightpath].Route = net.IDs(detour.Nodes)
	}
	p.Lightpaths = slices.DeleteFunc(p.Lightpaths, func(l plan.Lightpath) bool { return len(l.Route) == 0 })
	if p.HasWavelengths() {
		return wavelength.Apply(p, s.wavelengthsAfter(net))
	}
	return p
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
