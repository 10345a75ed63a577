package wording

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/plan"
)

// StudyConditions says what a study was run on, for the notes of its figures.
func StudyConditions(p *plan.Plan, seed uint64) string {
	return fmt.Sprintf("The study ran on %s and %s, in normal operation, with seed %d.", spell.Count(len(p.Nodes), "node"), spell.Count(len(p.Links), "link"), seed)
}
