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

// Scenario is a set of lightpaths on a plan's nodes. It is never changed once it is built.
type Scenario struct {
	Name       string
	Congestion int

	// Own is the network of a draw or a file. Its nodes are the plan's. It is nil for a cut.
	Own   *network.Network
	Drawn bool

	// Link is the one that is cut, and Detours says what becomes of the lightpaths that used it.
	Link    int
	Detours []network.Detour
	// wavelengths has that of each detour, if the network has any.
	wavelengths []int32
	// after is the network after the cut, if it is worth keeping.
	after *network.Network
}

// mostKeptHops bounds the hops of the networks after all cuts, up to which in-band crosstalk keeps them and does not build them for each use.
const mostKeptHops = 200_000

// Other is the scenario of other lightpaths on the same nodes.
func Other(name string, own *network.Network) Scenario {
	return Scenario{Name: name, Congestion: own.Congestion(), Own: own, Link: -1}
}

// Cut is the scenario in which a link fails. There must be a detour for each of net.Broken(link), in that order.
// If the network has wavelengths, a lightpath that finds no free one on its detour is lost.
func Cut(net *network.Network, link int, detours []network.Detour) Scenario {
	return cutWith(net, link, detours, loadsOf(net))
}

// cutWith overwrites loads, which are those of the uncut network's fibres.
func cutWith(net *network.Network, link int, detours []network.Detour, loads []int32) Scenario {
	from, to := net.Ends(int32(2 * link))
	name := "Cut " + net.Plan.Nodes[from].Name() + " – " + net.Plan.Nodes[to].Name()
	s := Scenario{Name: name, Link: link, Detours: detours}
	if net.Wavelengths != nil {
		s.withWavelengths(net)
	}

	for i := range s.Detours {
		for _, f := range net.Routes[s.Detours[i].Lightpath] {
			loads[f]--
		}
		for _, f := range s.Detours[i].Route {
			loads[f]++
		}
	}
	s.Congestion = int(slices.Max(loads))

	if net.InBand() && net.Hops() <= mostKeptHops/len(net.Plan.Links) {
		s.after = s.Network(net)
	}
	return s
}

func loadsOf(net *network.Network) []int32 {
	loads := make([]int32, len(net.Users))
	for f, users := range net.Users {
		loads[f] = int32(len(users))
	}
	return loads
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

// KeepsNetwork reports whether Network has nothing to build.
func (s *Scenario) KeepsNetwork() bool { return s.Own != nil || s.after != nil }

// Network builds the scenario's network. After a cut it keeps the numbers of net's
// links and the order of its lightpaths, without the lost ones, and its Plan is stale.
func (s *Scenario) Network(net *network.Network) *network.Network {
	if !s.IsCut() {
		return s.Own
	}
	if s.after != nil {
		return s.after
	}

	after := net.WithDetours(s.Detours)
	if net.InBand() {
		return after.WithInBand(s.wavelengthsAfter(net))
	}
	return after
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
	if err != nil || !net.InBand() {
		return own, err
	}
	return own.WithInBand(wavelength.Of(own.Plan)), nil
}

func (s *Scenario) afterCut(net *network.Network) *plan.Plan {
	p := net.Plan.Clone()
	p.Links = slices.Delete(p.Links, s.Link, s.Link+1)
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
