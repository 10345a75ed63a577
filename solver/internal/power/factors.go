package power

import "github.com/lightfence/lightfence/solver/internal/network"

// Factors are the parts of the noise that no assignment changes, for a search that moves wavelengths.
//
// A lightpath on wavelength w tolerates Photon[w]·a + Crowded[w]·c. Here a sums Amplified over its links,
// and c sums Nonlinear·Coupled over its links and the channels there, its own included.
// On a link, a signal that is d wavelengths away harms it by Jammed[w]·Nonlinear·Coupled[d], and in a switch by Leak.
type Factors struct {
	// Nonlinear and Amplified are by link.
	Nonlinear, Amplified []float64
	// Photon, Crowded and Jammed are by the victim's wavelength.
	Photon, Crowded, Jammed []float64
	// Coupled is by the distance between two wavelengths. From a distance of 1, it falls a little faster than one over the distance.
	Coupled []float64
	// Leak is zero unless switches are places of harm.
	Leak float64
}

// Factors covers the wavelengths from 0 to below the given number.
func (m Model) Factors(net *network.Network, wavelengths int) Factors {
	var f Factors
	for _, link := range net.Plan.Links {
		s := spansOf(link.Km)
		f.Nonlinear = append(f.Nonlinear, s.nonlinear)
		f.Amplified = append(f.Amplified, s.amplified)
	}
	watts := linear(m.LaunchDBm) / 1000
	slack := linear(m.MarginDB) - 1
	excess := linear(2*m.JamDB) - 1
	for w := range int32(wavelengths) {
		nonlinear := susceptibility(w) * watts * watts
		f.Photon = append(f.Photon, slack*(planck*baud)*hertz(w)/watts)
		f.Crowded = append(f.Crowded, slack*nonlinear)
		f.Jammed = append(f.Jammed, excess*nonlinear)
		f.Coupled = append(f.Coupled, coupling(w))
	}
	if m.InBand {
		f.Leak = linear(m.JamDB - m.IsolationDB)
	}
	return f
}
