package wording

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Exposure says how many protected connections one attack can take down. It is empty for a plan without backups.
func Exposure(e *solver.Exposure) string {
	if e == nil {
		return ""
	}
	all := spell.Count(e.Connections, "protected connection")
	exposed, unavoidable := len(e.Exposed), len(e.Unavoidable())
	if exposed == 0 {
		return "Of " + all + ", none is exposed: no single attack hits a lightpath and its backup."
	}

	verb := "are"
	if exposed == 1 {
		verb = "is"
	}
	text := fmt.Sprintf("Of %s, %d %s exposed: one attack hits the lightpath and its backup.", all, exposed, verb)
	switch unavoidable {
	case 0:
		return text
	case exposed:
		return text + " No equalizers can change that."
	}
	return text + fmt.Sprintf(" No equalizers can protect %d of them.", unavoidable)
}

// ExposureInBrief gives only the counts, with the highest of any scenario if that is higher. It is empty for a plan without backups.
func ExposureInBrief(e *solver.Exposure, inScenarios int) string {
	if e == nil {
		return ""
	}
	text := fmt.Sprintf("Exposed: %d of %s", len(e.Exposed), spell.Count(e.Connections, "protected connection"))
	if inScenarios > len(e.Exposed) {
		text += fmt.Sprintf(", and up to %d in a scenario", inScenarios)
	}
	return text + "."
}
