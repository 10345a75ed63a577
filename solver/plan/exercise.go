package plan

// Exercise makes a plan a task for students. It has a Target or a Budget, and never both.
type Exercise struct {
	// Text is what the lecturer has to say.
	Text string `json:"text"`
	// Target asks for the cheapest equalizers that bring maxLAR down to it.
	Target int `json:"target,omitempty"`
	// Budget asks for the lowest maxLAR that it buys.
	Budget *float64 `json:"budget,omitempty"`
	// Model is the attack model that it is solved and marked in. It is nil for the paper's.
	Model *ModelOptions `json:"model,omitempty"`
}

// ModelOptions choose an attack model, with the names and the defaults that they have in the solver's requests.
type ModelOptions struct {
	// InBand counts in-band crosstalk.
	InBand bool `json:"inBand,omitempty"`
	// JamDB turns power levels on. The fields after it need it.
	JamDB       *float64 `json:"jamDb,omitempty"`
	MarginDB    *float64 `json:"marginDb,omitempty"`
	LaunchDBm   float64  `json:"launchDbm,omitempty"`
	IsolationDB float64  `json:"isolationDb,omitempty"`
}
