package panel

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// rerouted says what the last change of routes did.
type rerouted struct {
	rerouting *state.Rerouting

	moves, refused control.List
	// traced is the move that is on the map, if it is one of the last change's.
	traced *solver.Move
}

// finished is the answer whose routes are the open plan's, or nil.
func (r *rerouted) finished() *solver.Response {
	res := r.rerouting.Last()
	if r.rerouting.Job.Running || res == nil || res.Rerouting == nil {
		return nil
	}
	return res
}

// notes says whether an answer was stopped, and lists its warnings.
func (r *rerouted) notes(res *solver.Response) g.Node {
	return g.Group{g.If(res.Stopped, control.Hint(stoppedEarly)), g.Map(res.Warnings, control.Hint)}
}

// failure tells of a job that ended without new routes.
func (r *rerouted) failure() g.Node {
	job := &r.rerouting.Job
	return g.If(job.Err != nil || job.Response == nil || job.Response.Plan == nil, interruption(job))
}

func (r *rerouted) Scene() netmap.Scene {
	res := r.finished()
	for i := 0; res != nil && i < len(res.Moves); i++ {
		if move := &res.Moves[i]; move == r.traced {
			return netmap.Scene{
				Caption: "The new route of " + move.Name,
				Route:   move.After, RouteLinks: move.AfterLinks, FormerRoute: move.Before, FormerLinks: move.BeforeLinks,
			}
		}
	}
	return netmap.Scene{}
}

// Render is for new routes, and Added for added demands.
func (r *rerouted) Render(v *view.Scope) g.Node {
	res := r.finished()
	return h.Div(v.ID(), h.Class("stack news"),
		g.If(!r.rerouting.Adds, r.failure()),
		g.Iff(res != nil && res.Addition == nil, func() g.Node { return g.Group{r.notes(res), r.costs(v, res)} }))
}

func (r *rerouted) costs(v *view.Scope, res *solver.Response) g.Node {
	before, after := res.Rerouting.Before, res.Rerouting.After
	return h.Div(h.ID("rerouting"), control.Section("What the new routes cost",
		control.Table("The routes before and after", []string{"Figure", "Before", "After"},
			g.If(before.Lightpaths != after.Lightpaths, control.Row(g.Text("Lightpaths"), itoa(before.Lightpaths), itoa(after.Lightpaths))),
			control.Row(g.Text("maxLAR without new equalizers"), itoa(before.MaxLAR), itoa(after.MaxLAR)),
			control.Row(g.Text("Congestion"), itoa(before.Congestion), itoa(after.Congestion)),
			control.Row(g.Text("Mean hops"), fmt.Sprintf("%.2f", before.MeanHops), fmt.Sprintf("%.2f", after.MeanHops)),
			g.If(after.MeanKm > 0, control.Row(g.Text("Mean km"), fmt.Sprintf("%.0f", before.MeanKm), fmt.Sprintf("%.0f", after.MeanKm))),
			qualityRows(res.Quality)),
		g.Iff(res.Placement != nil, func() g.Node { return h.P(h.Class("finding"), g.Text(saving(r.rerouting.Store, res))) }),
		g.Iff(len(res.Moves) > 0, func() g.Node { return r.moveList(v, res.Moves) })))
}

func saving(s *state.Store, res *solver.Response) string {
	p := res.Placement
	text := fmt.Sprintf("The design reaches maxLAR %d with %s.", p.MaxLAR, s.Spending(p.Cost))
	switch {
	case p.WorstScenario != nil:
		text += fmt.Sprintf(" Its worst case is %d, %s.", p.WorstMaxLAR, inScenario(s, p.WorstScenario))
	case p.WorstMaxLAR > 0:
		text += " No scenario is worse."
	}
	if two := res.Rerouting.TwoStep; two != nil {
		text += fmt.Sprintf(" For the same goal, routing first and placing second reaches %s with %s.", reach(two.MaxLAR, two.WorstMaxLAR), s.Spending(two.Cost))
	}
	return text + " Other routes may do better still."
}

func (r *rerouted) moveList(v *view.Scope, moves []solver.Move) g.Node {
	s := r.rerouting.Store
	return g.Group{
		h.P(h.ID("move-story"), g.Textf("It moves %s. Choose one to see its routes.", spell.Count(len(moves), "lightpath"))),
		r.moves.Render(v, control.Rows{
			ID: "move-list", Label: "Moved lightpaths", Header: []string{"Lightpath", "New route"}, Count: len(moves),
			Row: func(at int) ([]string, bool) {
				return []string{moves[at].Name, courseName(s, moves[at].After, moves[at].AfterLinks)}, &moves[at] == r.traced
			},
			Choose: func(at int) { r.traced = toggled(r.traced, &moves[at]) },
		}),
	}
}

var refusalCauses = map[string]string{"target": "Over the target", "route": "No route", "wavelengths": "No free wavelength", "stopped": "Not tried"}

func (r *rerouted) Added(v *view.Scope) g.Node {
	res := r.finished()
	return h.Div(v.ID(), h.Class("stack news"),
		g.If(r.rerouting.Adds, r.failure()),
		g.Iff(res != nil && res.Addition != nil, func() g.Node { return g.Group{r.addition(v, res.Addition), r.notes(res)} }))
}

func (r *rerouted) addition(v *view.Scope, addition *solver.Addition) g.Node {
	s, refused := r.rerouting.Store, addition.Refused
	text := fmt.Sprintf("Added %d of %s. With the equalizers as they were, maxLAR went from %d to %d.",
		addition.Added, spell.Count(addition.Added+len(refused), "demand"), addition.MaxLARBefore, addition.MaxLAR)

	return g.Group{
		h.P(h.ID("addition-story"), h.Role("status"), h.Class("finding"), g.Text(text)),
		g.Iff(len(refused) > 0, func() g.Node {
			return r.refused.Render(v, control.Rows{
				ID: "refused-list", Label: "Demands that were not added", Header: []string{"Not added", "Why"}, Count: len(refused),
				Row: func(at int) ([]string, bool) {
					return []string{routeName(s, []string{refused[at].From, refused[at].To}), refusalCauses[refused[at].Cause]}, false
				},
			})
		}),
		g.Iff(len(refused) > 0, func() g.Node {
			return control.Buttons(v, control.Button{ID: "add-refused", Label: "Try these again", Do: func() {
				r.rerouting.AddRefused(refused)
				s.Host.Focus("add-target")
			}})
		}),
	}
}
