package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Hop is one fibre of an attack's run.
type Hop struct {
	Fibre
	// Met lists the other lightpaths on the fibre, and New the victims that no earlier hop has.
	Met, New []Meeting
	// Count is the number of lightpaths hit so far, the jammed one included.
	Count int
}

// Meeting is a victim, with the hop of its own route on which it meets the signal. That is -1 if it meets it in a switch.
type Meeting = solver.Entry

// Spread follows an attack fibre by fibre. The last Count is its radius.
func Spread(attack *solver.Attack, p *plan.Plan) []Hop {
	fibres := FibresOf(p)
	hops := make([]Hop, len(attack.Run)-1)
	for i := range hops {
		hops[i].Fibre = fibres.At(&p.Lightpaths[attack.Lightpath], attack.Hop+i)
	}
	for _, victim := range attack.Victims {
		if victim != attack.Lightpath {
			meet(hops, fibres, attack.Run, victim, &p.Lightpaths[victim])
		}
	}

	count := 1
	for i := range hops {
		count += len(hops[i].New)
		hops[i].Count = count
	}
	return hops
}

// meet notes a victim on each fibre that it shares with the run, and as new where it is first met.
func meet(hops []Hop, fibres Fibres, run []string, victim int, lightpath *plan.Lightpath) {
	first, meeting := -1, Meeting{Lightpath: victim, Hop: -1}
	for i := range hops {
		at := fibres.hopOver(lightpath, hops[i].Fibre)
		if at < 0 {
			continue
		}

		hops[i].Met = append(hops[i].Met, Meeting{Lightpath: victim, Hop: at})
		if first < 0 {
			first = i
			meeting.Hop = at
		}
	}

	if first < 0 {
		node := slices.IndexFunc(run, func(id string) bool { return slices.Contains(lightpath.Route, id) })
		first = max(0, node-1)
	}
	hops[first].New = append(hops[first].New, meeting)
}
