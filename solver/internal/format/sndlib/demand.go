package sndlib

import (
	"math"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// terms are what a demand says besides its ends. Each may be empty.
type terms struct{ unit, value, hops string }

// addDemand multiplies the demand's value by the routing unit, in which it is counted.
func addDemand(d *draft.Draft, demand draft.Pair, stated terms) {
	demand.Volume = d.Amount(demand.At, "demand's value", stated.value)
	if !draft.Blank(stated.unit) {
		unit, _ := draft.Number(stated.unit)
		demand.Volume *= unit
		if unit <= 0 || math.IsInf(demand.Volume, 0) {
			d.Failf(demand.At, "the routing unit is %.40q; use a positive number, such as 1", stated.unit)
		}
	}

	if nodename.Digits(strings.TrimSpace(stated.hops)) {
		d.Caveatf("Some demands limit the hops of their paths. Routes made here ignore those limits.")
	}
	d.AddDemand(demand)
}
