package wavelength

// mostSlots bounds fibres times wavelengths, which the memory of a packing follows.
const mostSlots = 40_000_000

// packing fits lightpaths into a set number of wavelengths. It never holds a clash: a lightpath that waits
// takes the wavelength whose holders weigh least, and those wait in turn. Each wait adds to a lightpath's
// weight, so that the hard ones settle and the easy ones make way.
type packing struct {
	*search
	assignment []int32
	// holders has, fibre by fibre, the lightpath on each wavelength, or None.
	holders []int32
	waiting []int32
	weights []int

	// prices is by wavelength. seen holds the step at which a lightpath was last priced.
	prices []int
	seen   []int
	steps  int
}

// pack returns an assignment to the wavelengths below count, or nil if it finds none.
// The lightpaths begin with those of start, where they can.
func (s *search) pack(start []int32, count int) []int32 {
	if count > mostSlots/max(1, len(s.net.Users)) {
		return nil
	}
	p := &packing{
		search: s, assignment: vacant(len(start)), holders: vacant(len(s.net.Users) * count),
		weights: make([]int, len(start)), prices: make([]int, count), seen: make([]int, len(start)),
	}
	s.Work += int64(len(p.holders) + 4*s.net.Hops())
	for l, w := range start {
		p.weights[l] = 1
		if p.isFree(int32(l), w) {
			p.give(int32(l), w)
		} else {
			p.waiting = append(p.waiting, int32(l))
		}
	}

	for len(p.waiting) > 0 {
		if !s.going() {
			return nil
		}
		p.step()
	}
	p.giveBack(start)
	return p.assignment
}

func (p *packing) holdersOn(fibre int32) []int32 {
	return p.holders[int(fibre)*len(p.prices):][:len(p.prices)]
}

func (p *packing) isFree(l, w int32) bool {
	if w == None || int(w) >= len(p.prices) {
		return false
	}
	for _, f := range p.net.Routes[l] {
		if p.holdersOn(f)[w] != None {
			return false
		}
	}
	return true
}

// give takes a lightpath off its wavelength, and puts it on a free one or None.
func (p *packing) give(l, w int32) {
	old := p.assignment[l]
	for _, f := range p.net.Routes[l] {
		if old != None {
			p.holdersOn(f)[old] = None
		}
		if w != None {
			p.holdersOn(f)[w] = l
		}
	}
	p.assignment[l] = w
}

func (p *packing) step() {
	l := p.waiting[0]
	p.waiting = p.waiting[1:]
	p.price(l)
	w := p.cheapest(p.prices)

	for _, f := range p.net.Routes[l] {
		if holder := p.holdersOn(f)[w]; holder != None {
			p.give(holder, None)
			p.weights[holder]++
			p.waiting = append(p.waiting, holder)
		}
	}
	p.give(l, w)
}

// price adds up, for each wavelength, the weights of the lightpaths that would have to make way.
func (p *packing) price(l int32) {
	p.steps++
	clear(p.prices)
	for _, f := range p.net.Routes[l] {
		for w, holder := range p.holdersOn(f) {
			if holder != None && p.seen[holder] != p.steps {
				p.seen[holder] = p.steps
				p.prices[w] += p.weights[holder]
			}
		}
	}
	p.Work += int64(len(p.net.Routes[l])*(len(p.prices)+8) + 30)
}

// giveBack returns lightpaths to the wavelengths that they began with, as far as those are free.
func (p *packing) giveBack(start []int32) {
	for again := true; again; {
		again = false
		for l, w := range start {
			if p.isFree(int32(l), w) {
				p.give(int32(l), w)
				again = true
			}
		}
	}
}
