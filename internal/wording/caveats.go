package wording

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/plan"
)

// Caveats lists what changes an answer about a plan: what reading assumed, what the plan shows by itself, and what the task added.
// A fact that the plan shows comes once, in the plan's words, so that it reads the same after the plan is saved or shared.
func Caveats(p *plan.Plan, notes []caveat.Note) []caveat.Note {
	var ofReading, ofTask []caveat.Note
	ofPlan := caveat.NotesOf(p)
	for _, note := range notes {
		shown := note.Scenario == "" && slices.ContainsFunc(ofPlan, func(own caveat.Note) bool { return own.Kind == note.Kind })
		switch {
		case !note.IsCaveat() || shown:
		case note.Kind == caveat.Reading || note.Kind == caveat.Inferred:
			ofReading = append(ofReading, note)
		default:
			ofTask = append(ofTask, note)
		}
	}
	return slices.Concat(ofReading, ofPlan, ofTask)
}
