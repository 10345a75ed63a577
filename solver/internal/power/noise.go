package power

import "github.com/lightfence/lightfence/solver/internal/network"

// Noise is the network.Harm of power levels. Every figure is a ratio of noise to signal.
type Noise struct {
	model       Model
	wavelengths []int32
	links       []spans
	// susceptible is by wavelength, and coupled by the distance between two.
	susceptible, coupled []float64
	// calm is each lightpath's noise with no attack.
	calm []float64
	// excess is what the signal adds to the square of its power, leak what it adds in a switch, and slack the tolerance for each unit of noise.
	excess, leak, slack float64
}

func newNoise(m Model, net *network.Network) *Noise {
	watts := linear(m.LaunchDBm) / 1000
	n := Noise{model: m, wavelengths: net.Wavelengths, calm: make([]float64, len(net.Routes)), slack: linear(m.MarginDB) - 1}
	for _, link := range net.Plan.Links {
		n.links = append(n.links, spansOf(link.Km))
	}
	for _, w := range net.Wavelengths {
		for next := int32(len(n.coupled)); next <= w; next++ {
			n.susceptible = append(n.susceptible, susceptibility(next))
			n.coupled = append(n.coupled, coupling(next))
		}
	}

	for l, route := range net.Routes {
		w := net.Wavelengths[l]
		for _, fibre := range route {
			crowd := 0.0
			for _, other := range net.Users[fibre] {
				crowd += n.coupled[distance(w, net.Wavelengths[other])]
			}
			link := n.links[fibre/2]
			n.calm[l] += link.amplified * (planck * baud) * hertz(w) / watts
			n.calm[l] += float64(link.nonlinear * n.susceptible[w] * crowd * watts * watts)
		}
	}
	return n.At(m.JamDB)
}

// At returns the same noise under a signal of another power. It computes no coefficient again.
func (n Noise) At(jamDB float64) *Noise {
	watts := linear(n.model.LaunchDBm) / 1000
	n.model.JamDB = jamDB
	n.excess = watts * watts * (linear(2*jamDB) - 1)
	n.leak = linear(jamDB - n.model.IsolationDB)
	return &n
}

func distance(a, b int32) int32 { return max(a-b, b-a) }

// OnFibre is the nonlinear noise that the signal's excess adds.
func (n *Noise) OnFibre(fibre, attacked, victim int32) float64 {
	w := n.wavelengths[victim]
	return float64(n.links[fibre>>1].nonlinear * n.susceptible[w] * n.coupled[distance(w, n.wavelengths[attacked])] * n.excess)
}

// InSwitch is the power that leaks.
func (n *Noise) InSwitch(_, _ int32) float64 { return n.leak }

// Tolerance is the noise that uses up a lightpath's margin.
func (n *Noise) Tolerance(victim int32) float64 { return n.calm[victim] * n.slack }

// GSNR is a lightpath's, in dB, with some harm on top of its own noise.
func (n *Noise) GSNR(lightpath int32, harm float64) float64 {
	return -decibels(n.calm[lightpath] + harm)
}
