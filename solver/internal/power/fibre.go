package power

import "math"

// The line system. The fibre is standard single-mode fibre, with GNPy's figures for it.
const (
	baud         = 32e9      // symbols a second
	lowestHertz  = 191.35e12 // of wavelength 0
	spacingHertz = 50e9

	spanKm        = 80
	lossDBPerKm   = 0.2
	noiseFigureDB = 5.5

	dispersion     = 1.67e-5 // s/m²
	effectiveArea  = 83e-12  // m², at the centre
	coreArea       = math.Pi * 4.2e-6 * 4.2e-6
	nonlinearIndex = 2.6e-20 // m²/W
	centre         = 1550e-9 // m

	light  = 299792458
	planck = 6.62607015e-34

	alpha = lossDBPerKm * math.Ln10 / 1e4 // 1/m
	beta2 = dispersion * centre * centre / (2 * math.Pi * light)
)

// One span's coefficient η, in 1/W², is the product of three factors: the span's, the victim's and the coupling of the two channels.
// So each is computed once for a link, a wavelength or a distance in the spectrum.

func hertz(wavelength int32) float64 { return lowestHertz + float64(spacingHertz*float64(wavelength)) }

// spans sums up the equal spans of one link.
type spans struct {
	// nonlinear adds up their squared effective lengths, and amplified their amplifiers' gains times the noise figure.
	nonlinear, amplified float64
}

func spansOf(km float64) spans {
	count := math.Ceil(km / spanKm)
	each := km / count
	effective := (1 - exp(float64(-alpha*1e3*each))) / alpha
	return spans{nonlinear: count * effective * effective, amplified: count * linear(noiseFigureDB+float64(lossDBPerKm*each))}
}

// susceptibility is the victim's factor. It grows with frequency, as the light is confined to a smaller area.
func susceptibility(wavelength int32) float64 {
	area := coreArea / (coreArea/effectiveArea + log(float64(hertz(wavelength)*(centre/light))))
	gamma := 2 * math.Pi * nonlinearIndex / light * hertz(wavelength) / area
	return gamma * gamma * (alpha / (4 * math.Pi * beta2 * baud * baud))
}

// coupling is the factor of two channels that are so many wavelengths apart.
func coupling(apart int32) float64 {
	const k = math.Pi * math.Pi * beta2 * baud / alpha
	offset := float64(spacingHertz * float64(apart))
	width := asinh(float64(k*(offset+baud/2))) - asinh(float64(k*(offset-baud/2)))
	if apart == 0 {
		return 16.0 / 27 * width
	}
	return 32.0 / 27 * width
}
