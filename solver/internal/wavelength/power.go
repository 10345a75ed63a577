package wavelength

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// Room is how many wavelengths a fibre has in a model, if most are allowed. Zero is no limit.
func Room(model network.Model, most int) int {
	if _, weighs := model.(power.Model); weighs && (most == 0 || most > power.Wavelengths) {
		return power.Wavelengths
	}
	return most
}

// CheckModel says why a model cannot weigh any assignment.
func CheckModel(net *network.Network, model network.Model) error {
	if room := Room(model, 0); room > 0 {
		if overload := Overload(net, room); overload != "" {
			return fmt.Errorf("%s, and power levels cover %d wavelengths; route the lightpaths within those", overload, room)
		}
	}
	return model.Check(net, nil)
}

// MaxLAR measures an assignment by code that shares nothing with the search.
func MaxLAR(net *network.Network, model network.Model, equipped []bool, assignment []int32) int {
	return radius.MaxLAR(net.WithModel(model, assignment), equipped)
}

// lowerMaxLAR is the attack-aware search under power levels. It needs a best assignment that is numbered from 0 without gaps.
func (s *search) lowerMaxLAR(model power.Model, equipped []bool) {
	if len(s.best) == 0 {
		return
	}
	start := stretched(s.best, s.Most)
	toBeat := MaxLAR(s.net, model, equipped, start)
	if own := ownWithin(s.net, s.Most); own != nil {
		if maxLAR := MaxLAR(s.net, model, equipped, own); maxLAR <= toBeat {
			start, toBeat = own, maxLAR
		}
	}
	s.record(start)

	k := newMargins(s.net, equipped, model, s.Most)
	(&awareSearch{search: s, tally: k.tally, radii: k, prices: make([]int, s.Most)}).lower(1)

	// The search rounds in its own way, so it may count a victim at its threshold differently.
	if !slices.Equal(s.best, start) && MaxLAR(s.net, model, equipped, s.best) >= toBeat {
		s.record(start)
	}
}

// stretched moves the wavelengths of an assignment without gaps evenly apart, from 0 to below most.
func stretched(assignment []int32, most int) []int32 {
	highest := max(1, slices.Max(assignment))
	apart := make([]int32, len(assignment))
	for l, w := range assignment {
		apart[l] = w * int32(most-1) / highest
	}
	return apart
}

// ownWithin returns the plan's own assignment, shifted down as far as it takes to lie below most. It is nil if that cannot be, or if two clash.
func ownWithin(net *network.Network, most int) []int32 {
	own, err := Complete(net)
	if err != nil {
		return nil
	}
	shift := max(0, slices.Max(own)-int32(most-1))
	if shift > slices.Min(own) {
		return nil
	}
	for l := range own {
		own[l] -= shift
	}
	return own
}
