package wavelength

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// Point is the lowest in-band radius that was found within a number of wavelengths, and a proven bound on it.
// Under power levels it is the lowest MaxLAR, which is otherwise zero.
type Point struct{ Wavelengths, InBandRadius, InBandLowerBound, MaxLAR int }

// Curve assigns against attacks within ever more wavelengths, and tells found of each point, with how many there may be.
// Each has the figures that AttackAware gives, or an earlier point's.
func Curve(ctx context.Context, net *network.Network, equipped []bool, opt Options, found func(_ Point, total int)) (stopped bool, _ error) {
	fewest, err := Fewest(ctx, net, opt)
	if err != nil {
		return false, err
	}

	counts := spareCounts(Count(fewest.Assignment), cmp.Or(opt.Most, Usual))
	_, weighs := opt.Model.(power.Model)
	var best Point
	lowest := math.MaxInt
	for _, count := range counts {
		opt.Most = count
		assigned, err := AttackAware(ctx, net, equipped, opt)
		if assigned.Stopped {
			return true, nil
		}
		if err != nil {
			return false, err
		}

		point := Point{InBandRadius: InBandRadius(net, equipped, assigned.Assignment)}
		if weighs {
			point.MaxLAR = MaxLAR(net, opt.Model, equipped, assigned.Assignment)
		}
		if figure := cmp.Or(point.MaxLAR, point.InBandRadius); figure <= lowest {
			best, lowest = point, figure
		}
		best.Wavelengths, best.InBandLowerBound = count, LeastRadius(net, equipped, count)
		found(best, len(counts))
		if lowest == 1 {
			break
		}
	}
	return false, nil
}

// InBandRadius measures an assignment by code that shares nothing with the search.
func InBandRadius(net *network.Network, equipped []bool, assignment []int32) int {
	return radius.NewMeter(net.WithModel(network.InBand{}, assignment)).SwitchRadius(equipped)
}

// spareCounts lists numbers of wavelengths from the fewest to the most, the closer together where a spare one buys more.
func spareCounts(fewest, most int) []int {
	counts := []int{fewest}
	for _, percent := range []int{110, 125, 150, 200, 300} {
		if count := (fewest*percent + 99) / 100; count < most {
			counts = append(counts, count)
		}
	}
	return slices.Compact(append(counts, max(fewest, most)))
}
