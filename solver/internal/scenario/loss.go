package scenario

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// LossCaveat says that some cuts lose lightpaths. It is empty if none does.
func LossCaveat(net *network.Network, all []Scenario) string {
	var losing []*Scenario
	for i := range all {
		if len(all[i].Lost()) > 0 {
			losing = append(losing, &all[i])
		}
	}
	if len(losing) == 0 {
		return ""
	}

	lacking := "route"
	if net.Available > 0 {
		lacking = "route or no wavelength"
	}
	return fmt.Sprintf("Some lightpaths have no %s left after %s, such as %q after %q; the figures count only the others.",
		lacking, spell.Count(len(losing), "cut"), net.Plan.LightpathName(int(losing[0].Lost()[0])), losing[0].Name)
}
