package solver

// AssignMethod is a way to give lightpaths their wavelengths.
type AssignMethod string

// The methods of assignment. All but AsGiven number the wavelengths from 0.
const (
	// Fewest searches for as few wavelengths as the congestion. It is the default.
	Fewest AssignMethod = "fewest"
	// FirstFit gives each lightpath, in the plan's order, the lowest wavelength that is free.
	FirstFit AssignMethod = "first-fit"
	// AttackAwareAssignment searches for the lowest in-band radius, or with power levels the lowest maxLAR, with the plan's equalizers in place.
	AttackAwareAssignment AssignMethod = "attack-aware"
	// AsGiven keeps the plan's own, to measure them, and fills any gaps by first fit. It knows no limit, and a clash is an error.
	AsGiven AssignMethod = "as-given"
)

// AssignOptions tune Assign.
type AssignOptions struct {
	Method AssignMethod `json:"method,omitempty"`
	// Effort scales the number of moves that a search makes. The default is 1.
	Effort float64 `json:"effort,omitempty"`
	// Curve asks what spare wavelengths buy, too.
	Curve bool `json:"curve,omitempty"`
}

// Assignment describes the wavelengths of the response's plan. It holds for that plan's routes only.
type Assignment struct {
	Method AssignMethod `json:"method"`
	// Wavelengths is how many different ones the lightpaths have.
	Wavelengths int `json:"wavelengths"`
	// LowerBound is the congestion: no assignment has fewer.
	LowerBound int `json:"lowerBound"`
	// Optimal is true only if Wavelengths meets LowerBound.
	Optimal bool `json:"optimal"`
	// Available is how many wavelengths were allowed, or zero for any number.
	Available int `json:"available,omitempty"`

	// InBandRadius counts the plan's equalizers. It is recomputed by code that shares nothing with the search.
	InBandRadius int `json:"inBandRadius"`
	// InBandLowerBound is proven: no assignment within those Available, or else within as many Wavelengths, has a lower radius.
	InBandLowerBound int `json:"inBandLowerBound"`

	// MaxLAR is under the request's power levels, with the plan's equalizers, and zero without power levels. The same code recomputes it.
	MaxLAR int `json:"maxLAR,omitempty"`
	// MaxLARBefore is that of the plan's own wavelengths, with any gaps filled by first fit. It is zero too if those clash or lie beyond the model.
	MaxLARBefore int `json:"maxLARBefore,omitempty"`

	// Curve runs from the fewest wavelengths found up to those Available, or 80. It ends sooner at a radius of 1.
	Curve []SparePoint `json:"curve,omitempty"`
}

// SparePoint is the lowest in-band radius, or with power levels the lowest MaxLAR, that was found within a number of wavelengths.
type SparePoint struct {
	Wavelengths  int `json:"wavelengths"`
	InBandRadius int `json:"inBandRadius"`
	// InBandLowerBound is proven: no assignment within so many wavelengths has a lower radius.
	InBandLowerBound int `json:"inBandLowerBound"`
	// MaxLAR is zero without power levels. With them, InBandRadius is only that of the same assignment.
	MaxLAR int `json:"maxLAR,omitempty"`
}
