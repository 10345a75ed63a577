package panel

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
)

// leakStory goes on from story. It is empty unless in-band crosstalk counts.
func leakStory(s *state.Store, attack *solver.Attack) string {
	if attack.Wavelength == nil || !s.Settings.InBand {
		return ""
	}
	var victims []int
	for _, leak := range attack.Leaks {
		victims = append(victims, leak.Victims...)
	}
	slices.Sort(victims)
	count := len(slices.Compact(victims))

	if count == 0 {
		return fmt.Sprintf(" No other on wavelength %d is hit inside a switch.", *attack.Wavelength)
	}
	return fmt.Sprintf(" It reaches %d of them inside a switch, on wavelength %d.", count, *attack.Wavelength)
}

// leakList names the victims in each switch.
func leakList(s *state.Store, attack *solver.Attack) g.Node {
	if attack == nil || len(attack.Leaks) == 0 {
		return nil
	}
	var items g.Group
	for _, leak := range attack.Leaks {
		names := make([]string, len(leak.Victims))
		for i, victim := range leak.Victims {
			names[i] = s.Plan.LightpathName(victim)
		}
		items = append(items, h.Li(h.Strong(g.Text(nodeName(s, leak.Node)+": ")), g.Text(strings.Join(names, ", "))))
	}
	return control.Section("Hit inside a switch", h.Ul(h.ID("leaks"), items))
}
