package solver

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
)

// Note is a warning with its Kind, its Text, and the name of its Scenario if it is about one. docs/library.md lists the kinds.
type Note = caveat.Note

// note adds the notes that the response does not have yet, each to all lists that it belongs in, with the caveats in front.
// It never writes into a list, which copies of a response share.
func (r *Response) note(notes ...Note) {
	for _, note := range notes {
		if slices.Contains(r.Notes, note) {
			continue
		}
		at := len(r.Notes)
		if note.IsCaveat() {
			at = min(at, len(r.Caveats))
			r.Caveats = append(slices.Clip(r.Caveats), note.String())
		}
		r.Notes = slices.Insert(slices.Clip(r.Notes), at, note)
		r.Warnings = slices.Insert(slices.Clip(r.Warnings), at, note.String())
	}
}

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
