package power

import "github.com/lightfence/lightfence/solver/internal/network"

// Noise is the network.Harm of power levels. Every figure is a ratio of noise to signal.
type Noise struct {
	model       Model
	wavelengths []int32
	links       []spans
	// susceptible is by lightpath. coupled is by the difference of two wavelengths, counted from its middle.
	susceptible, coupled []float64
	// calm is each lightpath's noise with no attack, and tolerances the further noise that uses up its margin.
	calm, tolerances []float64
	// excess is what the signal adds to the square of its power, and leak what it adds in a switch.
	excess, leak float64
}

func newNoise(m Model, net *network.Network) *Noise {
	n := Noise{model: m, wavelengths: net.Wavelengths, links: make([]spans, len(net.Plan.Links))}
	for i, link := range net.Plan.Links {
		n.links[i] = spansOf(link.Km)
	}
	n.addChannels()
	n.addCalm(net)

	slack := linear(m.MarginDB) - 1
	n.tolerances = make([]float64, len(n.calm))
	for l, calm := range n.calm {
		n.tolerances[l] = calm * slack
	}
	return n.At(m.JamDB)
}

// addChannels computes the factors of each wavelength up to the highest in use, and of each distance between two.
func (n *Noise) addChannels() {
	var highest int32
	for _, w := range n.wavelengths {
		highest = max(highest, w)
	}
	byWavelength := make([]float64, highest+1)
	n.coupled = make([]float64, 2*highest+1)
	for w := range highest + 1 {
		byWavelength[w] = susceptibility(w)
		n.coupled[highest+w] = coupling(w)
		n.coupled[highest-w] = n.coupled[highest+w]
	}

	n.susceptible = make([]float64, len(n.wavelengths))
	for l, w := range n.wavelengths {
		n.susceptible[l] = byWavelength[w]
	}
}

// coupledWith lists the coupling of one lightpath with each wavelength.
func (n *Noise) coupledWith(lightpath int32) []float64 {
	return n.coupled[len(n.coupled)/2-int(n.wavelengths[lightpath]):]
}

func (n *Noise) addCalm(net *network.Network) {
	watts := linear(n.model.LaunchDBm) / 1000
	n.calm = make([]float64, len(net.Routes))
	var lit []int32
	for fibre, users := range net.Users {
		lit = lit[:0]
		for _, l := range users {
			lit = append(lit, n.wavelengths[l])
		}
		link := n.links[fibre/2]
		for _, l := range users {
			coupled, crowd := n.coupledWith(l), 0.0
			for _, w := range lit {
				crowd += coupled[w]
			}
			n.calm[l] += link.amplified * (planck * baud) * hertz(n.wavelengths[l]) / watts
			n.calm[l] += float64(link.nonlinear * n.susceptible[l] * crowd * watts * watts)
		}
	}
}

// At returns the same noise under a signal of another power. It computes no coefficient again.
func (n Noise) At(jamDB float64) *Noise {
	watts := linear(n.model.LaunchDBm) / 1000
	n.model.JamDB = jamDB
	n.excess = watts * watts * (linear(2*jamDB) - 1)
	n.leak = linear(jamDB - n.model.IsolationDB)
	return &n
}

// OnFibre is the nonlinear noise that the signal's excess adds.
func (n *Noise) OnFibre(harms []float64, fibre, attacked int32, victims []int32) {
	strength, coupled := n.links[fibre>>1].nonlinear*n.excess, n.coupledWith(attacked)
	wavelengths, susceptible := n.wavelengths, n.susceptible[:len(n.wavelengths)]
	harms = harms[:len(victims)]
	for i, victim := range victims {
		harms[i] = float64(strength * coupled[wavelengths[victim]] * susceptible[victim])
	}
}

// InSwitch is the power that leaks.
func (n *Noise) InSwitch(_, _ int32) float64 { return n.leak }

// Tolerances are the noises that use up the lightpaths' margins.
func (n *Noise) Tolerances() []float64 { return n.tolerances }

// GSNR is a lightpath's, in dB, with some harm on top of its own noise.
func (n *Noise) GSNR(lightpath int32, harm float64) float64 {
	return -decibels(n.calm[lightpath] + harm)
}
