package network

// Model says how a jamming signal harms other lightpaths. Every network has one.
//
// A lightpath is a row of places: its fibres, and in some models the switch of each of its nodes. An equalizer takes its node's switch out
// of the row and parts the row there. Harm adds up along a part, and a lightpath is hit when its sum is above its tolerance.
// On a fibre only that fibre's lightpaths are harmed, and in a switch only those on the signal's wavelength.
type Model interface {
	// NeedsWavelengths reports whether the figures depend on the lightpaths' wavelengths.
	NeedsWavelengths() bool
	// HarmsInSwitches reports whether switches are places.
	HarmsInSwitches() bool
	// Check says what the model lacks to weigh a network with the given wavelengths, which may be nil.
	Check(net *Network, wavelengths []int32) error
	// Harm weighs the harm among a network's lightpaths. It is nil if every tolerance is zero, so that whoever is at a place is hit.
	Harm(*Network) Harm
	// Scope is a sentence for the head of a written model or certificate. It is empty for the paper's model.
	Scope() string
}

// Harm is what a signal on the attacked lightpath does to a victim. No figure is negative, so a longer stretch never hits fewer.
// Add the figures up in the order of the places along the route: rounding then gives every caller the same sum.
type Harm interface {
	// OnFibre writes the harm to each of some lightpaths on a fibre. It takes them all at once, because a call is dear in WebAssembly.
	OnFibre(harms []float64, fibre, attacked int32, victims []int32)
	InSwitch(attacked, victim int32) float64
	// Tolerances has one for each lightpath.
	Tolerances() []float64
}

// SharedFibres is the paper's model: a signal hits every lightpath that shares a fibre with it.
type SharedFibres struct{}

// NeedsWavelengths is false.
func (SharedFibres) NeedsWavelengths() bool { return false }

// HarmsInSwitches is false.
func (SharedFibres) HarmsInSwitches() bool { return false }

// Check finds nothing lacking.
func (SharedFibres) Check(*Network, []int32) error { return nil }

// Harm is nil.
func (SharedFibres) Harm(*Network) Harm { return nil }

// Scope is empty.
func (SharedFibres) Scope() string { return "" }

// InBand adds crosstalk in the switches to the paper's model.
type InBand struct{ SharedFibres }

// NeedsWavelengths is true.
func (InBand) NeedsWavelengths() bool { return true }

// HarmsInSwitches is true.
func (InBand) HarmsInSwitches() bool { return true }

// Scope names the crosstalk.
func (InBand) Scope() string {
	return "It counts in-band crosstalk, and holds for the plan's wavelengths only."
}
