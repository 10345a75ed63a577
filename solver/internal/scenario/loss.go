package scenario

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// LossCaveat says that some failures lose lightpaths. It is empty if none does.
func LossCaveat(net *network.Network, all []Scenario) string {
	example, losing, noun := "", 0, "cut"
	for i := range all {
		lost, _ := all[i].Lost(net)
		if len(lost) == 0 {
			continue
		}
		if losing == 0 {
			example = fmt.Sprintf("%q after %q", net.Plan.LightpathName(int(lost[0])), all[i].Name)
		}
		if all[i].Kind != Cut {
			noun = "failure"
		}
		losing++
	}
	if losing == 0 {
		return ""
	}

	lacking := "route"
	if net.Available > 0 {
		lacking = "route or no wavelength"
	}
	return fmt.Sprintf("Some lightpaths have no %s left after %s, such as %s; the figures count only the others.", lacking, spell.Count(losing, noun), example)
}
