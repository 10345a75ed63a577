package plantest

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Wavelengths lists those that a plan uses, in ascending order.
func Wavelengths(p *plan.Plan) (used []int) {
	for _, lightpath := range p.Lightpaths {
		if lightpath.Wavelength != nil {
			used = append(used, *lightpath.Wavelength)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

// FirstFit returns a copy in which each lightpath without a wavelength, in the plan's order, has the lowest that is free.
func FirstFit(p *plan.Plan) *plan.Plan {
	p = p.Clone()
	for l := range p.Lightpaths {
		for w := 0; p.Lightpaths[l].Wavelength == nil; w++ {
			assignIfFree(p, l, w)
		}
	}
	return p
}

// assignIfFree does nothing to a lightpath that has a wavelength.
func assignIfFree(p *plan.Plan, l, wavelength int) {
	if lightpath := &p.Lightpaths[l]; lightpath.Wavelength == nil && !slices.Contains(Neighbours(p, *lightpath), wavelength) {
		lightpath.Wavelength = &wavelength
	}
}

// HasClash reports whether two lightpaths have one wavelength on one fibre.
func HasClash(p *plan.Plan) bool {
	for l, lightpath := range p.Lightpaths {
		for _, other := range OnFibres(p, Fibres(p.Links, lightpath)...) {
			own, others := lightpath.Wavelength, p.Lightpaths[other].Wavelength
			if other != l && own != nil && others != nil && *own == *others {
				return true
			}
		}
	}
	return false
}

// restoreWavelengths gives the moved lightpaths their old wavelengths where those are free, and the others the lowest free one on offer.
// One that finds none is left without.
func restoreWavelengths(before, after *plan.Plan, moved []int, available int) {
	offer := Wavelengths(before)
	if available == 0 {
		available = len(offer) + len(moved)
	}
	for w := 0; len(offer) < available; w++ {
		if !slices.Contains(offer, w) {
			offer = append(offer, w)
		}
	}
	slices.Sort(offer)

	for _, l := range moved {
		after.Lightpaths[l].Wavelength = nil
	}
	for _, l := range moved {
		assignIfFree(after, l, *before.Lightpaths[l].Wavelength)
	}
	for _, l := range moved {
		for _, w := range offer {
			assignIfFree(after, l, w)
		}
	}
}
