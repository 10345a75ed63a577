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
	return LossSentence(net.Available != nil, len(losing), net.Plan.LightpathName(int(losing[0].Lost()[0])), losing[0].Name)
}

// LossSentence takes the number of cuts that lose lightpaths, and one example.
func LossSentence(fewWavelengths bool, cuts int, lightpath, cut string) string {
	lacking := "route"
	if fewWavelengths {
		lacking = "route or no wavelength"
	}
	return fmt.Sprintf("Some lightpaths have no %s left after %s, such as %q after %q; the figures count only the others.",
		lacking, spell.Count(cuts, "cut"), lightpath, cut)
}
