package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// The columns of the table of lightpaths.
const (
	byName = iota
	byEnds
	byUnprotected
	byRadius
)

// Attack lets the user jam any lightpath and see whom it hits.
type Attack struct {
	store     *state.Store
	explorer  *state.Explorer
	measuring *state.Measuring
	exports   *state.Exports

	model   modelOptions
	victims victims
	list    control.List
	// order holds the lightpaths as the list shows them, for sortedFor.
	order       []int
	sortedFor   [3]any
	victimsOnly bool
}

// NewAttack returns the panel with the largest radius first.
func NewAttack(p *state.Page) *Attack {
	return &Attack{
		store: p.Store, explorer: p.Explorer, measuring: p.Measuring, exports: p.Exports, list: control.List{SortedBy: byRadius},
		model: modelOptions{jammer: p.Jammer}, victims: victims{explorer: p.Explorer, measuring: p.Measuring, exports: p.Exports},
	}
}

// Render draws the panel.
func (a *Attack) Render(v *view.Scope) g.Node {
	s, m := a.store, a.measuring.Measure()
	if !s.Routed() {
		return unrouted()
	}
	attack := a.explorer.Attack()
	return g.Group{
		h.P(g.Text("An attack's "), h.Dfn(g.Text("radius")), g.Text(" is the number of lightpaths that it hits, the jammed one included. The largest is maxLAR.")),
		a.model.Render(v),
		control.Buttons(v,
			control.Button{ID: "worst-attack", Label: "Worst attack", Icon: control.IconAttack, Class: "primary", Disabled: m == nil, Do: a.explorer.JamWorst},
			control.Button{ID: "play-attack", Label: "Play again", Disabled: attack == nil, Do: a.explorer.PlayAgain},
			control.Button{Label: "Hide", Describe: "Hide the attack", Disabled: a.explorer.Entry == nil, Do: a.explorer.Hide}),
		h.P(h.ID("attack-story"), h.Role("status"), h.Class("finding"), g.Text(story(s, "The signal", s.Plan, attack))),
		a.victims.Render(v),
		hopTable(s, attack),
		g.Iff(a.explorer.Entry != nil, func() g.Node { return a.entry(v) }),
		leakList(s, attack),
		control.Section("Lightpaths", a.table(v, attack),
			control.Buttons(v, control.Button{Label: "CSV", Icon: control.IconDownload, Class: "quiet", Describe: "Download the lightpaths as CSV",
				Do: func() { a.exports.Export(solver.LightpathsCSV, nil) }})),
		g.Iff(m != nil, func() g.Node {
			return v.Memo("histogram", m, func(v *view.Scope) g.Node { return histogram(v, a.exports, m) })
		}),
	}
}

// story tells of an attack on the lightpaths of a plan.
func story(s *state.Store, signal string, routed *plan.Plan, attack *solver.Attack) string {
	if attack == nil {
		return "Press Worst attack, or choose a lightpath below."
	}
	last := nodeName(s, attack.Run[len(attack.Run)-1])
	end := "to the lightpath's end at " + last
	if attack.StoppedBy != "" {
		end = "until the equalizer at " + last + " stops it"
	}
	return fmt.Sprintf("%s enters %s on the fibre %s, and runs over %s %s. It hits %s.", signal, routed.LightpathName(attack.Lightpath),
		fibreName(s, state.FibresOf(routed).At(&routed.Lightpaths[attack.Lightpath], attack.Hop)), spell.Count(len(attack.Run)-1, "fibre"), end, spell.Count(attack.Radius, "lightpath")) + leakStory(s, attack)
}

// hopTable says for each fibre of an attack on the plan's lightpaths whom it adds to the count.
func hopTable(s *state.Store, attack *solver.Attack) g.Node {
	const mostNamed = 3
	if attack == nil {
		return nil
	}

	var rows []g.Node
	for _, hop := range state.Spread(attack, s.Plan) {
		victims := "+" + itoa(len(hop.New))
		if len(hop.New) > 0 && len(s.Plan.Lightpaths) <= atlas.MaxStrands && len(hop.New) <= mostNamed {
			var names []string
			for _, victim := range hop.New {
				names = append(names, s.Plan.LightpathName(victim))
			}
			victims = strings.Join(names, ", ")
		}
		rows = append(rows, control.Row(g.Text(fibreName(s, hop.Fibre)), victims, itoa(hop.Count)))
	}
	table := h.Div(h.ID("attack-hops"), control.Table("The attack, fibre by fibre", []string{"Fibre", "New victims", "So far"}, rows...))
	if s.Settings.Weighed() { // it then follows another table
		return control.Section("Fibre by fibre", table, control.Hint("A victim counts from the fibre on which its margin runs out."))
	}
	return table
}

func (a *Attack) entry(v *view.Scope) g.Node {
	s, entry := a.store, *a.explorer.Entry
	where := control.Choice{ID: "entry", Label: "The jammer enters on the fibre", Value: itoa(entry.Hop), Set: func(value string) {
		hop, _ := strconv.Atoi(value)
		a.explorer.Jam(entry.Lightpath, hop)
	}}
	lightpath := &s.Plan.Lightpaths[entry.Lightpath]
	for hop := range len(lightpath.Route) - 1 {
		where.Options = append(where.Options, control.Option{Value: itoa(hop), Label: fibreName(s, s.Fibres().At(lightpath, hop))})
	}
	return g.Group{where.Menu(v), control.Check(v, "List only the lightpaths that it hits", a.victimsOnly, func(on bool) { a.victimsOnly = on })}
}

func ends(s *state.Store, lightpath int) (from, to string) {
	route := s.Plan.Lightpaths[lightpath].Route
	return route[0], route[len(route)-1]
}

func (a *Attack) sort() {
	s, m := a.store, a.measuring.Measure()
	key := [3]any{m, a.list.SortedBy, a.list.Ascending}
	// While a placement is measured, the rows stay where they are.
	if len(a.order) == len(s.Plan.Lightpaths) && (key == a.sortedFor || m == nil) {
		return
	}

	a.sortedFor = key
	a.order = make([]int, len(s.Plan.Lightpaths))
	for i := range a.order {
		a.order[i] = i
	}
	if m == nil {
		return
	}
	slices.SortFunc(a.order, func(i, j int) int {
		order := 0
		switch a.list.SortedBy {
		case byName:
			// Shorter names first, so that LP2 comes before LP10.
			x, y := s.Plan.LightpathName(i), s.Plan.LightpathName(j)
			order = cmp.Or(len(x)-len(y), cmp.Compare(x, y))
		case byEnds:
			xFrom, xTo := ends(s, i)
			yFrom, yTo := ends(s, j)
			order = cmp.Or(cmp.Compare(xFrom, yFrom), cmp.Compare(xTo, yTo))
		case byUnprotected:
			order = m.UnprotectedRadii[i] - m.UnprotectedRadii[j]
		case byRadius:
			order = m.Radii[i] - m.Radii[j]
		}
		if order == 0 {
			return i - j
		}
		if !a.list.Ascending {
			return -order
		}
		return order
	})
}

func (a *Attack) table(v *view.Scope, attack *solver.Attack) g.Node {
	a.sort()
	s, m, order := a.store, a.measuring.Measure(), a.order
	if attack != nil && a.victimsOnly {
		hit := make([]bool, len(order))
		for _, i := range attack.Victims {
			hit[i] = true
		}
		order = slices.DeleteFunc(slices.Clone(order), func(i int) bool { return !hit[i] })
	}
	return a.list.Render(v, control.Rows{
		ID: "lightpath-list", Label: "Lightpaths and their largest radius", Header: []string{"Name", "Ends", "Before", "Radius"}, Sortable: true, Count: len(order),
		Row: func(at int) ([]string, bool) {
			i := order[at]
			from, to := ends(s, i)
			cells := []string{s.Plan.LightpathName(i), nodeName(s, from) + " → " + nodeName(s, to), "–", "–"}
			if m != nil {
				cells[byUnprotected] = itoa(m.UnprotectedRadii[i])
				cells[byRadius] = itoa(m.Radii[i])
			}
			return cells, a.explorer.Entry != nil && a.explorer.Entry.Lightpath == i
		},
		Choose: func(at int) {
			if m != nil {
				a.explorer.Jam(order[at], m.WorstHops[order[at]])
			}
		},
	})
}

// Scene shows the chosen attack. A click on a strand jams it there.
func (a *Attack) Scene() netmap.Scene {
	scene := attackScene(a.explorer)
	scene.PickStrand = a.explorer.Jam
	scene.Escape = a.explorer.Hide
	return scene
}

func attackScene(e *state.Explorer) netmap.Scene {
	scene := netmap.Scene{Attack: e.Attack(), Scenario: e.In, Take: e.Take, Still: e.Still}
	if scene.Attack != nil {
		scene.Routed = e.Routes()
	}
	return scene
}
