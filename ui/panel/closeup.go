package panel

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// closeUp shows one scenario: what moved, what is lost, and the worst attack.
type closeUp struct {
	one  *state.CloseUp
	list control.List
	// traced is the lightpath whose new route is on the map, if it is one of the shown scenario's.
	traced *solver.Restored
}

func (c *closeUp) Scene() netmap.Scene {
	chosen, shown := c.one.Chosen(), c.one.Shown()
	if chosen == nil {
		return netmap.Scene{}
	}

	scene := netmap.Scene{Scenario: chosen, Caption: chosen.Name}
	if shown == nil {
		return scene
	}

	scene.Caption = fmt.Sprintf("%s: maxLAR %d", chosen.Name, shown.Scenario.MaxLAR)
	scene.Detail = shown.Scenario
	moves := shown.Scenario.Moves
	for i := range moves {
		if &moves[i] == c.traced && len(c.traced.Route) > 0 {
			scene.Caption = fmt.Sprintf("%s: the new route of %s", chosen.Name, c.traced.Name)
			scene.Route = c.traced.Route
			scene.RouteLinks = c.traced.Links
			return scene
		}
	}
	scene.Attack = shown.Evaluation.Worst
	if len(moves) == 0 { // otherwise the victims' routes would bury the moved ones
		scene.Routed = shown.Plan
	}
	return scene
}

func (c *closeUp) Render(v *view.Scope) g.Node {
	chosen, shown := c.one.Chosen(), c.one.Shown()
	if chosen == nil {
		return h.Div(v.ID(), h.Hidden(""))
	}

	back := control.Button{ID: "close-scenario", Label: "Show all scenarios", Icon: control.IconClose, Class: "icon", Do: func() {
		c.one.Choose(nil)
		c.one.Host.Focus("export-stress")
	}}
	return h.Div(v.ID(), h.Class("card stack"),
		h.Div(h.Class("card-head"), h.H3(g.Text(chosen.Name)), back.Render(v)),
		h.P(h.ID("scenario-story"), h.Role("status"), g.Text(c.story(shown))),
		g.If(shown == nil, outcome(&c.one.Job)),
		g.Iff(shown != nil && len(shown.Scenario.Moves) > 0, func() g.Node { return c.moves(v, shown.Scenario.Moves) }))
}

func (c *closeUp) story(shown *solver.Response) string {
	switch job := &c.one.Job; {
	case job.Stopped || job.Err != nil:
		return ""
	case shown == nil:
		return "Following it…"
	}

	scenario := shown.Scenario
	text := fmt.Sprintf("It has %s, and a congestion of %d.", spell.Count(scenario.Lightpaths, "lightpath"), scenario.Congestion)
	if scenario.Links != nil {
		text = fmt.Sprintf("It moves %s, and the congestion is then %d.", spell.Count(scenario.Moved, "lightpath"), scenario.Congestion)
	}
	if scenario.Lost > 0 {
		text += " No route is left for " + firstNames(scenario.LostLightpaths, ", which lead the list below") + "."
	}
	if scenario.Covered > 0 {
		text += " It breaks " + spell.Count(scenario.Covered, "lightpath") + " whose connection lives on over its other path."
	}
	if shown.Exposure != nil {
		text += " " + wording.ExposureInBrief(shown.Exposure, 0)
	}
	if names := shown.Exposure.Unavoidable(); names != nil {
		text += " No equalizers can protect " + firstNames(names, "") + "."
	}
	if worst := shown.Evaluation.Worst; worst != nil {
		text += " " + story(c.one.Store, "The worst signal", shown.Plan, worst)
	}
	return text
}

// firstNames counts the rest, and says where they are.
func firstNames(names []string, where string) string {
	const most = 6
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more%s", strings.Join(names[:most], ", "), len(names)-most, where)
}

// moves lists the lost lightpaths first, and the covered ones last.
func (c *closeUp) moves(v *view.Scope, moves []solver.Restored) g.Node {
	s := c.one.Store
	var lost, covered, moved []*solver.Restored
	for i := range moves {
		switch move := &moves[i]; {
		case move.Covered:
			covered = append(covered, move)
		case len(move.Route) == 0:
			lost = append(lost, move)
		default:
			moved = append(moved, move)
		}
	}

	listed := slices.Concat(lost, moved, covered)
	return c.list.Render(v, control.Rows{
		ID: "restored-list", Label: "Lightpaths that the failure breaks", Header: []string{"Lightpath", "New route"}, Count: len(listed),
		Row: func(at int) ([]string, bool) {
			move := listed[at]
			if move.Covered {
				return []string{move.Name, "Covered by its other path"}, false
			}
			if at < len(lost) {
				from, to := ends(s, move.Lightpath)
				return []string{move.Name, "Lost: " + routeName(s, []string{from, to})}, false
			}
			return []string{move.Name, courseName(s, move.Route, move.Links)}, move == c.traced
		},
		Choose: func(at int) { c.traced = toggled(c.traced, listed[at]) },
	})
}
