package scenario

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// retuner finds the wavelengths of the lightpaths that one cut moves.
type retuner struct {
	net *network.Network
	// now has the wavelength of each lightpath that is still on its route of before, and None for the broken ones.
	now []int32
	// restored holds the wavelengths that detours have taken on each fibre.
	restored map[int32][]int32
	taken    []int32
}

// retune returns the wavelength of each detour, given those of all lightpaths before the cut. A lightpath keeps its own
// if that is free. The others then take the lowest that is available and free. One that is lost or had none gets None.
func retune(net *network.Network, before []int32, detours []network.Detour) []int32 {
	r := retuner{net: net, now: slices.Clone(before), restored: map[int32][]int32{}}
	after := make([]int32, len(detours))
	for i := range detours {
		r.now[detours[i].Lightpath] = wavelength.None
		after[i] = wavelength.None
	}

	var displaced []int
	for i := range detours {
		own := before[detours[i].Lightpath]
		switch {
		case own == wavelength.None || detours[i].Lost():
		case slices.Contains(r.takenAlong(&detours[i]), own):
			displaced = append(displaced, i)
		default:
			after[i] = own
			r.take(&detours[i], own)
		}
	}

	for _, i := range displaced {
		after[i] = lowestFree(r.takenAlong(&detours[i]), net.Available)
		r.take(&detours[i], after[i])
	}
	return after
}

// takenAlong is valid until the next call.
func (r *retuner) takenAlong(detour *network.Detour) []int32 {
	r.taken = r.taken[:0]
	for _, f := range detour.Route {
		for _, l := range r.net.Users[f] {
			r.taken = append(r.taken, r.now[l])
		}
		r.taken = append(r.taken, r.restored[f]...)
	}
	return r.taken
}

func (r *retuner) take(detour *network.Detour, w int32) {
	for _, f := range detour.Route {
		r.restored[f] = append(r.restored[f], w)
	}
}

// lowestFree reorders taken. If available is nil, every wavelength is.
func lowestFree(taken, available []int32) int32 {
	slices.Sort(taken)
	for i := 0; available == nil || i < len(available); i++ {
		w := int32(i)
		if available != nil {
			w = available[i]
		}
		if _, found := slices.BinarySearch(taken, w); !found {
			return w
		}
	}
	return wavelength.None
}

// withWavelengths gives a cut's detours their wavelengths, and loses those that find none.
func (s *Scenario) withWavelengths(net *network.Network) {
	s.Detours = slices.Clone(s.Detours)
	s.wavelengths = retune(net, net.Wavelengths, s.Detours)
	for i, w := range s.wavelengths {
		if w == wavelength.None {
			s.Detours[i] = network.Detour{Lightpath: s.Detours[i].Lightpath}
		}
	}
}

// wavelengthsAfter lists those of the lightpaths that a cut leaves. If the network has none, they come from what its plan states.
func (s *Scenario) wavelengthsAfter(net *network.Network) []int32 {
	all, moved := slices.Clone(net.Wavelengths), s.wavelengths
	if all == nil {
		all = wavelength.Of(net.Plan)
		moved = retune(net, all, s.Detours)
	}

	const lost = wavelength.None - 1
	for i := range s.Detours {
		l := s.Detours[i].Lightpath
		all[l] = moved[i]
		if s.Detours[i].Lost() {
			all[l] = lost
		}
	}
	return slices.DeleteFunc(all, func(w int32) bool { return w == lost })
}

// other is Other in the model of the source's network. With in-band crosstalk, lightpaths that have no wavelength get first-fit ones.
func (s *Source) other(name string, own *network.Network) (Scenario, error) {
	if !s.Net.InBand() {
		return Other(name, own), nil
	}
	wavelengths, err := wavelength.Complete(own)
	if err != nil {
		return Scenario{}, err
	}
	own = own.WithInBand(wavelengths)
	own.Plan = wavelength.Apply(own.Plan, wavelengths)
	return Other(name, own), nil
}
