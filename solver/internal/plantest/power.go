package plantest

import (
	"math"

	"github.com/lightfence/lightfence/solver/plan"
)

// Power is the model of power levels, span by span and channel by channel, with no table and no code of package power.
// It needs every link to have a length, and every lightpath a wavelength.
type Power struct{ JamDB, MarginDB, LaunchDBm, IsolationDB float64 }

const symbolRate = 32e9

func ratio(db float64) float64 { return math.Pow(10, db/10) }

func frequency(p *plan.Plan, l int) float64 {
	return 191.35e12 + 50e9*float64(*p.Lightpaths[l].Wavelength)
}

// eta is one span's coefficient: a source of P watts adds eta·P² to the victim's ratio of noise to signal.
func eta(victimHz, sourceHz, km float64) float64 {
	const c, lambda, core = 299792458, 1550e-9, math.Pi * 4.2e-6 * 4.2e-6
	const alpha, beta2 = 0.2 * math.Ln10 / 1e4, 1.67e-5 * lambda * lambda / (2 * math.Pi * c)
	area := core / (core/83e-12 + math.Log(victimHz*lambda/c))
	gamma := 2 * math.Pi * 2.6e-20 * victimHz / (c * area)
	length := -math.Expm1(-alpha*km*1e3) / alpha

	edge := func(hz float64) float64 { return math.Asinh(math.Pi * math.Pi * beta2 * symbolRate / alpha * hz) }
	psi := edge(sourceHz-victimHz+symbolRate/2) - edge(sourceHz-victimHz-symbolRate/2)
	if sourceHz != victimHz {
		psi *= 2
	}
	strength := gamma * length / symbolRate
	return 16.0 / 27 * strength * strength * alpha / (4 * math.Pi * beta2) * psi
}

// spansOf divides a fibre.
func spansOf(p *plan.Plan, fibre Fibre) (count, km float64) {
	km = p.Links[fibre.Link].Km
	count = math.Ceil(km / 80)
	return count, km / count
}

func (m *Power) watts() float64 { return ratio(m.LaunchDBm) / 1000 }

// Noise is a lightpath's ratio of noise to signal with no attack.
func (m *Power) Noise(p *plan.Plan, l int) (noise float64) {
	hz := frequency(p, l)
	for _, fibre := range Fibres(p.Links, p.Lightpaths[l]) {
		spans, km := spansOf(p, fibre)
		noise += spans * 6.62607015e-34 * hz * symbolRate * ratio(5.5+0.2*km) / m.watts()
		for _, source := range OnFibres(p, fibre) {
			noise += spans * eta(hz, frequency(p, source), km) * m.watts() * m.watts()
		}
	}
	return noise
}

// The rest takes a nil Power for the paper's model, in which any harm is too much.

func (m *Power) tolerance(p *plan.Plan, l int) float64 {
	if m == nil {
		return 0
	}
	return m.Noise(p, l) * (ratio(m.MarginDB) - 1)
}

func (m *Power) onFibre(p *plan.Plan, fibre Fibre, attacked, victim int) float64 {
	if m == nil {
		return 1
	}
	spans, km := spansOf(p, fibre)
	return spans * eta(frequency(p, victim), frequency(p, attacked), km) * m.watts() * m.watts() * (ratio(2*m.JamDB) - 1)
}

func (m *Power) inSwitch() float64 {
	if m == nil {
		return 1
	}
	return ratio(m.JamDB - m.IsolationDB)
}
