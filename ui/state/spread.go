package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Hop is one fibre of an attack's run.
type Hop struct {
	Fibre
	// Met lists the attack's victims on the fibre.
	Met []Meeting
	// New lists those that are hit here and no earlier. Under power levels, that is where their margin runs out.
	New []int
	// Count is the number of lightpaths hit so far, the jammed one included.
	Count int
}

// Meeting is a victim, with the hop of its own route on which it meets the signal.
type Meeting = solver.Entry

// Spread follows an attack fibre by fibre. The last Count is its radius.
func Spread(attack *solver.Attack, p *plan.Plan) []Hop {
	fibres := FibresOf(p)
	hops := make([]Hop, len(attack.Run)-1)
	for i := range hops {
		hops[i].Fibre = fibres.At(&p.Lightpaths[attack.Lightpath], attack.Hop+i)
	}
	for i, victim := range attack.Victims {
		if victim == attack.Lightpath {
			continue
		}
		hit := meet(hops, fibres, attack.Run, victim, &p.Lightpaths[victim])
		if attack.HitAfter != nil {
			hit = attack.HitAfter[i] - 1
		}
		hops[hit].New = append(hops[hit].New, victim)
	}

	count := 1
	for i := range hops {
		count += len(hops[i].New)
		hops[i].Count = count
	}
	return hops
}

// meet notes a victim on each fibre that it shares with the run. It returns the first, or else the hop to the switch where they meet.
func meet(hops []Hop, fibres Fibres, run []string, victim int, lightpath *plan.Lightpath) (first int) {
	first = -1
	for i := len(hops) - 1; i >= 0; i-- {
		if at := fibres.hopOver(lightpath, hops[i].Fibre); at >= 0 {
			hops[i].Met = append(hops[i].Met, Meeting{Lightpath: victim, Hop: at})
			first = i
		}
	}
	if first >= 0 {
		return first
	}
	node := slices.IndexFunc(run, func(id string) bool { return slices.Contains(lightpath.Route, id) })
	return max(0, node-1)
}
