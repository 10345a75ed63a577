package reroute

// What the search does to the plan's layer and the scenarios' together.

// totalExcess adds up the violations of all layers.
func (t *tabu) totalExcess() int {
	sum := t.violations()
	for _, y := range t.scenarios {
		sum += y.violations()
	}
	return sum
}

// drawLayer returns a random layer that is over its target, or nil if there is none. With
// routed, it leaves out those that no route can help.
func (t *tabu) drawLayer(routed bool) *layer {
	t.candidates = t.candidates[:0]
	if t.violations() > 0 {
		t.candidates = append(t.candidates, t.layer)
	}
	for _, y := range t.scenarios {
		if y.violations() > 0 && (y.isCut() || !routed) {
			t.candidates = append(t.candidates, y)
		}
		if y.violations() > 0 {
			y.neededAt = t.steps
		}
	}

	switch len(t.candidates) {
	case 0:
		return nil
	case 1:
		return t.candidates[0]
	}
	return t.candidates[t.intN(len(t.candidates))]
}

// priceEverywhere is what another route in the plan would add to the penalties, until endAllPricing is called.
// It begins with the layer that should gain, and gives up once the sum is above the limit.
func (t *tabu) priceEverywhere(l int32, route []int32, first *layer, limit int) int {
	sum := 0
	if first != t.layer {
		sum = first.priceFollowing(l, route, limit)
		if sum > limit {
			return sum
		}
	}
	sum += t.price(l, route, limit-sum)
	for _, y := range t.scenarios {
		if sum > limit {
			break
		}
		if y != first {
			sum += y.priceFollowing(l, route, limit-sum)
		}
	}
	return sum
}

func (t *tabu) endAllPricing() {
	t.endPricing()
	for _, y := range t.scenarios {
		y.endPricing()
	}
}

// rerouteEverywhere gives a lightpath another route in the plan.
func (t *tabu) rerouteEverywhere(l int32, route []int32) {
	t.reroute(l, route)
	for _, y := range t.scenarios {
		if !y.isCut() {
			continue
		}
		y.catchUp(l)
		for _, other := range t.net.Members(l) { // whether they are restored depends on this one
			y.catchUp(other)
		}
	}
	t.bound.note(l, route)
}

// catchUp gives a lightpath the route after the cut that follows from the plan's.
func (y *layer) catchUp(l int32) {
	if followed := y.follow(l, y.planned[l]); !sameRoute(followed, y.routes[l]) {
		y.reroute(l, followed)
	}
}

func (t *tabu) toggleEverywhere(node int32) {
	t.toggle(node)
	for _, y := range t.scenarios {
		y.toggle(node)
	}
	t.collectWork()
}

// collectWork counts the scenarios' work as the search's.
func (t *tabu) collectWork() {
	for _, y := range t.scenarios {
		t.Work += y.Work
		y.Work = 0
	}
}
