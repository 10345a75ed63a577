package panel

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// lightpathEditor adds, reroutes, renames and removes lightpaths.
type lightpathEditor struct {
	store     *state.Editing
	rerouting *state.Rerouting
	chosen    selection
	// drawn holds the nodes clicked so far for a new lightpath. From the second on, it is in the plan.
	drawn []string
	fault string
	form  control.Form
	list  control.List
}

func (e *lightpathEditor) choose(i int) {
	e.chosen.set(e.store, i)
	e.drawn = nil
	e.fault = ""
	e.form = control.Form{}
}

func (e *lightpathEditor) remove() {
	if i := e.chosen.get(e.store, len(e.store.Plan.Lightpaths)); i >= 0 {
		e.store.RemoveLightpath(i)
		e.choose(-1)
	}
}

// route gives the chosen lightpath a route, or adds a lightpath if none is chosen.
func (e *lightpathEditor) route(text string) error {
	count := len(e.store.Plan.Lightpaths)
	i := e.chosen.get(e.store, count)
	if i < 0 {
		i = count
	}
	err := e.store.SetRoute(i, text)
	if err == nil {
		e.choose(i)
	}
	return err
}

func (e *lightpathEditor) pickNode(v int) {
	if len(e.drawn) > 0 && e.store.NodeIndex(e.drawn[len(e.drawn)-1]) == v {
		e.choose(-1)
		return
	}

	drawn := append(slices.Clone(e.drawn), e.store.Plan.Nodes[v].ID)
	if len(drawn) == 1 {
		e.choose(-1)
	} else if err := e.route(state.RouteText(drawn)); err != nil {
		e.fault = err.Error()
		return
	}
	e.drawn = drawn
}

func (e *lightpathEditor) Scene() netmap.Scene {
	s := e.store
	scene := netmap.Scene{Caption: byPointer(s, "Click", "Tap") + " nodes in order to draw a lightpath", PickNode: e.pickNode}
	scene.PickStrand = func(lightpath, _ int) { e.choose(lightpath) }
	if i := e.chosen.get(s, len(s.Plan.Lightpaths)); i >= 0 {
		lightpath := &s.Plan.Lightpaths[i]
		scene.Route = lightpath.Route
		scene.RouteLinks = lightpath.Links
		scene.Connection = state.Connection(s.Plan, cmp.Or(lightpath.Protects, lightpath.ID))
	}
	// An undo, or another plan, ends the drawing.
	if len(e.drawn) > 1 && !slices.Equal(e.drawn, scene.Route) || len(e.drawn) == 1 && s.NodeIndex(e.drawn[0]) < 0 {
		e.drawn = nil
	}
	if len(e.drawn) > 0 {
		scene.Caption = byPointer(s, "Click the next node. Escape ends the route", "Tap the next node, or the last again to end")
		scene.Chosen = e.drawn[len(e.drawn)-1]
	}
	return scene
}

func (e *lightpathEditor) Render(v *view.Scope) g.Node {
	s, lightpaths := e.store, e.store.Plan.Lightpaths
	chosen := e.chosen.get(s, len(lightpaths))
	route := control.Text{ID: "lightpath-route", Label: "Route of a new lightpath", Placeholder: "A > B > C", Set: e.route}
	var name g.Node
	if chosen >= 0 {
		route.Label, route.Value = "Route", state.RouteText(lightpaths[chosen].Route)
		name = control.Pair(
			e.form.Text(v, control.Text{ID: "lightpath-name", Label: "Name", Value: s.Plan.LightpathName(chosen),
				Set: func(name string) error { return s.RenameLightpath(chosen, name) }}),
			e.form.Text(v, control.Text{ID: "lightpath-wavelength", Label: "Wavelength", Placeholder: "none", Value: wavelengthText(&lightpaths[chosen]),
				Set: func(text string) error { return s.SetWavelength(chosen, text) }}, g.Attr("inputmode", "numeric")))
	}
	header := []string{"Name", "Route", "Wavelength"}
	if !s.Plan.HasWavelengths() {
		header = header[:2]
	}
	return g.Group{
		control.Buttons(v,
			control.Button{ID: "add-lightpath", Label: "Add a lightpath", Icon: control.IconPlus, Do: func() { e.choose(-1); s.Host.Focus(route.ID) }},
			control.Button{ID: "remove-lightpath", Label: "Remove", Icon: control.IconRemove, Disabled: chosen < 0, Do: e.remove}),
		h.Div(h.Class("card stack"), e.form.Text(v, route), name,
			g.Iff(chosen >= 0, func() g.Node { return g.Group{e.hopLinks(v, chosen), e.protection(v, chosen)} }),
			g.If(e.fault != "", control.Fault(e.fault))),
		control.Hint(byPointer(s,
			"To end a route, press Escape or click its last node again. Delete removes the chosen lightpath.",
			"To end a route, tap its last node again. Tap a lightpath in the list to change or remove it.")),
		e.list.Render(v, control.Rows{
			ID: "route-list", Label: "Lightpaths", Header: header, Count: len(lightpaths), Choose: e.choose,
			Row: func(at int) ([]string, bool) {
				cells := []string{s.Plan.LightpathName(at), state.RouteText(lightpaths[at].Route) + chosenLinks(s.Store, &lightpaths[at]), wavelengthText(&lightpaths[at])}
				return cells[:len(header)], at == chosen
			},
		}),
	}
}

func wavelengthText(lightpath *plan.Lightpath) string {
	if lightpath.Wavelength == nil {
		return ""
	}
	return itoa(*lightpath.Wavelength)
}

// hopLinks has a menu for each hop of lightpath i that has a choice of links.
func (e *lightpathEditor) hopLinks(v *view.Scope, i int) (menus g.Group) {
	s, lightpath := e.store, &e.store.Plan.Lightpaths[i]
	for hop := range len(lightpath.Route) - 1 {
		fibre := s.Fibres().At(lightpath, hop)
		if !s.Fibres().Parallel(fibre) {
			continue
		}
		choice := control.Choice{ID: "hop-link-" + itoa(hop), Label: "Link " + routeName(s.Store, lightpath.Route[hop:hop+2]), Value: fibre.Link}
		choice.Set = func(id string) {
			e.fault = ""
			if err := s.SetHopLink(i, hop, id); err != nil {
				e.fault = err.Error()
			}
		}
		for _, id := range s.Fibres().Between(fibre.From, fibre.To) {
			choice.Options = append(choice.Options, control.Option{Value: id, Label: cmp.Or(id, "The first")})
		}
		menus = append(menus, choice.Menu(v))
	}
	return menus
}

// protection says what lightpath i has to do with backups, and offers to change that.
func (e *lightpathEditor) protection(v *view.Scope, i int) g.Node {
	s, lightpath := e.store, &e.store.Plan.Lightpaths[i]
	connection := state.Connection(s.Plan, cmp.Or(lightpath.Protects, lightpath.ID))
	protects := control.Choice{ID: "protects", Label: "Backup of", Value: "-1", Options: []control.Option{{Value: "-1", Label: "Nothing: it is a working lightpath"}}}
	protects.Set = func(value string) {
		working, _ := strconv.Atoi(value)
		s.SetProtects(i, working)
	}
	for _, working := range s.Protectable(i) {
		protects.Options = append(protects.Options, control.Option{Value: itoa(working), Label: s.Plan.LightpathName(working)})
	}
	if lightpath.Protects != "" {
		protects.Value = itoa(connection[0])
	}

	drawn := g.Group{g.If(len(protects.Options) > 1, protects.Menu(v))}
	if connection == nil {
		return append(drawn, control.Buttons(v, control.Button{ID: "add-backup", Label: "Add a backup", Icon: control.IconPlus, Do: func() {
			e.rerouting.Protect(i)
			s.Host.Focus("lightpath-name") // this button goes
		}}))
	}
	for _, backup := range connection[1:] {
		text := s.Plan.LightpathName(backup) + " backs up " + s.Plan.LightpathName(connection[0])
		if shared := s.SharedFailure(backup, connection[0]); shared != "" {
			text += ", but both fail with " + shared
		}
		drawn = append(drawn, control.Hint(text+"."))
	}
	return drawn
}
