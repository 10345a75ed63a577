package format

import (
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// noteWavelengths warns of a clash, whatever files the wavelengths came from. It also drops a mark that has outlived them.
func noteWavelengths(whole *draft.Origin, p *plan.Plan) {
	if !p.HasWavelengths() {
		p.Generated.Wavelengths = false
		return
	}
	net, err := network.Compile(p)
	if err != nil {
		return // the plan has been checked
	}
	if clash := wavelength.FindClash(net, wavelength.Of(p)); clash != nil {
		whole.Notef("The wavelengths clash: %s. In-band crosstalk and power levels need them; for those, correct them or assign them anew.", clash.Cause())
	}
}
