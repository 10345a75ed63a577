package wavelength

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
)

// margins keeps the radius of every segment under power levels up to date.
//
// The conversions around products rule out fused multiply-adds, which only some targets have.
type margins struct {
	*meetings
	victims []victim
	// steps and stale are scratch. The steps are by wavelength, and each is the change of a sum from the wavelength before.
	steps []int
	stale []int32
	// falloff is the least that Coupled times the distance gets.
	falloff float64
}

// victim is a lightpath as the others' signals find it.
type victim struct {
	// crowd sums Nonlinear times Coupled over the channels on its fibres.
	crowd float64
	// jammed is the factor of its wavelength.
	jammed float64
	// tolerance is the one that the segments' counts rest on. They hold for any from borne to below unborne, so most moves nearby need no recount.
	tolerance, borne, unborne float64
}

func newMargins(net *network.Network, equipped []bool, model power.Model, wavelengths int) *margins {
	k := &margins{
		meetings: newMeetings(net, equipped, model.Factors(net, wavelengths)), victims: make([]victim, len(net.Routes)),
		steps: make([]int, wavelengths+1),
	}
	k.falloff = k.Coupled[wavelengths-1] * float64(wavelengths-1)
	return k
}

func distance(a, b int32) int32 { return max(a-b, b-a) }

// harm takes the distance between the two wavelengths. Those that share a fibre leak only in a clash, which has its own constraint.
func (k *margins) harm(m *meeting, v *victim, apart int32) float64 {
	if apart == 0 && m.shared == 0 {
		return float64(m.switches) * k.Leak
	}
	return float64(m.shared) * k.Coupled[apart] * v.jammed
}

func (k *margins) toleranceOf(l int32) float64 {
	v, w := &k.victims[l], k.assignment[l]
	return float64(k.Photon[w]*k.amplified[l]) + float64(k.Crowded[w]*v.crowd)
}

// isHit also narrows the range of tolerances for which the counts hold.
func (v *victim) isHit(harm float64) bool {
	if harm > v.tolerance {
		if harm < v.unborne {
			v.unborne = harm
		}
		return true
	}
	if harm > v.borne {
		v.borne = harm
	}
	return false
}

func (k *margins) retune(l, w int32) (work int) {
	old := k.assignment[l]
	if old != None {
		work = k.countClashes(l, -1)
	}
	k.assignment[l] = w
	work += k.countClashes(l, 1)

	k.stale = k.stale[:0]
	for id := k.firsts[l]; id < k.firsts[l+1]; id++ {
		k.moveAttack(id, old, w)
	}
	k.recount(l, old)
	for _, other := range k.stale {
		if k.isStale(other) {
			k.recount(other, k.assignment[other])
		}
	}
	return work/2 + k.takeWork()
}

func (k *margins) takeWork() int {
	work := k.work + 20
	k.work = 0
	return work
}

func (k *margins) isStale(l int32) bool {
	tolerance := k.toleranceOf(l)
	return tolerance < k.victims[l].borne || tolerance >= k.victims[l].unborne
}

// moveAttack counts a segment's victims on its new wavelength, and lists those whose own noise it changes too much.
func (k *margins) moveAttack(id, old, w int32) {
	attacks := k.attacksOf(id)
	k.work += 6 * len(attacks)
	radius := 1
	for i := range attacks {
		m := &attacks[i]
		v, at := &k.victims[m.other], k.assignment[m.other]
		if at == None {
			continue
		}
		coupled := k.Coupled[distance(at, w)]
		if old != None {
			coupled -= k.Coupled[distance(at, old)]
		}
		v.crowd += float64(float64(m.shared) * coupled)
		if v.isHit(k.harm(m, v, distance(at, w))) {
			radius++
		}
		if k.isStale(m.other) {
			k.stale = append(k.stale, m.other)
		}
	}
	k.change(id, radius-k.constraints[id].count)
}

// recount takes a lightpath's tolerance anew, and corrects the segments that hit it. They have counted it on the old wavelength.
func (k *margins) recount(l, old int32) {
	threats := k.threatsTo(l)
	k.work += 7 * len(threats)
	v, w := &k.victims[l], k.assignment[l]
	was := *v
	crowd := float64(k.nonlinear[l] * k.Coupled[0])
	for i := range threats {
		if at := k.assignment[threats[i].other]; at != None {
			crowd += float64(float64(threats[i].shared) * k.Coupled[distance(at, w)])
		}
	}
	v.crowd, v.jammed = crowd, k.Jammed[w]
	v.tolerance, v.borne, v.unborne = k.toleranceOf(l), 0, math.MaxFloat64

	for i := range threats {
		m := &threats[i]
		at := k.assignment[m.other]
		if at == None {
			continue
		}
		wasHit := old != None && k.harm(m, &was, distance(at, old)) > was.tolerance
		switch isHit := v.isHit(k.harm(m, v, distance(at, w))); {
		case isHit && !wasHit:
			k.change(m.segment, 1)
		case wasHit && !isHit:
			k.change(m.segment, -1)
		}
	}
}

// reach is the greatest distance at which a meeting hits its victim, or -1.
func (k *margins) reach(m *meeting, v *victim) int32 {
	if m.shared == 0 {
		if k.harm(m, v, 0) > v.tolerance {
			return 0
		}
		return -1
	}
	last := int32(len(k.Coupled) - 1)
	harm := float64(m.shared) * v.jammed
	if harm*k.Coupled[last] > v.tolerance {
		return last
	}
	var reach int32
	if v.tolerance > 0 {
		reach = int32(harm * k.falloff / v.tolerance)
	}
	for reach < last && harm*k.Coupled[reach+1] > v.tolerance {
		reach++
	}
	return reach
}

// addAround adds to the wavelengths within a reach of one, in a list of steps.
func addAround(steps []int, w, reach int32, by int) {
	if reach >= 0 {
		steps[max(0, w-reach)] += by
		steps[min(int32(len(steps)-1), w+reach+1)] -= by
	}
}

// price holds every tolerance fixed. So a move earns nothing by making a lightpath noisier, which the relative margin would reward.
func (k *margins) price(l int32, prices []int) (work int) {
	clear(k.steps)
	threats := k.threatsTo(l)
	k.work += 3*len(threats) + len(prices)
	v, w := &k.victims[l], k.assignment[l]
	for i := range threats {
		m := &threats[i]
		r := &k.constraints[m.segment]
		if r.count < k.target {
			continue
		}
		at, reach := k.assignment[m.other], k.reach(m, v)
		if r.count > k.target || distance(at, w) > reach {
			addAround(k.steps, at, reach, r.weight)
		}
	}
	sum := 0
	for w := range prices {
		sum += k.steps[w]
		prices[w] = sum
	}
	work = k.priceClashes(l, prices)
	for id := k.firsts[l]; id < k.firsts[l+1]; id++ {
		k.priceAttack(id, prices)
	}
	return work + k.takeWork()
}

// priceAttack adds the weight of the victims that one segment would have above the target.
func (k *margins) priceAttack(id int32, prices []int) {
	attacks := k.attacksOf(id)
	if len(attacks) < k.target {
		return
	}
	k.work += 5*len(attacks) + 2*len(prices)
	clear(k.steps)
	for i := range attacks {
		m := &attacks[i]
		addAround(k.steps, k.assignment[m.other], k.reach(m, &k.victims[m.other]), 1)
	}
	over, weight := 1-k.target, k.constraints[id].weight
	for w := range prices {
		over += k.steps[w]
		prices[w] += weight * max(0, over)
	}
}

func (k *margins) violators(id int32, list []int32) []int32 {
	owner := k.constraints[id].owner
	list = append(list, owner)
	attacks := k.attacksOf(id)
	k.work += 2 * len(attacks)
	for i := range attacks {
		m := &attacks[i]
		if v := &k.victims[m.other]; k.harm(m, v, distance(k.assignment[m.other], k.assignment[owner])) > v.tolerance {
			list = append(list, m.other)
		}
	}
	return list
}
