package exercise

import (
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// Stretch is the shortest part of the worst attack's run that hits more lightpaths than the target allows,
// so that every solution has an equalizer inside it. Under a budget the target is one below the present maxLAR.
// There is none if the target is met, if maxLAR is at its floor, or if the run is too harmful only with the switches at its ends.
func Stretch(net *network.Network) (stretch radius.Segment, found bool) {
	meter := radius.NewMeter(net)
	worst := meter.Worst(net.EquippedAt(net.Placed()))
	target := net.Plan.Exercise.Target
	if net.Plan.Exercise.Budget != nil {
		target = max(worst.Radius-1, Floor(net))
	}
	if worst.Radius <= target {
		return stretch, false
	}

	// Equalizers at its ends leave a stretch only the harm that one inside it would part.
	route := net.RouteNodes[worst.Lightpath]
	ends := make([]bool, len(net.Plan.Nodes))
	for from := worst.From; from < worst.To; from++ {
		for to := from + 1; to <= worst.To && (!found || to-from < stretch.To-stretch.From); to++ {
			clear(ends)
			ends[route[from]] = true
			ends[route[to]] = true
			if s := meter.Run(worst.Lightpath, from, ends); s.Radius > target {
				stretch, found = s, true
			}
		}
	}
	return stretch, found
}
