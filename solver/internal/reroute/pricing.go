package reroute

import "math/bits"

// pricing prices other routes for one lightpath, without moving it.
type pricing struct {
	*state
	lightpath int32
	weight    int
	// own is the lightpath's part of the penalty.
	own int
	// joining holds the segments whose excess would grow if the lightpath came to meet them,
	// and leaving those whose excess would shrink if it no longer did.
	joining, leaving bitset
}

// lift begins the pricing of a lightpath. Nothing may change until drop ends it.
func (t *pricing) lift(l int32) {
	s := t.state
	t.lightpath, t.weight, t.own = l, s.weights[l], 0
	for _, id := range s.owned[l] {
		g := &s.segments[id]
		g.weight -= t.weight
		t.own += t.weight * max(0, g.radius-s.target)
	}
	s.self.flip(l)
	for len(t.joining) < len(s.tight) {
		t.joining, t.leaving = append(t.joining, block{}), append(t.leaving, block{})
	}
	s.crossing.union(s.before, s.routes[l])
	for b := range s.before {
		met, tight, over, j, v := &s.before[b], &s.tight[b], &s.over[b], &t.joining[b], &t.leaving[b]
		j[0], j[1], j[2], j[3], j[4] = tight[0]&^met[0], tight[1]&^met[1], tight[2]&^met[2], tight[3]&^met[3], tight[4]&^met[4]
		v[0], v[1], v[2], v[3], v[4] = over[0]&met[0], over[1]&met[1], over[2]&met[2], over[3]&met[3], over[4]&met[4]
	}
	s.Work += int64(len(s.crossing)*(len(s.routes[l])+4) + 10)
}

func (t *pricing) drop() {
	for _, id := range t.owned[t.lightpath] {
		t.segments[id].weight += t.weight
	}
	t.self.flip(t.lightpath)
}

// change is what the route would add to the penalty. If that is above limit, it is any number above limit.
func (t *pricing) change(route []int32, limit int) int {
	s := t.state
	change := -t.own
	for b, column := range s.crossing {
		var w0, w1, w2, w3, w4 uint64
		for _, f := range route {
			x := &column[f]
			w0, w1, w2, w3, w4 = w0|x[0], w1|x[1], w2|x[2], w3|x[3], w4|x[4]
		}
		j, v := &t.joining[b], &t.leaving[b]
		changed := block{j[0]&w0 | v[0]&^w0, j[1]&w1 | v[1]&^w1, j[2]&w2 | v[2]&^w2, j[3]&w3 | v[3]&^w3, j[4]&w4 | v[4]&^w4}
		segments := s.segments[b*blockBits:]
		for w, word := range &changed {
			for ; word != 0; word &= word - 1 {
				bit := bits.TrailingZeros64(word)
				change += segments[w*64+bit].weight * (1 - 2*int(v[w]>>bit&1))
				s.Work++
			}
		}
	}
	s.Work += int64(len(s.crossing)*(len(route)+5) + 4)
	start, most := 0, 1
	for i, f := range route {
		if change > limit {
			break
		}
		most += s.loads[f]
		if !s.endsSegment[f] && i < len(route)-1 {
			continue
		}
		if most > s.target {
			change += t.weight * max(0, s.radius(route[start:i+1])-s.target)
		}
		start, most = i+1, 1
	}
	return change
}
