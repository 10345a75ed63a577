package wavelength

import (
	"cmp"
	"math"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Retuner gives wavelengths to the lightpaths that a failure moves, one failure after another.
type Retuner struct {
	net *network.Network
	// grid lists the wavelengths that restoration may use. own and lit go by positions in it.
	grid     []int32
	own      []int32
	lit      *spectrum
	switches *network.SwitchNumberer
}

// NewRetuner takes a network with wavelengths, some of which may be None. It returns nil for any other, and that changes no detour.
func NewRetuner(net *network.Network) *Retuner {
	if net.Wavelengths == nil {
		return nil
	}
	r := &Retuner{net: net, lit: newSpectrum(net), switches: network.NewSwitchNumberer(net)}
	// With no limit, a lightpath finds a free wavelength among as many as there are lightpaths.
	r.grid = gridOf(inUse(net.Wavelengths), min(cmp.Or(Room(net.Model, net.Available), math.MaxInt), 2*len(net.Routes)))
	r.own = positionsIn(r.grid, net.Wavelengths)
	for l, at := range r.own {
		if at != None {
			r.lit.take(net.Routes[l], at)
		}
	}
	return r
}

// Retune completes the detours of one failure. A lightpath keeps its wavelength if that is free on its detour.
// The others then take the lowest that is free, in the plan's order, or are lost if there is none.
func (r *Retuner) Retune(detours []network.Detour) {
	if r == nil {
		return
	}
	for i := range detours {
		if l := detours[i].Lightpath; r.own[l] != None {
			r.lit.release(r.net.Routes[l], r.own[l])
		}
	}

	// Until the last loop, a detour's Wavelength is a position in the grid.
	for i := range detours {
		r.keepOwn(&detours[i])
	}
	for i := range detours {
		if detour := &detours[i]; detour.Wavelength == None && r.own[detour.Lightpath] != None {
			r.takeLowest(detour)
		}
	}
	for i := range detours {
		if detour := &detours[i]; detour.Wavelength != None {
			r.lit.release(detour.Route, detour.Wavelength)
			detour.Wavelength = r.grid[detour.Wavelength]
		}
	}

	for i := range detours {
		if l := detours[i].Lightpath; r.own[l] != None {
			r.lit.take(r.net.Routes[l], r.own[l])
		}
	}
	r.switches.Number(detours)
}

func (r *Retuner) keepOwn(detour *network.Detour) {
	detour.Wavelength = None
	if own := r.own[detour.Lightpath]; own != None && r.lit.isFree(detour.Route, own) {
		detour.Wavelength = own
		r.lit.take(detour.Route, own)
	}
}

func (r *Retuner) takeLowest(detour *network.Detour) {
	if at := r.lit.lowestFree(detour.Route); int(at) < len(r.grid) {
		detour.Wavelength = at
		r.lit.take(detour.Route, at)
	} else {
		detour.Route, detour.Nodes = nil, nil
	}
}
