// Package power is the attack model with power levels: a lightpath is hit when the noise that a jamming signal adds uses up its margin.
//
// The noise is that of the Gaussian-noise model in closed form (Poggiolini, arXiv:1209.0394, equations 120 and 123), as GNPy has it.
package power

import (
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
)

const (
	// LastOfCBand lies at 196.1 THz.
	LastOfCBand = 95
	// HighestWavelength lies at 1260 nm, below which standard fibre carries more than one mode.
	HighestWavelength = 931
	// Wavelengths is how many the model covers.
	Wavelengths = HighestWavelength + 1
	// longestKm is beyond any link on Earth, and keeps every figure finite.
	longestKm = 1e6
)

// Model is a network.Model.
type Model struct {
	// JamDB is how much too strong the signal is, and MarginDB how far a lightpath's GSNR may fall.
	JamDB, MarginDB float64
	// LaunchDBm is the power of each lightpath.
	LaunchDBm float64
	// InBand counts the power that leaks in a switch, which is IsolationDB below the signal's.
	InBand      bool
	IsolationDB float64
}

// NeedsWavelengths is true.
func (Model) NeedsWavelengths() bool { return true }

// HarmsInSwitches is true with InBand.
func (m Model) HarmsInSwitches() bool { return m.InBand }

// Check names the first link without a length, or the first lightpath whose wavelength is too high.
func (Model) Check(net *network.Network, wavelengths []int32) error {
	for i, link := range net.Plan.Links {
		if link.Km == 0 {
			return fmt.Errorf("power levels need the length of every link, but %s has none; give it one in km", net.LinkName(int32(i)))
		}
		if link.Km > longestKm {
			return fmt.Errorf("the link %s is %g km long, and power levels cover %.0f km at most; give its length in km", net.LinkName(int32(i)), link.Km, longestKm)
		}
	}
	for l, w := range wavelengths {
		if w > HighestWavelength {
			return fmt.Errorf("lightpath %q has the wavelength %d, and power levels cover 0 to %d, in steps of 50 GHz from 191.35 THz; assign lower ones",
				net.Plan.LightpathName(l), w, HighestWavelength)
		}
	}
	return nil
}

// Harm is a *Noise.
func (m Model) Harm(net *network.Network) network.Harm { return newNoise(m, net) }

// Scope names the levels.
func (m Model) Scope() string {
	leaks := ""
	if m.InBand {
		leaks = fmt.Sprintf(", and in-band crosstalk at an isolation of %v dB", m.IsolationDB)
	}
	return fmt.Sprintf("It counts a signal %v dB too strong against a margin of %v dB at a launch power of %v dBm%s, and holds for the plan's wavelengths only.",
		m.JamDB, m.MarginDB, m.LaunchDBm, leaks)
}
