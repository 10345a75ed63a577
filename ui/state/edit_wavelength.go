package state

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// SetWavelength gives lightpath i the wavelength in text, or none if that is empty.
func (s *Editing) SetWavelength(i int, text string) error {
	var wavelength *int
	text = strings.TrimSpace(text)
	if text != "" {
		w, err := strconv.Atoi(text)
		if err != nil || w < 0 || w > plan.MaxWavelength {
			return fmt.Errorf("a wavelength is a whole number from 0 to %d", plan.MaxWavelength)
		}
		holders := wavelengthsMet(s.Plan, i)
		if other, taken := holders[w]; taken {
			return fmt.Errorf("%s has wavelength %d on a fibre of this route; the lowest free one is %d", s.Plan.LightpathName(other), w, lowestFree(holders))
		}
		wavelength = &w
	}
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Lightpaths[i].Wavelength = wavelength })
	return nil
}

// fitWavelength gives a lightpath with a new route a free wavelength, its own if it can. A plan without any stays so.
func fitWavelength(p *plan.Plan, i int) {
	if !p.HasWavelengths() {
		return
	}
	holders := wavelengthsMet(p, i)
	if own := p.Lightpaths[i].Wavelength; own != nil {
		if _, taken := holders[*own]; !taken {
			return
		}
	}
	p.Lightpaths[i].Wavelength = new(lowestFree(holders))
	p.Generated.Wavelengths = true
}

// wavelengthsMet maps each wavelength on the fibres of lightpath i to another lightpath that has it there.
func wavelengthsMet(p *plan.Plan, i int) map[int]int {
	fibres := FibresOf(p)
	route := fibres.of(&p.Lightpaths[i])

	holders := map[int]int{}
	for l, other := range p.Lightpaths {
		if l == i || other.Wavelength == nil {
			continue
		}
		for _, f := range route {
			if fibres.hopOver(&other, f) >= 0 {
				holders[*other.Wavelength] = l
			}
		}
	}
	return holders
}

func lowestFree(holders map[int]int) int {
	for w := 0; ; w++ {
		if _, taken := holders[w]; !taken {
			return w
		}
	}
}
