// Package scenario holds the other sets of lightpaths that a plan's equalizers must serve: the plan
// after each failure, draws of traffic and the user's own. It restores lightpaths, and measures a placement in them all.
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

	// Own is the network of a draw or a file. Its nodes are the plan's. It is nil for a failure.
	Own   *network.Network
	Drawn bool

	// Cause has the links that fail, and Detours says what becomes of the lightpaths that used them.
	Cause
	Detours []network.Detour
}

// Other is the scenario of other lightpaths on the same nodes.
func Other(name string, own *network.Network) Scenario {
	return Scenario{Name: name, Congestion: own.Congestion(), Own: own}
}

// IsCut is true if links fail, for any cause, and false for a draw or a file.
func (s *Scenario) IsCut() bool { return s.Own == nil }

// Lost lists the positions in the plan of the lightpaths that have no route left, or no wavelength on it.
// It counts apart those that need none, since another of their connection survives.
func (s *Scenario) Lost(net *network.Network) (lost []int32, covered int) {
	for i := range s.Detours {
		switch detour := &s.Detours[i]; {
		case !detour.Lost():
		case net.Covered(s.Failure, detour.Lightpath):
			covered++
		default:
			lost = append(lost, detour.Lightpath)
		}
	}
	return lost, covered
}

// LightpathName names the one at a position in the scenario's Network. After a cut it keeps its name, though lost ones leave gaps.
func (s *Scenario) LightpathName(net *network.Network, lightpath int) string {
	if !s.IsCut() {
		return s.Own.Plan.LightpathName(lightpath)
	}

	for i := range s.Detours {
		if gone := &s.Detours[i]; gone.Lost() && int(gone.Lightpath) <= lightpath {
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
		p = s.afterFailure(net)
	} else {
		p = s.Own.Plan.Clone()
		for l, route := range s.Own.Routes {
			if !s.Own.Takes(&p.Lightpaths[l], route) {
				p.Lightpaths[l] = s.Own.Along(p.Lightpaths[l], route)
			}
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
	if err != nil {
		return nil, err
	}
	own.Kept = net.Kept
	if !net.Model.NeedsWavelengths() {
		return own, nil
	}
	return own.WithModel(net.Model, wavelength.Of(own.Plan)), nil
}
