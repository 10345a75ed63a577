package solver

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
)

// Note is a warning with its Kind, its Text, and the name of its Scenario if it is about one. internal/caveat/note.go lists the kinds.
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
			at = len(r.Caveats)
			r.Caveats = append(slices.Clip(r.Caveats), note.String())
		}
		r.Notes = slices.Insert(slices.Clip(r.Notes), at, note)
		r.Warnings = slices.Insert(slices.Clip(r.Warnings), at, note.String())
	}
}
