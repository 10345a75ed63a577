package wording

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Counted names what the model counts, in words that can follow "counting". It is empty for the paper's model.
func (c Claim) Counted() string {
	p := c.Model.Power
	switch {
	case !p.On() && c.Model.InBand:
		return "in-band crosstalk on these wavelengths"
	case !p.On():
		return ""
	}

	text := fmt.Sprintf("a signal %s dB too strong against a margin of %s dB", spell.Decimal(p.JamDB), spell.Decimal(p.MarginDB))
	if p.LaunchDBm != 0 {
		text += " at a launch power of " + spell.Decimal(p.LaunchDBm) + " dBm"
	}
	if c.Model.InBand {
		text += ", with in-band crosstalk at an isolation of " + spell.Decimal(p.IsolationDB) + " dB,"
	}
	return text + " on these wavelengths"
}

// BeyondModel is a sentence if the jammer is too strong for the noise model, and otherwise empty.
func (c Claim) BeyondModel() string {
	if c.Model.Power.JamDB <= solver.HighestValidJamDB {
		return ""
	}
	return caveat.BeyondNoiseModel
}
