package exercise

import (
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// Stretch is the shortest part of the worst attack's run that hits more lightpaths than the target allows,
// so that every solution has an equalizer inside it. Under a budget the target is one below the present maxLAR.
// There is none if the target is met, or maxLAR is at its floor.
func Stretch(net *network.Network) (stretch radius.Segment, found bool) {
	worst := radius.NewMeter(net).Worst(net.EquippedAt(net.Placed()))
	target := net.Plan.Exercise.Target
	if net.Plan.Exercise.Budget != nil {
		target = max(worst.Radius-1, Floor(net))
	}
	if worst.Radius <= target {
		return stretch, false
	}

	stretch = worst
	for from := worst.From; from < worst.To; from++ {
		hit := map[int32]bool{}
		for to := from + 1; to <= worst.To && to-from < stretch.To-stretch.From; to++ {
			for _, lightpath := range net.Users[net.Routes[worst.Lightpath][to-1]] {
				hit[lightpath] = true
			}
			if len(hit) > target {
				stretch = radius.Segment{Lightpath: worst.Lightpath, From: from, To: to, Radius: len(hit)}
			}
		}
	}
	return stretch, true
}
