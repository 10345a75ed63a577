package solver

import "slices"

// warn adds the sentences that the response does not have yet. It never writes into the list, which copies of a response share.
func (r *Response) warn(sentences ...string) {
	for _, sentence := range sentences {
		if !slices.Contains(r.Warnings, sentence) {
			r.Warnings = append(slices.Clip(r.Warnings), sentence)
		}
	}
}

// addCaveats keeps them at the front of the warnings.
func (r *Response) addCaveats(sentences ...string) {
	r.Warnings = slices.Insert(slices.Clip(r.Warnings), len(r.Caveats), sentences...)
	r.Caveats = append(slices.Clip(r.Caveats), sentences...)
}

// addNotes adds the warnings about one scenario, of which the first are its caveats.
func (r *Response) addNotes(name string, warnings, caveats []string) {
	for i, warning := range warnings {
		if i < len(caveats) {
			r.addCaveats(name + ": " + warning)
		} else {
			r.Warnings = append(r.Warnings, name+": "+warning)
		}
	}
}
