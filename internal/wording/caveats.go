package wording

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/plan"
)

// Caveats lists what changes an answer about a plan, each fact once: what reading assumed, what the plan
// shows by itself, and what the task added. A note says more than the plan can, so it replaces the plan's of its kind.
func Caveats(p *plan.Plan, notes []caveat.Note) []caveat.Note {
	var ofReading, ofTask []caveat.Note
	for _, note := range notes {
		switch {
		case !note.IsCaveat() || slices.Contains(ofReading, note) || slices.Contains(ofTask, note):
		case note.Kind == caveat.Reading || note.Kind == caveat.Inferred:
			ofReading = append(ofReading, note)
		default:
			ofTask = append(ofTask, note)
		}
	}

	ofPlan := slices.DeleteFunc(caveat.NotesOf(p), func(own caveat.Note) bool {
		return slices.ContainsFunc(ofTask, func(note caveat.Note) bool { return note.Kind == own.Kind && note.Scenario == "" })
	})
	return slices.Concat(ofReading, ofPlan, ofTask)
}
