package panel

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// reasons says why each equalizer is there.
type reasons struct {
	found    *state.Reasons
	explorer *state.Explorer

	list control.List
}

func (r *reasons) Render(v *view.Scope) g.Node {
	s, list := r.found.Store, r.found.List()
	count := len(list)
	if list == nil {
		count = len(s.Plan.Equalizers) // their rows wait in place
	}
	if count == 0 {
		return h.Div(v.ID(), h.Hidden(""))
	}

	header := []string{"Equalizer", "Without it, jamming", "Hits"}
	if s.Holding() {
		header[1] = "Without it, attacked in"
	}
	return h.Div(v.ID(), control.Section("Why each equalizer is there",
		control.Hint("Choose one to see the attack that would pass without it."),
		r.list.Render(v, control.Rows{
			ID: "reason-list", Label: "Equalizers", Header: header, Count: count,
			Row: func(at int) ([]string, bool) {
				if list == nil {
					return []string{nodeName(s, s.Plan.Equalizers[at]), "", "–"}, false
				}
				return reasonCells(s, list[at]), list[at].Node == r.explorer.Spared
			},
			Choose: func(at int) {
				if list != nil {
					r.explorer.Spare(list[at])
				}
			},
		}),
		h.P(h.ID("reason-story"), h.Role("status"), h.Class("finding"), g.Text(r.explanation(list)))))
}

func reasonCells(s *state.Store, reason solver.Reason) []string {
	name, attack := nodeName(s, reason.Node), reason.Without
	switch {
	case attack == nil:
		return []string{name, "nothing passes here", "–"}
	case reason.Scenario != nil:
		return []string{name, reason.Scenario.Name, itoa(attack.Radius)}
	case s.Holding():
		return []string{name, "Normal operation", itoa(attack.Radius)}
	default:
		return []string{name, stretchEnds(s, attack.Run), itoa(attack.Radius)}
	}
}

func (r *reasons) explanation(list []solver.Reason) string {
	at := slices.IndexFunc(list, func(reason solver.Reason) bool { return reason.Node == r.explorer.Spared })
	if at < 0 {
		return ""
	}

	s, reason := r.found.Store, list[at]
	name, attack := nodeName(s, reason.Node), reason.Without
	if attack == nil {
		return "No lightpath passes through " + name + ", so its equalizer stops nothing."
	}

	lightpath, where := reason.Lightpath, ""
	if reason.Scenario == nil {
		lightpath = s.Plan.LightpathName(attack.Lightpath)
	} else {
		where = " " + inScenario(s, reason.Scenario)
	}
	return fmt.Sprintf("Without %s, a signal that enters %s at %s%s hits %s. %s",
		name, lightpath, nodeName(s, attack.Run[0]), where, spell.Count(attack.Radius, "lightpath"), r.need(reason))
}

// need holds the attack against its bound.
func (r *reasons) need(reason solver.Reason) string {
	switch bound, name := r.found.Bound(reason); {
	case reason.Exposes != "":
		return "It takes down " + connectionName(r.found.Store, reason.Exposes) + ", which keeping protection forbids."
	case bound == 0:
		return ""
	case reason.Without.Radius > bound:
		return fmt.Sprintf("That exceeds the %s of %d.", name, bound)
	default:
		return fmt.Sprintf("That is within the %s of %d, so this equalizer is superfluous.", name, bound)
	}
}
